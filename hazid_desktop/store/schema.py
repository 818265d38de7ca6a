"""The tables of a study file, derived from the record classes, and how rows become records."""

import math
import types
import typing
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from enum import Enum
from operator import attrgetter
from typing import Any

import sqlite_utils

from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record, field_names, per_kind, references

APPLICATION_ID = int.from_bytes(b"HZID")

MIGRATIONS: Sequence[Callable[[sqlite_utils.Database], None]] = ()
"""Entry n takes a file from format n + 1 to format n + 2. Once released, an entry never changes."""


def format_version() -> int:
    return len(MIGRATIONS) + 1


class DamageError(Exception):
    """The file's content is not what this format allows."""


@dataclass(frozen=True)
class _Field:
    name: str
    python: type
    nullable: bool

    @property
    def stored(self) -> type:
        return int if self.python in (int, bool) else self.python if self.python in (float, bytes) else str

    def decode(self, values: Sequence[Any]) -> Sequence[Any]:
        """Takes a whole column at once, which is many times quicker than a value at a time."""
        allowed = {self.stored, types.NoneType} if self.nullable else {self.stored}
        if not allowed.issuperset(map(type, values)):
            raise ValueError
        if self.python is float and not all(map(math.isfinite, filter(None, values))):
            raise ValueError
        if self.python is self.stored:
            return values
        read: Callable[[Any], Any] = date.fromisoformat if self.python is date else self.python
        decoded = {value: None if value is None else read(value) for value in set(values)}
        return [decoded[value] for value in values]


@per_kind
def _fields(kind: type[Record]) -> tuple[_Field, ...]:
    hints = typing.get_type_hints(kind)
    options = {name: typing.get_args(hints[name]) or (hints[name],) for name in field_names(kind)}
    return tuple(_Field(name, allowed[0], types.NoneType in allowed) for name, allowed in options.items())


def blob_fields(kind: type[Record]) -> list[str]:
    return [field.name for field in _fields(kind) if field.python is bytes]


def create_tables(db: sqlite_utils.Database) -> None:
    db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    db.execute(f"PRAGMA user_version = {format_version()}")
    db.create_table("file", {"last_id": int, "state": str}, not_null={"last_id", "state"})
    log = {"id": int, "time": str, "user": str, "step": str, "details": str, "record": int}
    db.create_table("change_log", log, pk="id")
    for kind in KINDS:
        table = db.create_table(
            kind.table,
            {field.name: field.stored for field in _fields(kind)},
            pk="id",
            not_null={field.name for field in _fields(kind) if not field.nullable},
            foreign_keys=[(reference.field, reference.target, "id") for reference in references(kind)],
        )
        for reference in references(kind):
            table.create_index([reference.field])


def read_table(db: sqlite_utils.Database, kind: type[Record]) -> dict[int, Record]:
    # A bare quoted name that matches no column would be read as text, so each is given with its table.
    names = ", ".join(f'"{kind.table}"."{name}"' for name in field_names(kind))
    rows = db.execute(f'SELECT {names} FROM "{kind.table}"').fetchall()
    if not rows:
        return {}
    columns = []
    for field, values in zip(_fields(kind), zip(*rows, strict=True), strict=True):
        try:
            columns.append(field.decode(values))
        except ValueError:
            fault = tr(
                "column {column} of table {table} holds a value that it cannot",
                column=field.name,
                table=kind.table,
            )
            raise DamageError(fault) from None
    records = dict(zip(columns[0], map(kind, *columns), strict=True))
    if len(records) != len(rows):
        raise DamageError(tr("table {table} uses an id twice", table=kind.table))
    return records


def write_rows(db: sqlite_utils.Database, kind: type[Record], records: Sequence[Record]) -> None:
    """Inserts or updates. Columns that a user has added to the table are left as they are."""
    names = field_names(kind)
    rows = map(attrgetter(*names), records)
    if any(field.python is date or issubclass(field.python, Enum) for field in _fields(kind)):
        rows = map(_encoded, rows)
    quoted = [f'"{name}"' for name in names]
    db.conn.executemany(
        f'INSERT INTO "{kind.table}" ({", ".join(quoted)}) VALUES ({", ".join("?" * len(names))}) '
        f"ON CONFLICT (id) DO UPDATE SET {', '.join(f'{name} = excluded.{name}' for name in quoted[1:])}",
        rows,
    )


def delete_rows(db: sqlite_utils.Database, kind: type[Record], ids: Sequence[int]) -> None:
    db.conn.executemany(f'DELETE FROM "{kind.table}" WHERE id = ?', zip(ids))


def _encoded(row: tuple[Any, ...]) -> tuple[Any, ...]:
    return tuple(str(value) if isinstance(value, date | Enum) else value for value in row)
