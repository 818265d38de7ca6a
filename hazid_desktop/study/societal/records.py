"""The records of losses, PLL, F-N curves and their criteria."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, expression, owner


class Role(StrEnum):
    CREW = "crew"
    PASSENGERS = "passengers"
    PUBLIC = "public"

    @property
    def label(self) -> str:
        return {"crew": tr("Crew"), "passengers": tr("Passengers"), "public": tr("Public")}[self]


class BorderMethod(StrEnum):
    NONE = "none"
    DIRECT = "direct"
    ECONOMIC = "economic"
    KANEKO = "kaneko"

    @property
    def label(self) -> str:
        return {
            "none": tr("No borders"),
            "direct": tr("Given directly"),
            "economic": tr("Economic method"),
            "kaneko": tr("Kaneko's method"),
        }[self]


class Shape(StrEnum):
    """Where Kaneko's method takes its groups from."""

    MODEL = "model"
    HISTORY = "history"
    GIVEN = "given"

    @property
    def label(self) -> str:
        return {"model": tr("Fitted to the trees"), "history": tr("Fitted to the history"), "given": tr("Given")}[self]


@dataclass(frozen=True, slots=True)
class LossKind(Ordered):
    """A loss other than life, such as oil spilt."""

    table = "loss_kinds"
    name: str = ""
    unit: str = ""

    @property
    def title(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name


@dataclass(frozen=True, slots=True)
class Loss(Record):
    """What one occurrence of an end state costs. An end state has at most one of each kind."""

    table = "losses"
    end_state_id: int = owner("end_states")
    kind_id: int | None = owner("loss_kinds", None)
    """None: fatalities."""
    amount: str = expression()


@dataclass(frozen=True, slots=True)
class TreeShare(Record):
    """How a tree enters the risk. One that has no such record counts, if it has an initiating event of its own."""

    table = "risk_trees"
    tree_id: int = owner("event_trees")
    counts: bool = True
    factor: str = expression()
    """Turns its frequency into one per year. Blank is 1, and will only do for a tree that is per year."""


@dataclass(frozen=True, slots=True)
class RiskBasis(Record):
    """A study has at most one."""

    table = "risk_basis"
    persons: str = expression()
    """On board. Where blank, the sum of the groups of crew and passengers."""


@dataclass(frozen=True, slots=True)
class PersonGroup(Ordered):
    table = "person_groups"
    name: str = ""
    role: Role = Role.CREW
    persons: str = expression()
    share: str = expression()
    """Of the deaths. Groups that have none divide what is left by their numbers."""
    presence: str = expression()
    """The share of the year's exposure for which one person is there. Blank is all of it."""


@dataclass(frozen=True, slots=True)
class Criteria(Record):
    """A study has at most one."""

    table = "risk_criteria"
    crew: str = expression()
    passengers: str = expression()
    public: str = expression()
    negligible: str = expression()
    """With the three before it, the limits of individual risk per year. Blank is the usual one."""
    is_new: bool = False
    """A new ship, for which the usual limits of the intolerable are a tenth."""
    method: BorderMethod = BorderMethod.NONE
    anchor: str = expression()
    """The N at which `upper` and `lower` are given. Blank is 1."""
    upper: str = expression()
    lower: str = expression()
    slope: str = expression()
    """b in F(N) = F(1)·N^-b. Blank is 1."""
    acceptable_pll: str = expression()
    largest: str = expression()
    """The most deaths there can be, in the economic method. Blank is the persons on board."""
    shape: Shape = Shape.MODEL
    history_id: int | None = None
    """The history that is fitted; with none, the first. It outlives that history, so no other silently takes over."""


@dataclass(frozen=True, slots=True)
class KanekoGroup(Ordered):
    table = "kaneko_groups"
    exponent: str = expression()
    largest: str = expression()
    share: str = expression()


KINDS: tuple[type[Record], ...] = (LossKind, Loss, TreeShare, RiskBasis, PersonGroup, Criteria, KanekoGroup)
