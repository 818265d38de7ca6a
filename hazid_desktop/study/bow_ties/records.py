"""The records of bow-ties, and their links to trees."""

from dataclasses import dataclass

from hazid_desktop.study.record import Ordered, Record, link, owner


@dataclass(frozen=True, slots=True)
class Barrier(Ordered):
    """A hazard's safeguard, placed on the line of one of its causes or of one of its consequences."""

    table = "barriers"
    use_id: int = owner("hazard_safeguards")
    cause_id: int | None = owner("causes", None)
    consequence_id: int | None = owner("consequences", None)


@dataclass(frozen=True, slots=True)
class DegradationFactor(Ordered):
    """What can defeat a safeguard, wherever it is used."""

    table = "degradation_factors"
    safeguard_id: int = owner("safeguards")
    text: str = ""
    control: str = ""


@dataclass(frozen=True, slots=True)
class BarrierNumber(Record):
    """The one parameter or gate that gives a safeguard's probability of failing."""

    table = "barrier_numbers"
    safeguard_id: int = owner("safeguards")
    parameter_id: int | None = link("parameters")
    event_id: int | None = link("events")
    """The basic event or gate that stands for it in every tree."""
    name: str = ""
    """The last name of either, to say what was lost when it is deleted."""


KINDS: tuple[type[Record], ...] = (Barrier, DegradationFactor, BarrierNumber)
