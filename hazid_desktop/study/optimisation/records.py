"""The records of the search for the best parameters.

Parameters are named as an expression spells them, so that they follow a rename, and one that is deleted is missed.
"""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, expression, link, owner

LIMITS = {"trials": (100, 1_000_000), "seed": (0, 2**32 - 1), "effort": (10, 1_000_000)}


class Goal(StrEnum):
    EXPRESSION = "expression"
    PLL = "pll"
    OPTION = "option"
    FLEET = "fleet"

    @property
    def label(self) -> str:
        return {
            "expression": tr("An expression"),
            "pll": tr("PLL"),
            "option": tr("A control option"),
            "fleet": tr("A fleet simulation"),
        }[self]


class Measure(StrEnum):
    GCAF = "gcaf"
    NCAF = "ncaf"

    @property
    def label(self) -> str:
        return tr("GCAF") if self is Measure.GCAF else tr("NCAF")


class Statistic(StrEnum):
    MEDIAN = "median"
    MEAN = "mean"
    P05 = "p05"
    P95 = "p95"
    LOWEST = "lowest"
    HIGHEST = "highest"
    SHARE_ABOVE = "share above"

    @property
    def label(self) -> str:
        return {
            "median": tr("Median"),
            "mean": tr("Mean"),
            "p05": tr("5%"),
            "p95": tr("95%"),
            "lowest": tr("Lowest"),
            "highest": tr("Highest"),
            "share above": tr("Share above the threshold"),
        }[self]


class Relation(StrEnum):
    AT_MOST = "<="
    BELOW = "<"
    AT_LEAST = ">="
    ABOVE = ">"
    RISES = "rises"
    NEVER_FALLS = "never falls"
    FALLS = "falls"
    NEVER_RISES = "never rises"

    @property
    def label(self) -> str:
        trends = {"rises": tr("rises"), "never falls": tr("never falls"), "falls": tr("falls")}
        return {**trends, "never rises": tr("never rises")}.get(self, self.value)

    @property
    def is_trend(self) -> bool:
        """Whether it compares each value of a range with the one before, and so has no right side."""
        return self[0] not in "<>"

    @property
    def is_strict(self) -> bool:
        return self in ("<", ">", "rises", "falls")

    @property
    def sign(self) -> int:
        """1 where the left side, or the later value, is to be the greater."""
        return 1 if self in (">", ">=", "rises", "never falls") else -1


@dataclass(frozen=True, slots=True)
class Optimisation(Ordered):
    table = "optimisations"
    name: str = ""
    maximises: bool = False
    goal: Goal = Goal.EXPRESSION
    formula: str = expression()
    option_id: int | None = link("options")
    simulation_id: int | None = link("fleet_simulations")
    measure: Measure = Measure.GCAF
    statistic: Statistic = Statistic.MEDIAN
    trials: int = 5000
    """Of the fleet simulation, for each point tried."""
    seed: int = 1
    effort: int = 2000
    """The most points at which the objective is worked out."""


@dataclass(frozen=True, slots=True)
class Variable(Ordered):
    table = "optimisation_variables"
    optimisation_id: int = owner("optimisations")
    parameter: str = expression()
    low: float | None = None
    high: float | None = None
    is_whole: bool = False
    is_log: bool = False
    found: float | None = None
    """By the last run."""


@dataclass(frozen=True, slots=True)
class Constraint(Ordered):
    table = "optimisation_constraints"
    optimisation_id: int = owner("optimisations")
    left: str = expression()
    relation: Relation = Relation.AT_MOST
    right: str = expression()
    over: str = expression()
    """The parameter at every value of which it must hold, or blank."""
    low: float | None = None
    high: float | None = None
    step: float | None = None
    """Blank for every whole number."""


@dataclass(frozen=True, slots=True)
class Candidate(Ordered):
    """Values that the user types, to see them beside the optimum. The search does not look at them."""

    table = "optimisation_candidates"
    optimisation_id: int = owner("optimisations")
    name: str = ""


@dataclass(frozen=True, slots=True)
class CandidateValue(Record):
    table = "optimisation_candidate_values"
    candidate_id: int = owner("optimisation_candidates")
    variable_id: int = owner("optimisation_variables")
    value: float = 0.0


@dataclass(frozen=True, slots=True)
class Run(Record):
    """The last run of an optimisation. Its point is in the variables: the best, or the nearest to feasible."""

    table = "optimisation_runs"
    optimisation_id: int = owner("optimisations")
    digest: str = ""
    """Of the inputs that it had."""
    was_cancelled: bool = False
    has_settled: bool = False
    evaluations: int = 0
    searched: float | None = None
    """The objective on the search's own trials."""
    objective: float | None = None
    """On a fleet simulation's full trials."""


@dataclass(frozen=True, slots=True)
class Improvement(Record):
    table = "optimisation_improvements"
    run_id: int = owner("optimisation_runs")
    evaluations: int = 0
    objective: float = 0.0


KINDS: tuple[type[Record], ...] = (Optimisation, Variable, Constraint, Candidate, CandidateValue, Run, Improvement)
