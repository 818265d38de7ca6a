"""The records of fault trees."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, expression, link, owner


class Kind(StrEnum):
    OR = "or"
    AND = "and"
    AT_LEAST = "at least"
    NOT = "not"
    XOR = "xor"
    """True when an odd number of its inputs are."""
    NAND = "nand"
    NOR = "nor"
    INHIBIT = "inhibit"
    """An AND of an event and its condition."""
    BASIC = "basic"
    UNDEVELOPED = "undeveloped"
    HOUSE = "house"

    @property
    def is_gate(self) -> bool:
        return self not in (Kind.BASIC, Kind.UNDEVELOPED, Kind.HOUSE)

    @property
    def has_probability(self) -> bool:
        return self in (Kind.BASIC, Kind.UNDEVELOPED)

    @property
    def most_inputs(self) -> int | None:
        return {Kind.NOT: 1, Kind.INHIBIT: 2}.get(self, None if self.is_gate else 0)

    @property
    def label(self) -> str:
        return {
            "or": tr("OR gate"),
            "and": tr("AND gate"),
            "at least": tr("k-of-n gate"),
            "not": tr("NOT gate"),
            "xor": tr("XOR gate"),
            "nand": tr("NAND gate"),
            "nor": tr("NOR gate"),
            "inhibit": tr("Inhibit gate"),
            "basic": tr("Basic event"),
            "undeveloped": tr("Undeveloped event"),
            "house": tr("House event"),
        }[self]


class CommonCauseModel(StrEnum):
    BETA = "beta factor"
    MGL = "mgl"
    ALPHA = "alpha factor"
    """For non-staggered testing, as in Open-PSA."""
    ALPHA_STAGGERED = "alpha factor, staggered"
    PHI = "phi factor"

    @property
    def label(self) -> str:
        return {
            "beta factor": tr("Beta factor"),
            "mgl": tr("Multiple Greek letter"),
            "alpha factor": tr("Alpha factor, non-staggered testing"),
            "alpha factor, staggered": tr("Alpha factor, staggered testing"),
            "phi factor": tr("Phi factor"),
        }[self]


@dataclass(frozen=True, slots=True)
class FaultTree(Ordered):
    """A page of gates. Its tops are those of its gates that no other of its gates uses."""

    table = "fault_trees"
    name: str = ""
    description: str = ""
    open_psa: str = ""
    """JSON: what an imported file said that has no field of its own, such as attributes. Only export reads it."""


@dataclass(frozen=True, slots=True)
class CommonCauseGroup(Ordered):
    table = "common_cause_groups"
    name: str = ""
    description: str = ""
    model: CommonCauseModel = CommonCauseModel.BETA
    probability: str = expression()
    """Of one member failing, from all causes."""
    factors: str = expression()
    """Separated by semicolons: β; or β, γ, δ… from two members failing; or α or φ from one member failing."""
    open_psa: str = ""


@dataclass(frozen=True, slots=True)
class Event(Ordered):
    """A gate or a primary event. They share a table, so that retyping one keeps every use of it."""

    table = "events"
    tree_id: int | None = link("fault_trees")
    """Where it is defined. A gate always has one, and is drawn as a transfer in the others."""
    name: str = ""
    """Unique in the study."""
    description: str = ""
    kind: Kind = Kind.BASIC
    least: int = 2
    """The k of a k-of-n gate."""
    probability: str = expression()
    """Of a basic or undeveloped event. A component model is a call such as `exponential(rate, mission_time)`."""
    is_true: bool = False
    """Of a house event."""
    group_id: int | None = link("common_cause_groups")
    """A member takes its probability from its group."""
    is_inline: bool = False
    """It stands for a part of an imported formula that had no name. It is never reported as a top gate."""
    open_psa: str = ""


@dataclass(frozen=True, slots=True)
class Input(Ordered):
    """One use of an event by a gate."""

    table = "gate_inputs"
    gate_id: int = owner("events")
    event_id: int = owner("events")
