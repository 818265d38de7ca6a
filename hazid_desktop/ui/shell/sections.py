"""The pages of a study, in the order of the work. A new editor joins the window by an entry here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from hazid_desktop.study.event_trees import records as trees
from hazid_desktop.study.fault_trees import records as faults
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk import records as risk
from hazid_desktop.study.scenarios import records as scenarios
from hazid_desktop.study.worksheet import records as sheet
from hazid_desktop.study.worksheet.columns import Column
from hazid_desktop.ui.guidewords.coverage import CoveragePage
from hazid_desktop.ui.guidewords.page import GuidewordPage
from hazid_desktop.ui.lists.actions import actions_page
from hazid_desktop.ui.lists.columns import columns_page
from hazid_desktop.ui.lists.info import InfoPage
from hazid_desktop.ui.lists.parameters import parameters_page
from hazid_desktop.ui.risk.matrix_page import MatrixPage
from hazid_desktop.ui.risk.register_page import RegisterPage
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.worksheet.page import WorksheetPage
from hazid_desktop.ui.workspace import Workspace

Kinds = tuple[type[Record], ...]


@dataclass(frozen=True)
class Section:
    key: str
    group: str
    title: str
    make: Callable[[Workspace], Page]
    """Called when the page is first shown."""
    home_of: Kinds = ()
    """The records that are shown by going here."""
    also_edits: Kinds = ()
    """Undoing a change to one of these does not leave the page."""
    lists: type[Record] | None = None
    """Each record of this kind has a line of its own in the outline, by its `name`."""
    wants_details: bool = False
    key_number: int | None = None
    """With Alt, it goes here."""


def sections() -> Sequence[Section]:
    set_up, workshop, analysis = tr("Set-up"), tr("Workshop"), tr("Analysis")
    matrix = (risk.Matrix, risk.Level, risk.Rank, risk.MatrixCell, risk.Category, risk.SeverityMeaning)
    worksheet = (sheet.Node, sheet.Topic, sheet.Hazard, *sheet.ITEM_KINDS, sheet.Safeguard, sheet.Action)
    combination = (scenarios.ScenarioBasis, scenarios.Unit, scenarios.UnitGuideword, scenarios.Exclusion, scenarios.Scenario, scenarios.ScenarioPart)
    return (
        Section("info", set_up, tr("Study information"), InfoPage, (StudyInfo,)),
        Section("guidewords", set_up, tr("Guidewords"), GuidewordPage, (Guideword,), (StudyInfo, sheet.Topic)),
        Section("matrix", set_up, tr("Risk matrix"), MatrixPage, matrix),
        Section("columns", set_up, tr("Worksheet columns"), columns_page, (Column,)),
        Section(
            "worksheet",
            workshop,
            tr("Worksheet"),
            WorksheetPage,
            (*worksheet, sheet.CustomValue, risk.Rating),
            (Column,),
            key_number=1,
        ),
        Section("coverage", workshop, tr("Coverage"), CoveragePage, also_edits=(sheet.Topic,), key_number=2),
        Section("actions", workshop, tr("Actions"), actions_page, also_edits=(sheet.Action,), key_number=3),
        Section("register", workshop, tr("Risk register"), RegisterPage, key_number=4),
        Section("scenarios", analysis, tr("Scenarios"), _scenarios, combination, (Parameter,), key_number=6),
        Section(
            "event_trees",
            analysis,
            tr("Event trees"),
            _event_trees,
            (trees.EventTree, trees.Heading, trees.Outcome, trees.Branch, trees.EndState),
            (Parameter,),
            lists=trees.EventTree,
            key_number=7,
            wants_details=True,
        ),
        Section(
            "fault_trees",
            analysis,
            tr("Fault trees"),
            _fault_trees,
            (faults.FaultTree, faults.Event, faults.Input, faults.CommonCauseGroup),
            (Parameter,),
            lists=faults.FaultTree,
            key_number=8,
            wants_details=True,
        ),
        Section("parameters", analysis, tr("Parameters"), parameters_page, (Parameter,), key_number=9),
    )


def _scenarios(workspace: Workspace) -> Page:
    from hazid_desktop.ui.scenarios.page import ScenarioPage

    return ScenarioPage(workspace)


def _event_trees(workspace: Workspace) -> Page:
    from hazid_desktop.ui.event_tree.page import EventTreePage  # Keeps pyqtgraph out of start-up.

    return EventTreePage(workspace)


def _fault_trees(workspace: Workspace) -> Page:
    from hazid_desktop.ui.fault_tree.page import FaultTreePage

    return FaultTreePage(workspace)
