"""What is found of one gate, beyond its probability."""

from dataclasses import dataclass
from typing import NamedTuple


class CutSet(NamedTuple):
    names: tuple[str, ...]
    """A common-cause event is named by its members, as in "[A B]"."""
    event_ids: tuple[int, ...]
    probability: float


@dataclass(frozen=True)
class CutSets:
    count: int
    by_order: dict[int, int]
    """How many there are of each size. Nothing is truncated."""
    listed: list[CutSet]
    """The most probable, in that order."""


class EventImportance(NamedTuple):
    name: str
    event_ids: tuple[int, ...]
    probability: float
    birnbaum: float
    criticality: float
    fussell_vesely: float
    diagnosis: float
    raw: float
    rrw: float


MEASURES = EventImportance._fields[3:]


@dataclass(frozen=True)
class Importances:
    note: str
    """Says why a measure is missing, where one is."""
    rows: list[EventImportance]
    """The most critical first."""
