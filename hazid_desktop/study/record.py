"""Records: the immutable rows that a study is made of.

A record class is also the definition of its table in the study file. Its fields say how it refers to
other records, and deleting, copying, renaming and storing are all derived from that.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import cache
from typing import Any, ClassVar, TypeVar, cast


@dataclass(frozen=True, slots=True)
class Record:
    table: ClassVar[str]
    id: int = 0
    """Unique across all tables of a study, and never used twice. `Edit.add` gives it."""


@dataclass(frozen=True, slots=True)
class Ordered(Record):
    position: float = 0.0
    """Sorts a record among its siblings. A new one goes between two others without touching them."""


R = TypeVar("R", bound=Record)
F = TypeVar("F", bound=Callable[..., object])


@dataclass(frozen=True, slots=True)
class Reference:
    field: str
    target: str
    """The table that it points into."""
    owns: bool
    """Whether the record is deleted with its target. Otherwise the field is cleared."""


def owner(table: str, default: int | None = 0) -> Any:
    """A field that holds the id of a record without which this one cannot exist."""
    return field(default=default, metadata={"target": table, "owns": True})


def link(table: str) -> Any:
    """A field that holds the id of another record, and is cleared when that one is deleted."""
    return field(default=None, metadata={"target": table, "owns": False})


def expression() -> Any:
    """A text field that holds an expression, and follows when a parameter is renamed."""
    return field(default="", metadata={"expression": True})


def per_kind(compute: F) -> F:
    """`functools.cache`, whose own annotations do not take a record class for hashable."""
    return cast(F, cache(compute))


@per_kind
def references(kind: type[Record]) -> tuple[Reference, ...]:
    return tuple(Reference(f.name, **f.metadata) for f in fields(kind) if "target" in f.metadata)


@per_kind
def expression_fields(kind: type[Record]) -> tuple[str, ...]:
    return tuple(f.name for f in fields(kind) if "expression" in f.metadata)


@per_kind
def field_names(kind: type[Record]) -> tuple[str, ...]:
    return tuple(f.name for f in fields(kind))
