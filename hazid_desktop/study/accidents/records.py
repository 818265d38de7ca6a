"""Accident records, and the rules and exposure that turn them into data points."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.leaks.records import FLAS, size_names
from hazid_desktop.study.record import Ordered, Record, link, owner


class Size(StrEnum):
    VERY_SMALL = "very_small"
    MINOR = "minor"
    MEDIUM = "medium"
    MAJOR = "major"
    RUPTURE = "rupture"
    UNKNOWN = "unknown"

    @property
    def label(self) -> str:
        return (*size_names(), tr("Unknown"))[list(Size).index(self)]


FLA = dict(zip(Size, FLAS, strict=False))
"""The fractional leak area that each size stands for."""
SIZES = tuple(FLA)

STAND_IN_FLOWS = (0.003, 0.03, 0.3, 3.0)
"""In kg/s. A full bore of 25 mm passes about 10 kg/s of liquid ammonia at 1 MPa, and flow goes with area."""
FLOW_FIELDS = ("minor_flow", "medium_flow", "major_flow", "rupture_flow")


class Effect(StrEnum):
    KEEP = "keep"
    DROP = "drop"
    COMPONENT = "component"
    SIZE = "size"
    IGNORE = "ignore"
    """Hides a phrase from the other rules, as “rupture disc” is no rupture."""

    @property
    def label(self) -> str:
        return (tr("Keep"), tr("Drop"), tr("Component"), tr("Size"), tr("Ignore"))[list(Effect).index(self)]


@dataclass(frozen=True, slots=True)
class AccidentBasis(Record):
    """What holds for all the records. There is at most one."""

    table = "accident_basis"
    years: float | None = None
    facilities: float | None = None
    shared_among: str = "very_small minor medium major"
    """The sizes that take a share of the unknown."""
    minor_flow: float = STAND_IN_FLOWS[0]
    """The least flow of that size, in kg/s."""
    medium_flow: float = STAND_IN_FLOWS[1]
    major_flow: float = STAND_IN_FLOWS[2]
    rupture_flow: float = STAND_IN_FLOWS[3]
    source: str = ""
    stand_in: bool = False

    @property
    def flows(self) -> tuple[float, ...]:
        return self.minor_flow, self.medium_flow, self.major_flow, self.rupture_flow

    @property
    def has_stand_in_flows(self) -> bool:
        return self.flows == STAND_IN_FLOWS


@dataclass(frozen=True, slots=True)
class AccidentComponent(Ordered):
    table = "accident_components"
    name: str = ""
    per_facility: float | None = None
    """How many one facility has; of pipe, how many metres."""
    source: str = ""


@dataclass(frozen=True, slots=True)
class WordRule(Ordered):
    table = "accident_rules"
    effect: Effect = Effect.KEEP
    words: str = ""
    """Separated by commas."""
    component_id: int | None = owner("accident_components", None)
    size: Size | None = None
    source: str = ""


@dataclass(frozen=True, slots=True)
class Accident(Ordered):
    table = "accidents"
    reference: str = ""
    day: str = ""
    """As written, since old records often give only a year. Nothing is computed from it."""
    substance: str = ""
    equipment: str = ""
    description: str = ""
    other: str = ""
    """The imported table's other columns, a line of “title: text” for each."""
    hole: float | None = None
    """Its diameter in mm, as is the bore."""
    bore: float | None = None
    flow: float | None = None
    """In kg/s."""
    first_rating: Size | None = None
    second_rating: Size | None = None
    set_kept: bool | None = None
    """This and the next two override the rules."""
    set_component_id: int | None = link("accident_components")
    set_size: Size | None = None
    reason: str = ""

    @property
    def label(self) -> str:
        return self.reference or excerpt(self.description, 30) or tr("Blank record")

    @property
    def is_overridden(self) -> bool:
        return (self.set_kept, self.set_component_id, self.set_size) != (None, None, None)


@dataclass(frozen=True, slots=True)
class AccidentCase(Ordered):
    """A sensitivity case. What it leaves blank is as in the base case."""

    table = "accident_cases"
    name: str = ""
    shared_among: str = ""
    facilities: float | None = None
    component_id: int | None = link("accident_components")
    per_facility: float | None = None
    """Of that component."""


def sizes_in(shared_among: str) -> tuple[Size, ...]:
    return tuple(size for size in SIZES if size in shared_among.split())


KINDS: tuple[type[Record], ...] = (AccidentBasis, AccidentComponent, WordRule, Accident, AccidentCase)
