"""The pages of a study, in the order of the work. A new editor joins the window by an entry here."""

from collections.abc import Sequence
from dataclasses import dataclass
from pkgutil import resolve_name

from hazid_desktop.study.accidents import records as accidents
from hazid_desktop.study.bow_ties import records as bow_ties
from hazid_desktop.study.cases import records as cases
from hazid_desktop.study.casualties import records as casualties
from hazid_desktop.study.drawings import records as drawings
from hazid_desktop.study.event_trees import records as trees
from hazid_desktop.study.experts import records as experts
from hazid_desktop.study.fault_trees import records as faults
from hazid_desktop.study.fleets import records as fleets
from hazid_desktop.study.functions import records as functions
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.holes import records as holes
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks import records as leaks
from hazid_desktop.study.meetings import records as meetings
from hazid_desktop.study.optimisation import records as optimisation
from hazid_desktop.study.options import records as options
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts import records as parts
from hazid_desktop.study.rates import records as rates
from hazid_desktop.study.record import Record
from hazid_desktop.study.revisions import records as revisions
from hazid_desktop.study.risk import records as risk
from hazid_desktop.study.scenarios import records as scenarios
from hazid_desktop.study.societal import records as societal
from hazid_desktop.study.system import records as system
from hazid_desktop.study.uncertainty import records as uncertainty
from hazid_desktop.study.worksheet import records as sheet
from hazid_desktop.study.worksheet.columns import Column
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.workspace import Workspace

Kinds = tuple[type[Record], ...]


@dataclass(frozen=True)
class Section:
    key: str
    title: str
    page: str
    """Its class, as "module:name" within `ui`. Importing it only when it is first shown keeps start-up quick."""
    home_of: Kinds = ()
    """The records that are shown by going here."""
    also_edits: Kinds = ()
    """Undoing a change to one of these does not leave the page."""
    lists: type[Record] | None = None
    """Each record of this kind has a line of its own in the outline, by its `name`."""
    wants_details: bool = False
    key_number: int | None = None
    """With Alt, it goes here."""

    def make(self, workspace: Workspace) -> Page:
        page: Page = resolve_name(f"hazid_desktop.ui.{self.page}")(workspace)
        return page


def groups() -> dict[str, Sequence[Section]]:
    return {
        tr("Set-up"): _set_up(),
        tr("Workshop"): _workshop(),
        tr("Analysis"): _analysis(),
        tr("Evidence"): _evidence(),
        tr("Decision"): _decision(),
        tr("History"): _history(),
    }


def sections() -> Sequence[Section]:
    return [section for group in groups().values() for section in group]


_PARKED = tuple(kind for kind in meetings.KINDS if kind.table == "parked_items")
_WORKSHEET = (sheet.Node, sheet.Topic, sheet.Hazard, *sheet.ITEM_KINDS, sheet.Safeguard, sheet.Action)
_EVENT_TREES = (trees.EventTree, trees.Heading, trees.Outcome, trees.Branch, trees.EndState)
_FAULT_TREES = (faults.FaultTree, faults.Event, faults.Input, faults.CommonCauseGroup)


def _set_up() -> Sequence[Section]:
    matrix = (risk.Matrix, risk.Level, risk.Rank, risk.MatrixCell, risk.Category, risk.SeverityMeaning)
    team = tuple(kind for kind in meetings.KINDS if kind not in _PARKED)
    return (
        Section("info", tr("Study information"), "lists.info:InfoPage", (StudyInfo,)),
        Section("meetings", tr("Team and meetings"), "meetings.page:MeetingPage", team),
        Section(
            "guidewords", tr("Guidewords"), "guidewords.page:GuidewordPage", (Guideword,), (StudyInfo, sheet.Topic)
        ),
        Section("system", tr("System model"), "system.page:SystemPage", system.KINDS, wants_details=True),
        Section("drawings", tr("Drawings"), "drawings.page:DrawingPage", drawings.KINDS),
        Section("matrix", tr("Risk matrix"), "risk.matrix_page:MatrixPage", matrix),
        Section("columns", tr("Worksheet columns"), "lists.columns:columns_page", (Column,)),
    )


