"""An open study: the outline, the page in the middle, its details, and the problems beneath."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.register import HeatCell
from hazid_desktop.study.edit import Step
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import FaultTree
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record, references
from hazid_desktop.study.scenarios.records import Unit
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.shell.outline import Outline, Place
from hazid_desktop.ui.shell.problems import ProblemList
from hazid_desktop.ui.shell.sections import groups, sections
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.tracing.pane import TracePane, can_explain, can_list_uses
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.worksheet.page import WorksheetPage
from hazid_desktop.ui.workspace import Workspace

_WIDE = 1700
"""From this width, in pixels at the ordinary text size, every page has room for its details."""


class StudyView(QWidget):
    page_changed = Signal()

    def __init__(self, workspace: Workspace, preferences: Preferences) -> None:
        super().__init__()
        self.workspace, self.study, self._preferences = workspace, workspace.study, preferences
        self.sections = {section.key: section for section in sections()}
        self.pages: dict[str, Page] = {}
        self.key = ""
        self._shown: dict[str, int] = {}
        self.outline = Outline(self.study, groups())
        self.problems = ProblemList(workspace)
        self.refusal, self._notice = Banner(), Label(tone="caution", size=0.92)
        self._notice.setContentsMargins(10, 3, 10, 0)
        self._stack, self._details = QStackedWidget(), QStackedWidget()
        middle = QWidget()
        column = QVBoxLayout(middle)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._notice)
        column.addWidget(self._stack, 1)
        column.addWidget(self.refusal)
        self._across, down = QSplitter(childrenCollapsible=False), QSplitter(Qt.Orientation.Vertical)
        for at, widget in enumerate((self.outline, middle, self._details)):
            self._across.addWidget(widget)
            self._across.setStretchFactor(at, widget is middle)
        self.restyle()
        down.addWidget(self._across)
        down.addWidget(self.problems)
        down.setSizes([750, 200])
        self._down = down
        self.trace: TracePane | None = None
        self.problems.hide()
        whole = QVBoxLayout(self)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(down)
        self.outline.chosen.connect(self._choose)
        self.outline.itemClicked.connect(lambda: self.page.setFocus())
        self.outline.itemActivated.connect(lambda: self.page.setFocus())
        workspace.changed.connect(self._refresh)
        workspace.refused.connect(self.refusal.say)
        workspace.reveal_requested.connect(self.reveal)
        workspace.page_requested.connect(self.show_in)
        workspace.filter_requested.connect(self._filter)
        self._refresh()

    @property
    def page(self) -> Page:
        return self.pages[self.key]

    def restyle(self) -> None:
        self._details.setMinimumWidth(min(scaled(250), 380))
        self._across.setSizes([scaled(165), max(self.width() - scaled(415), 900), scaled(250)])

    def open_first_page(self) -> None:
        kinds = {"worksheet": Node, "scenarios": Unit, "event_trees": EventTree, "fault_trees": FaultTree}
        self.go(next((key for key, kind in kinds.items() if self.study.count(kind)), "worksheet"))

    def go(self, key: str, *, focus: bool = True) -> None:
        if key not in self.pages:
            page = self.pages[key] = self.sections[key].make(self.workspace)
            page.showing.connect(lambda record: self._mark(key, record))
            self._stack.addWidget(page)
            if page.details:
                self._details.addWidget(page.details)
        if key != self.key:
            self.key = key
            self._show_details()
            self._stack.setCurrentWidget(self.page)
            self.refusal.say("")
            self.page_changed.emit()
        self.outline.mark((key, self._shown.get(key)))
        if focus:
            self.page.setFocus()

    def turn(self, step: int) -> None:
        keys = list(self.sections)
        self.go(keys[(keys.index(self.key) + step) % len(keys)])

    def reveal(self, record: Record | None) -> None:
        if home := next((key for key, section in self.sections.items() if type(record) in section.home_of), None):
            self.show_in(home, record)

    def show_in(self, key: str, record: Record | None) -> None:
        if self.workspace.finish_typing():
            self.go(key)
            if record:
                self.page.reveal(record)

    def show_step(self, step: Step) -> None:
        """After undo or redo, so that nothing changes out of sight."""
        here, everywhere = self.sections[self.key], {k for s in self.sections.values() for k in s.home_of}
        records = [change.record for change in step.changes if type(change.record) in everywhere]
        at_hand = [record for record in records if type(record) in (*here.home_of, *here.also_edits)]
        target = next(filter(None, (self.study.find(type(r), r.id) for r in at_hand or records)), None)
        if not at_hand and records:
            self.go(next(key for key, section in self.sections.items() if type(records[0]) in section.home_of))
        if target := target or (records and self._surviving_owner((at_hand or records)[0])) or None:
            self.page.reveal(target)

    def shows_details(self) -> bool:
        usual = self.sections[self.key].wants_details or self.window().width() >= scaled(_WIDE)
        return self._preferences.get(f"details/{self.key}", str(usual)) == "True"

    def toggle_details(self) -> None:
        self._preferences.set(f"details/{self.key}", not self.shows_details())
        self._show_details()

    def toggle_problems(self) -> None:
        self.problems.check()
        self.problems.setVisible(not self.problems.isVisible())
        (self.problems if self.problems.isVisible() else self.page).setFocus()

    def chosen(self) -> Record | None:
        """The record in the pane that is in use."""
        is_tracing = self.trace and self.trace.isAncestorOf(self.window().focusWidget() or self)
        return self.trace.chosen() if self.trace and is_tracing else self.page.chosen()

    def explain(self) -> None:
        if not ((record := self.chosen()) and can_explain(self.study, record)):
            raise InputError(tr("Choose a number first: a rating, an end state, a branch, a gate or a parameter."))
        self._trace_pane().explain(record)

    def show_uses(self) -> None:
        if not ((record := self.chosen()) and can_list_uses(self.study, record)):
            raise InputError(tr("Choose a safeguard, an action, a parameter, an event or an end state first."))
        self._trace_pane().show_uses(record)

    def _trace_pane(self) -> TracePane:
        if self.trace is None:
            self.trace = TracePane(self.workspace)
            self.trace.closed.connect(lambda: self.page.setFocus())
            self._down.insertWidget(1, self.trace)
            self._down.setSizes([600, 380, 200])
        return self.trace

    def focus_next_pane(self) -> None:
        panes = [
            pane for pane in (self.outline, *self.page.panes(), self.trace, self.problems) if pane and pane.isVisible()
        ]
        focused = QApplication.focusWidget() or self
        at = next(
            (at for at, pane in reversed(list(enumerate(panes))) if pane is focused or pane.isAncestorOf(focused)), -1
        )
        for pane in (*panes[at + 1 :], *panes[: at + 1]):
            pane.setFocus()
            if pane.hasFocus() or pane.isAncestorOf(QApplication.focusWidget() or self):
                return  # A panel without fields passes the focus on, to anywhere.

    def _surviving_owner(self, record: Record) -> Record | None:
        """Where a record was that is gone, unless the cursor is better left where it is."""
        if self.sections[self.key].lists is None:
            return None
        owners = (self.study.locate(getattr(record, ref.field)) for ref in references(type(record)) if ref.owns)
        return next(filter(None, owners), None)

    def _choose(self, place: Place) -> None:
        key, record_id = place
        if not self.workspace.finish_typing():
            self.outline.mark((self.key, self._shown.get(self.key)))
            return
        self.go(key, focus=False)
        if record := self.study.locate(record_id):
            self.page.reveal(record)
        self.outline.mark(place)

    def _mark(self, key: str, record: Record) -> None:
        self._shown[key] = record.id
        self.outline.refresh()
        self.outline.mark((key, record.id))

    def _show_details(self) -> None:
        if self.page.details:
            self._details.setCurrentWidget(self.page.details)
        self._details.setVisible(self.page.details is not None and self.shows_details())

    def _filter(self, heat: HeatCell) -> None:
        self.go("worksheet")
        if isinstance(self.page, WorksheetPage):
            self.page.show_heat_cell(heat)

    def _refresh(self) -> None:
        self.outline.refresh()
        self.refusal.say("")
        self._notice.say(self.study.only(StudyInfo).notice)
