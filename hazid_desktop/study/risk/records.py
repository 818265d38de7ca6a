"""The records of the risk matrix and of ratings."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, expression, link, owner


class Axis(StrEnum):
    LIKELIHOOD = "likelihood"
    SEVERITY = "severity"

    @property
    def label(self) -> str:
        return tr("Likelihood") if self is Axis.LIKELIHOOD else tr("Severity")


class Stage(StrEnum):
    BEFORE = "before"
    CURRENT = "current"
    AFTER = "after"

    @property
    def label(self) -> str:
        return {"before": tr("Before safeguards"), "current": tr("Current"), "after": tr("After actions")}[self]


class IndexRule(StrEnum):
    """How a risk index is made from the likelihood's index and the severity's."""

    SUM = "sum"
    PRODUCT = "product"
    NONE = "none"


@dataclass(frozen=True, slots=True)
class Matrix(Record):
    table = "matrix"
    name: str = ""
    index_rule: IndexRule = IndexRule.NONE
    likelihood_unit: str = ""
    severity_unit: str = ""
    note: str = ""


@dataclass(frozen=True, slots=True)
class Level(Ordered):
    """One class of likelihood or severity. Positions rise with the risk."""

    table = "levels"
    axis: Axis = Axis.LIKELIHOOD
    code: str = ""
    """What the scribe types: 4, C or III."""
    label: str = ""
    description: str = ""
    index_value: float | None = None
    upper_bound: float | None = None
    """The greatest value in the class. The highest class needs none."""


@dataclass(frozen=True, slots=True)
class Rank(Ordered):
    """A band of risk. Positions rise with the risk."""

    table = "ranks"
    name: str = ""
    colour: str = "#d9d9d9"
    description: str = ""


@dataclass(frozen=True, slots=True)
class MatrixCell(Record):
    table = "matrix_cells"
    likelihood_id: int = owner("levels")
    severity_id: int = owner("levels")
    rank_id: int = owner("ranks")


@dataclass(frozen=True, slots=True)
class Category(Ordered):
    """What can be harmed: people, the environment, the asset."""

    table = "categories"
    name: str = ""


@dataclass(frozen=True, slots=True)
class SeverityMeaning(Record):
    """What a severity class means for one category."""

    table = "severity_meanings"
    level_id: int = owner("levels")
    category_id: int = owner("categories")
    text: str = ""


@dataclass(frozen=True, slots=True)
class Rating(Record):
    """A judgement of one consequence. Its rank is never kept: that comes from the matrix."""

    table = "ratings"
    consequence_id: int = owner("consequences")
    category_id: int = owner("categories")
    stage: Stage = Stage.CURRENT
    likelihood_id: int | None = link("levels")
    severity_id: int | None = link("levels")
    written_likelihood: str = ""
    """What the rating said, where the matrix has no such class. It counts as unrated."""
    written_severity: str = ""


@dataclass(frozen=True, slots=True)
class LikelihoodSource(Record):
    """An end state that a consequence takes its current likelihood from. Several add up."""

    table = "likelihood_sources"
    consequence_id: int = owner("consequences")
    tree_id: int | None = link("event_trees")
    end_state_id: int | None = link("end_states")
    name: str = ""
    """The last names of both, to say what was lost when one is deleted."""
    factor: str = expression()
    """Converts the tree's unit to the matrix's."""