def _workshop() -> Sequence[Section]:
    worksheet = (*_WORKSHEET, sheet.CustomValue, risk.Rating, risk.LikelihoodSource)
    behind_bow_ties = (*worksheet, *_EVENT_TREES, *_FAULT_TREES, Parameter)
    return (
        Section(
            "worksheet", tr("Worksheet"), "worksheet.page:WorksheetPage", worksheet, (Column, *_PARKED), key_number=1
        ),
        Section("coverage", tr("Coverage"), "guidewords.coverage:CoveragePage", (), (sheet.Topic,), key_number=2),
        Section("bow_ties", tr("Bow-ties"), "bow_tie.page:BowTiePage", bow_ties.KINDS, behind_bow_ties, None, True, 3),
        Section(
            "barriers",
            tr("Barriers"),
            "tracing.barriers:BarrierPage",
            (),
            (sheet.Safeguard, *bow_ties.KINDS, Parameter),
        ),
        Section("actions", tr("Actions"), "actions.page:ActionPage", (), (sheet.Action,), key_number=4),
        Section("parking", tr("Parking lot"), "meetings.parking:ParkingPage", _PARKED),
        Section("register", tr("Risk register"), "risk.register_page:RegisterPage", (), (Parameter,), key_number=5),
    )


def _analysis() -> Sequence[Section]:
    numbers = (Parameter,)
    combination = (scenarios.ScenarioBasis, scenarios.Unit, scenarios.UnitGuideword, scenarios.Exclusion)
    combination_links = (*combination, scenarios.Scenario, scenarios.ScenarioPart)
    return (
        Section("scenarios", tr("Scenarios"), "scenarios.page:ScenarioPage", combination_links, numbers, key_number=6),
        Section(
            "event_trees",
            tr("Event trees"),
            "event_tree.page:EventTreePage",
            _EVENT_TREES,
            numbers,
            trees.EventTree,
            True,
            7,
        ),
        Section(
            "fault_trees",
            tr("Fault trees"),
            "fault_tree.page:FaultTreePage",
            _FAULT_TREES,
            numbers,
            faults.FaultTree,
            True,
            8,
        ),
        Section(
            "parameters",
            tr("Parameters"),
            "lists.parameters:parameters_page",
            numbers,
            wants_details=True,
            key_number=9,
        ),
        Section("functions", tr("Functions"), "functions.page:FunctionPage", functions.KINDS, numbers),
        Section("uncertainty", tr("Uncertainty"), "uncertainty.page:UncertaintyPage", uncertainty.KINDS, numbers),
        Section("cases", tr("Cases"), "cases.page:CasePage", cases.KINDS, numbers),
    )


def _evidence() -> Sequence[Section]:
    numbers = (Parameter,)
    return (
        Section("experts", tr("Expert judgement"), "experts.page:ExpertPage", experts.KINDS, numbers),
        Section("rates", tr("Bayesian rates"), "rates.page:RatePage", rates.KINDS, numbers),
        Section("accidents", tr("Accident records"), "accidents.page:AccidentPage", accidents.KINDS, numbers),
        Section("leaks", tr("Leak frequency"), "leaks.page:LeakPage", leaks.KINDS, numbers),
        Section("parts", tr("Parts count"), "parts.page:PartsPage", parts.KINDS, numbers),
        Section("holes", tr("Hole size"), "holes.page:HolePage", holes.KINDS, numbers),
    )


def _decision() -> Sequence[Section]:
    numbers = (Parameter,)
    return (
        Section("societal", tr("Risk and criteria"), "societal.page:SocietalPage", societal.KINDS, numbers),
        Section("casualties", tr("Accident history"), "casualties.page:CasualtyPage", casualties.KINDS, numbers),
        Section("options", tr("Control options"), "options.page:OptionPage", options.KINDS, numbers),
        Section("fleets", tr("Fleet simulation"), "fleets.page:FleetPage", fleets.KINDS, numbers),
        Section("optimisation", tr("Optimisation"), "optimisation.page:OptimisationPage", optimisation.KINDS, numbers),
    )


def _history() -> Sequence[Section]:
    return (
        Section("revisions", tr("Revisions"), "history.revisions:RevisionPage", revisions.KINDS),
        Section("log", tr("Change log"), "history.log:LogPage"),
    )
