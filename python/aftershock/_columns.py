"""Turns pandas columns into those of a message, and back. What a column means is left to the Java reader."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from aftershock._message import Column, Table

_NULL = np.iinfo(np.int64).min
# Digits that would not come back as they were written, such as 007, make a column text.
_NUMBER = r"^[-+]?((0|[1-9]\d{0,14})(\.\d*)?|\.\d+)([eE][-+]\d+)?$"


def table_of(frame: pd.DataFrame, name: str) -> Table:
    """A named index counts as a column, and so does an index of times."""
    named = [(str(heading), frame.iloc[:, k]) for k, heading in enumerate(frame.columns)]
    # Of two like headings the first is read, and an outer level may be only the label of a group.
    for level, label in reversed(list(enumerate(frame.index.names))):
        index = frame.index.get_level_values(level)
        if label is not None or isinstance(index, pd.DatetimeIndex):
            named.append(("timestamp" if label is None else str(label), index.to_series()))
    return Table(name, len(frame), tuple(_column(heading, _arrow(values)) for heading, values in named))


def frame_of(table: Table) -> pd.DataFrame:
    return pd.DataFrame({column.heading: _series(column, table.rows) for column in table.columns})


def cells_of(table: Table) -> list[pd.Series[Any]]:
    """Columns of text as numbers, where all their cells are."""
    columns = []
    for column in table.columns:
        if column.type != "TEXT":
            columns.append(_series(column, table.rows).rename(column.heading))
            continue
        texts = _texts(column, table.rows)
        numeric = all(
            pc.all(pc.match_substring_regex(part, _NUMBER)).as_py() is not False
            for part in (texts[:50], texts)
        )
        values = texts.to_pandas()
        columns.append((pd.to_numeric(values) if numeric else values).rename(column.heading))
    return columns


def _arrow(values: pd.Series[Any]) -> pa.Array:
    if isinstance(values.dtype, pd.SparseDtype):
        values = pd.Series(np.asarray(values))
    # Arrow would give all of an object column's times the zone of the first.
    plain = ("string", "floating", "integer", "mixed-integer-float", "timedelta")
    if values.dtype != object or pd.api.types.infer_dtype(values) in plain:
        try:
            array = pa.array(values, from_pandas=True)
            array = array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array
            array = array.dictionary_decode() if pa.types.is_dictionary(array.type) else array
            if not pa.types.is_nested(array.type) and not isinstance(array.type, pa.BaseExtensionType):
                return array
        except (pa.ArrowException, TypeError, OverflowError, UnicodeError):
            pass  # Arrow has no type for these values, so each is written out.
    return pa.array([_text(value) for value in values], pa.string())


def _text(value: object) -> str:
    if value is None or value is pd.NA or value is pd.NaT or (isinstance(value, float) and np.isnan(value)):
        return ""
    if isinstance(value, (list, tuple, dict, set, np.ndarray)) or hasattr(value, "__geo_interface__"):
        return ""
    return (
        value.decode(errors="replace")
        if isinstance(value, bytes)
        else str(value).encode(errors="replace").decode()
    )


def _column(heading: str, array: pa.Array) -> Column:
    kind = array.type
    if pa.types.is_float64(kind):
        return Column(heading, "NUMBER", (array.to_numpy(zero_copy_only=False).astype("<f8").tobytes(),))
    if pa.types.is_integer(kind) and not pa.types.is_uint64(kind):
        whole = array.cast(pa.int64()).fill_null(_NULL)
        return Column(heading, "WHOLE", (whole.to_numpy().astype("<i8").tobytes(),))
    if pa.types.is_timestamp(kind):
        times = array.to_numpy(zero_copy_only=False).astype("<M8[us]")
        return Column(heading, "LOCAL_TIME" if kind.tz is None else "INSTANT", (times.tobytes(),))
    if pa.types.is_duration(kind):
        return Column(
            heading, "DURATION", (array.to_numpy(zero_copy_only=False).astype("<m8[us]").tobytes(),)
        )
    if pa.types.is_float16(kind):
        array = pa.array(array.to_numpy(zero_copy_only=False).astype(str))
    if pa.types.is_binary(kind) or pa.types.is_large_binary(kind) or pa.types.is_fixed_size_binary(kind):
        array = pa.array([_text(value) for value in array.to_pylist()], pa.string())
    # As text, a 32-bit 2.3 is 2.3 again.
    return Column(heading, "TEXT", _packed(array.cast(pa.string()).fill_null("")))


def _packed(texts: pa.Array) -> tuple[bytes, bytes]:
    _, offsets, data = texts.buffers()
    if len(texts) == 0:
        return bytes(4), b""
    starts = np.frombuffer(offsets, np.int32)[texts.offset : texts.offset + len(texts) + 1]
    utf8 = b"" if data is None else data[int(starts[0]) : int(starts[-1])].to_pybytes()
    return (starts - starts[0]).astype("<i4").tobytes(), utf8


def _texts(column: Column, rows: int) -> pa.Array:
    texts = pa.StringArray.from_buffers(rows, *map(pa.py_buffer, column.buffers))
    return pc.if_else(pc.equal(texts, ""), None, texts)


def _series(column: Column, rows: int) -> pd.Series[Any]:
    if column.type == "TEXT":
        return pd.Series(_texts(column, rows).to_pandas())
    if column.type == "INSTANT":
        return pd.Series(pd.DatetimeIndex(np.frombuffer(column.buffers[0], "<M8[us]").copy(), tz="UTC"))
    if column.type == "NUMBER":
        return pd.Series(np.frombuffer(column.buffers[0], "<f8").copy())
    whole = np.frombuffer(column.buffers[0], "<i8").copy()
    return pd.Series(pd.arrays.IntegerArray(whole, whole == _NULL) if _NULL in whole else whole)
