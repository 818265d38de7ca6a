"""The records of scenario combination."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, expression, link, owner


class Group(StrEnum):
    ROUTE = "route"
    INTERNAL = "internal"
    EXTERNAL = "external"
    NON_ROUTINE = "non-routine"

    @property
    def label(self) -> str:
        return {
            "route": tr("Route"),
            "internal": tr("Internal"),
            "external": tr("External"),
            "non-routine": tr("Non-routine"),
        }[self]


@dataclass(frozen=True, slots=True)
class ScenarioBasis(Record):
    """What the factors multiply. A study has at most one, made with its first unit."""

    table = "scenario_basis"
    frequency: str = expression()
    severity: str = expression()
    serious_weight: str = expression()
    """Equivalent fatalities for one serious injury."""
    slight_weight: str = expression()
    overall_rate: str = expression()
    """Accidents per exposure, against which a guideword's statistics are set. Blank: that of its whole unit."""
    overall_harm: str = expression()
    """Equivalent fatalities per accident, likewise."""


@dataclass(frozen=True, slots=True)
class Unit(Ordered):
    """A routine scenario takes one guideword from each routine unit. A non-routine guideword stands alone."""

    table = "scenario_units"
    name: str = ""
    group: Group = Group.ROUTE
    is_controllable: bool = False


@dataclass(frozen=True, slots=True)
class UnitGuideword(Ordered):
    table = "scenario_guidewords"
    unit_id: int = owner("scenario_units")
    name: str = ""
    frequency_factor: str = expression()
    """Blank where it is derived from the statistics below."""
    severity_factor: str = expression()
    accidents: float | None = None
    exposure: float | None = None
    deaths: float | None = None
    serious_injuries: float | None = None
    slight_injuries: float | None = None
    stand_in: bool = False
    source: str = ""


@dataclass(frozen=True, slots=True)
class Exclusion(Ordered):
    """Two guidewords, of different routine units, that cannot occur together. With one unset it rules out nothing."""

    table = "scenario_exclusions"
    first_id: int | None = owner("scenario_guidewords", None)
    second_id: int | None = owner("scenario_guidewords", None)
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Scenario(Record):
    """One scenario that the user has taken up. All others are counted, and never stored."""

    table = "scenarios"
    hazard_id: int | None = link("hazards")
    tree_id: int | None = link("event_trees")
    parameter_id: int | None = link("parameters")
    """Follows the scenario's frequency, and is the tree's initiating frequency."""


@dataclass(frozen=True, slots=True)
class ScenarioPart(Ordered):
    table = "scenario_parts"
    scenario_id: int = owner("scenarios")
    guideword_id: int | None = link("scenario_guidewords")
    name: str = ""
    """The guideword's last name, to say what was lost when it is deleted."""
