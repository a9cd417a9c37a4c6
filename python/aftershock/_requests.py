"""Makes a request of a call's arguments."""

from __future__ import annotations

import dataclasses
import datetime
import numbers
import os
import sys
import uuid
import weakref
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Protocol, cast

from aftershock._errors import UserError
from aftershock._message import Message, Table


class ObspyCatalog(Protocol):
    """obspy.Catalog, which has no type hints."""

    events: list[Any]


class ObspyTime(Protocol):
    """obspy.UTCDateTime."""

    @property
    def ns(self) -> int: ...


if TYPE_CHECKING:
    import numpy as np
    import pandas as pd

    FilePath = str | os.PathLike[str]
    Files = FilePath | Sequence[FilePath]
    Events = pd.DataFrame | ObspyCatalog | Files
    Source = pd.DataFrame | ObspyCatalog | FilePath
    Time = str | int | datetime.date | np.datetime64 | ObspyTime
    Region = Sequence[float] | Mapping[str, Any] | FilePath
    Completeness = float | str | Mapping[Any, float]

# A result keeps its request to draw its page, so the results of one catalog share its columns.
_tables: weakref.WeakValueDictionary[int, Table] = weakref.WeakValueDictionary()


def request(call: str, events: object, **values: object) -> Message:
    values = {**values, "call": call, "token": uuid.uuid4().hex}
    if isinstance(events, (str, os.PathLike)):
        return Message({**values, "files": [path(events)]})
    if (
        isinstance(events, (list, tuple))
        and events
        and all(isinstance(one, (str, os.PathLike)) for one in events)
    ):
        return Message({**values, "files": [path(one) for one in events]})
    table = _table(events)
    known = _tables.setdefault(hash(table), table)
    return Message(values, (known if known == table else table,))


def merge_request(sources: object, keywords: Mapping[str, object]) -> Message:
    """Each of its files is a path, or the name of one of its tables."""
    if isinstance(sources, Mapping):
        named = [(str(name), source) for name, source in sources.items()]
    elif isinstance(sources, (list, tuple)):
        named = [(f"source {number}", source) for number, source in enumerate(sources, 1)]
    else:
        raise UserError("`sources` must be a list of two or more catalogs, in order of priority.")
    files, tables = [], []
    for name, source in named:
        if isinstance(source, (str, os.PathLike)):
            files.append(path(source, "sources"))
        else:
            files.append(name)
            tables.append(dataclasses.replace(_table(source), name=name))
    values = {"keywords": keywords, "call": "merge", "token": uuid.uuid4().hex, "files": files}
    return Message(values, tuple(tables))


def path(name: FilePath, key: str = "events") -> str:
    if not isinstance(name, (str, os.PathLike)) or name == "":
        raise UserError(f"`{key}` must be a path, not {name!r}.")
    return os.path.expanduser(os.fspath(name))


def is_instance(value: object, module: str, name: str) -> bool:
    """Imports nothing: a value cannot be of a class that no one has imported."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def keywords(**given: object) -> dict[str, object]:
    """As JSON holds them. None leaves a setting at its default."""
    return {key: plain(value, key) for key, value in given.items() if value is not None}


def plain(value: object, key: str) -> object:
    if value is None or isinstance(value, (str, bool)):
        return value
    if is_instance(value, "numpy", "bool_"):
        return bool(value)
    if isinstance(value, datetime.timedelta) or is_instance(value, "numpy", "timedelta64"):
        import pandas as pd

        if not key.endswith("_days"):
            raise UserError(f"`{key}` cannot be a duration.")
        return pd.Timedelta(cast("datetime.timedelta", value)) / pd.Timedelta(days=1)
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        # By way of its digits, so that a 32-bit 2.3 is 2.3.
        return float(str(value)) if is_instance(value, "numpy", "floating") else float(value)
    if isinstance(value, datetime.date):
        return value.isoformat()
    if is_instance(value, "numpy", "datetime64") or is_instance(value, "obspy", "UTCDateTime"):
        return str(value)
    if isinstance(value, datetime.tzinfo):
        return str(value)
    if isinstance(value, os.PathLike):
        return path(value, key)
    if is_instance(value, "obspy.core.event", "Event"):
        return str(vars(value)["resource_id"])
    if isinstance(value, Mapping):
        return {str(plain(name, key)): plain(entry, key) for name, entry in value.items()}
    if hasattr(value, "__geo_interface__"):
        return plain(value.__geo_interface__, key)
    if key == "completeness" and is_instance(value, "pandas", "Series"):
        return plain(dict(cast("pd.Series[float]", value)), key)
    if (
        isinstance(value, Iterable)
        and not isinstance(value, bytes)
        and not is_instance(value, "pandas", "DataFrame")
    ):
        return [plain(item, key) for item in value]
    raise UserError(
        f"`{key}` cannot be a {type(value).__name__}. Give a number, a text, a time, a list or a dict."
    )


def _table(events: Any) -> Table:  # noqa: ANN401
    if is_instance(events, "pandas", "DataFrame"):
        from aftershock import _columns

        return _columns.table_of(events, "DataFrame")
    if is_instance(events, "obspy", "Catalog"):
        from aftershock import _columns, _obspy

        return _columns.table_of(_obspy.frame_of(events), "Catalog")
    kind = f"{type(events).__module__.split('.')[0]}.{type(events).__name__}".replace("builtins.", "")
    remedy = " Only `aftershock.run` takes a pyspark.sql.DataFrame." if kind.startswith("pyspark") else ""
    if isinstance(events, list) and events and is_instance(events[0], "obspy.core.event", "Event"):
        remedy = " Give obspy.Catalog(events)."
    raise UserError(f"The events must be a pandas DataFrame, an ObsPy Catalog or paths, not {kind}.{remedy}")
