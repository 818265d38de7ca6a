"""Random edits, previews, undo, redo, Save As and reopening. Each area of the study has its rules in `rules/`."""

from hypothesis import settings

from tests.store.rules.accidents import AccidentsRules
from tests.store.rules.bow_ties import BowTieRules
from tests.store.rules.cases import CasesRules
from tests.store.rules.casualties import CasualtiesRules
from tests.store.rules.drawings import DrawingRules
from tests.store.rules.event_trees import EventTreeRules
from tests.store.rules.experts import ExpertsRules
from tests.store.rules.fault_trees import FaultTreeRules
from tests.store.rules.fleets import FleetsRules
from tests.store.rules.functions import FunctionsRules
from tests.store.rules.holes import HolesRules
from tests.store.rules.leaks import LeaksRules
from tests.store.rules.meetings import MeetingRules
from tests.store.rules.optimisation import OptimisationRules
from tests.store.rules.options import OptionsRules
from tests.store.rules.parts import PartsRules
from tests.store.rules.rates import RatesRules
from tests.store.rules.revisions import RevisionRules
from tests.store.rules.risk import RiskRules
from tests.store.rules.scenarios import ScenarioRules
from tests.store.rules.societal import SocietalRules
from tests.store.rules.system import SystemRules
from tests.store.rules.uncertainty import UncertaintyRules
from tests.store.rules.worksheet import WorksheetRules


class StudyMachine(
    WorksheetRules,
    RiskRules,
    EventTreeRules,
    FaultTreeRules,
    ScenarioRules,
    BowTieRules,
    SystemRules,
    MeetingRules,
    DrawingRules,
    RevisionRules,
    CasesRules,
    UncertaintyRules,
    ExpertsRules,
    RatesRules,
    AccidentsRules,
    LeaksRules,
    PartsRules,
    HolesRules,
    SocietalRules,
    CasualtiesRules,
    OptionsRules,
    FunctionsRules,
    FleetsRules,
    OptimisationRules,
):
    pass


TestStudyMachine = StudyMachine.TestCase
TestStudyMachine.settings = settings(max_examples=settings().max_examples // 3, stateful_step_count=25)
