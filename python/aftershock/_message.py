"""Requests and replies, in the form that the Java class python.Message describes."""

from __future__ import annotations

import json
import struct
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import IO, Any


@dataclass(frozen=True)
class Column:
    """TEXT has Arrow's offsets and UTF-8. The other types have 8 bytes a row."""

    heading: str
    type: str
    buffers: tuple[bytes, ...] = field(repr=False)


@dataclass(frozen=True)
class Table:
    name: str
    rows: int
    columns: tuple[Column, ...]


@dataclass(frozen=True)
class Message:
    values: Mapping[str, Any]
    tables: tuple[Table, ...] = ()

    def table(self, name: str) -> Table:
        return next(table for table in self.tables if table.name == name)

    def encoded(self) -> Iterator[bytes]:
        shapes = [
            [table.name, table.rows, [[c.heading, c.type] for c in table.columns]] for table in self.tables
        ]
        yield json.dumps({**self.values, "tables": shapes}).encode() + b"\n"
        for table in self.tables:
            for column in table.columns:
                yield from column.buffers


def read(stream: IO[bytes]) -> Message:
    """Raises EOFError if the stream ends first."""
    line = stream.readline()
    if not line.endswith(b"\n"):
        raise EOFError
    values = json.loads(line)
    tables = []
    for name, rows, named in values.pop("tables"):
        columns = tuple(Column(heading, kind, _buffers(stream, kind, rows)) for heading, kind in named)
        tables.append(Table(name, rows, columns))
    return Message(values, tuple(tables))


def _buffers(stream: IO[bytes], kind: str, rows: int) -> tuple[bytes, ...]:
    if kind != "TEXT":
        return (_exactly(stream, 8 * rows),)
    offsets = _exactly(stream, 4 * (rows + 1))
    return offsets, _exactly(stream, struct.unpack_from("<i", offsets, 4 * rows)[0])


def _exactly(stream: IO[bytes], count: int) -> bytes:
    data = stream.read(count)
    if len(data) < count:
        raise EOFError
    return data
