"""The records of bow-ties, and their links to trees."""

from collections.abc import Iterable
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
    event_name: str = ""
    """The last name of the event."""
    owns_parameter: bool = False
    """The parameter was made for it, so a number typed on the bow-tie goes there. Otherwise that makes a new one."""
    is_borrowed: bool = False
    """The event is one that the analyst chose with `P(gate)`, and was not made for it."""


@dataclass(frozen=True, slots=True)
class CauseNumber(Record):
    """The parameter that gives a cause's frequency per year. The fields are those of `BarrierNumber`."""

    table = "cause_numbers"
    cause_id: int = owner("causes")
    parameter_id: int | None = link("parameters")
    event_id: int | None = link("events")
    name: str = ""
    event_name: str = ""
    owns_parameter: bool = False


@dataclass(frozen=True, slots=True)
class BowTieTrees(Record):
    """The trees made from a hazard's bow-tie. With what it owns, it is the bow-tie as those trees know it."""

    table = "bow_tie_trees"
    hazard_id: int = owner("hazards")
    text: str = ""
    """The hazard's wording."""
    fault_tree_id: int | None = link("fault_trees")
    top_id: int | None = link("events")
    event_tree_id: int | None = link("event_trees")
    fault_tree_name: str = ""
    top_name: str = ""
    event_tree_name: str = ""
    """The last names of the three, to say what was lost."""
    shape: str = ""
    """A digest of the event tree's branches as they were made, to tell whether the analyst has changed them."""


@dataclass(frozen=True, slots=True)
class MadeLine(Ordered):
    """A cause or a consequence, as the trees have it."""

    table = "made_lines"
    trees_id: int = owner("bow_tie_trees")
    source_id: int = 0
    """Of the cause or consequence. It is no link, because it must outlast them."""
    is_cause: bool = True
    text: str = ""
    barriers: str = ""
    """The ids of its safeguards in order, separated by spaces."""
    gate_id: int | None = link("events")
    event_id: int | None = link("events")
    """A cause's AND gate, and its own event under that."""


@dataclass(frozen=True, slots=True)
class MadeBarrier(Record):
    """A safeguard, as the trees have it."""

    table = "made_barriers"
    trees_id: int = owner("bow_tie_trees")
    source_id: int = 0
    text: str = ""
    event_id: int | None = link("events")
    heading_id: int | None = link("headings")


@dataclass(frozen=True, slots=True)
class MadeEnd(Record):
    """The end state in which just these consequences occur."""

    table = "made_ends"
    trees_id: int = owner("bow_tie_trees")
    consequences: str = ""
    """Their ids, rising, separated by spaces."""
    end_state_id: int | None = link("end_states")
    name: str = ""
    """The name that it was given."""


@dataclass(frozen=True, slots=True)
class DeclinedOffer(Record):
    table = "declined_offers"
    trees_id: int = owner("bow_tie_trees")
    key: str = ""


Number = BarrierNumber | CauseNumber

KINDS: tuple[type[Record], ...] = (
    Barrier,
    DegradationFactor,
    BarrierNumber,
    CauseNumber,
    BowTieTrees,
    MadeLine,
    MadeBarrier,
    MadeEnd,
    DeclinedOffer,
)


def read_ids(text: str) -> tuple[int, ...]:
    return tuple(map(int, text.split()))


def write_ids(ids: Iterable[int]) -> str:
    return " ".join(map(str, ids))
