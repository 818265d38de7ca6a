"""The records of parts counts. A size is an index of `FLAS`."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.record import Ordered, Record, expression, link, owner


class Origin(StrEnum):
    LIBRARY = "library"
    FIT = "fit"
    TYPED = "typed"


@dataclass(frozen=True, slots=True)
class PartsCount(Ordered):
    """The parts of one section that can be isolated."""

    table = "parts_counts"
    name: str = ""


@dataclass(frozen=True, slots=True)
class PartSource(Record):
    """One component's leak frequencies from one place, shared by every line that uses them."""

    table = "part_sources"
    component: str = ""
    origin: Origin = Origin.TYPED
    data_set: str = ""
    """The key of a set of the library. The next three are copied from that set."""
    set_name: str = ""
    credit: str = ""
    caution: str = ""


@dataclass(frozen=True, slots=True)
class PartRate(Record):
    """A source's frequency at one size. As one parameter, it is drawn once in a trial however often it is used."""

    table = "part_rates"
    source_id: int = owner("part_sources")
    size: int = 0
    published: str = ""
    """The study's own copy of the library's distribution."""
    variable_id: int | None = link("parameters")
    parameter_id: int | None = link("parameters")
    """The same parameter, for as long as it follows the library or the fit and is not typed over."""


@dataclass(frozen=True, slots=True)
class PartsLine(Ordered):
    table = "parts_lines"
    count_id: int = owner("parts_counts")
    component: str = ""
    quantity: str = expression()
    source_id: int | None = link("part_sources")
    note: str = ""


@dataclass(frozen=True, slots=True)
class CountYield(Record):
    table = "parts_yields"
    count_id: int = owner("parts_counts")
    size: int | None = None
    """None for all sizes together."""
    parameter_id: int | None = link("parameters")


KINDS: tuple[type[Record], ...] = (PartsCount, PartSource, PartRate, PartsLine, CountYield)
