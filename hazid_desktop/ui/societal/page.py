"""The risk page: losses, basis and criteria in tabs, with the results and the F-N plot always in sight."""

from enum import IntEnum
from functools import partial
from typing import Any

from PySide6.QtWidgets import QSplitter, QStackedWidget, QWidget

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.societal.results import SocietalRisk, point_risk, watched
from hazid_desktop.engines.societal.spread import Spread, sample_risk
from hazid_desktop.study.casualties.records import AccidentHistory
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.edits import add_tree
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.societal import edits
from hazid_desktop.study.societal.records import (
    Criteria,
    KanekoGroup,
    Loss,
    LossKind,
    PersonGroup,
    RiskBasis,
    TreeShare,
)
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.societal import results, tables
from hazid_desktop.ui.societal.charts import fn_chart
from hazid_desktop.ui.societal.criteria import CriteriaPanel
from hazid_desktop.ui.widgets.arranging import above
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.expression_help import as_expression
from hazid_desktop.ui.widgets.form import FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Invitation, Page, Panel
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

Tab = IntEnum("Tab", "LOSSES BASIS CRITERIA SEQUENCES CURVE", start=0)

_LONGEST_NOTE = 600
"""In characters. The workbook has the whole of a longer one."""


class SocietalPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Ri&sk"))
        self.risk: SocietalRisk | None = None
        self.points: Calculation[SocietalRisk] = Calculation(self)
        self.spread: Calculation[Spread | None] = Calculation(self)
        self.strip = CalculationStrip([self.points, self.spread], tr("Working out the risk…"))
        self._solvers, self._edits = (Solver(), Solver()), 0

        def risk() -> SocietalRisk | None:
            return self.risk

        self.losses = RecordTable(workspace, tables.loss_table(workspace, risk))
        self.kinds = RecordTable(workspace, tables.kind_table(self.study), fits_rows=True)
        self.trees = RecordTable(workspace, tables.tree_table(self.study), fits_rows=True)
        self.groups = RecordTable(workspace, tables.group_table(workspace), fits_rows=True)
        self.persons = FormField(workspace, tr("Persons on board. Blank is the sum of the groups"), self._persons_entry)
        self.criteria = CriteriaPanel(workspace, risk)
        self.sequences = RecordTable(workspace, results.contributor_table(workspace, risk))
        self.steps = RecordTable(workspace, results.curve_table(workspace, risk))
        self.figures = RecordTable(workspace, results.figure_table(workspace, risk))
        self.plot = Plot()
        self.verdict, self.method, self.cautions = Label(), Label(size=0.92), Label(tone="caution", size=0.92)
        self._panes: list[list[QWidget]] = [
            [self.losses, self.kinds],
            [self.trees, self.persons, self.groups],
            [self.criteria.method, *self.criteria.tables],
            [self.sequences],
            [self.steps],
        ]
        self._arrange()
        self.set_commands(self._commands())
        for widget in (self.plot, *self.findChildren(RecordTable)):
            self.add_context_menu(widget)
        workspace.changed.disconnect(self.refresh_if_shown)
        workspace.changed.connect(self._edited)
        self.points.changed.connect(self.refresh_if_shown)
        self.spread.changed.connect(self.refresh_if_shown)
        self.tabs.turned.connect(self.refresh)

    @property
    def tab(self) -> Tab:
        return Tab(self.tabs.parts.currentIndex())

    def refresh(self) -> None:
        super().refresh()
        is_started = self._is_started()
        self.turn_stack(self._stack, is_started, self._panes[self.tab][0] if is_started else self.invitation.button)
        if is_started:
            self._calculate()
            self.criteria.refresh()
            for table in (self.figures, self.sequences, self.steps, self.criteria.fitted):
                table.set_stale(not self.points.is_fresh)
            self.losses.set_stale(self.points.is_cancelled)  # It would flicker under the typing otherwise.
            for table in self._tables():
                table.refresh()

    def reveal(self, record: Record) -> None:
        is_basis = isinstance(record, TreeShare | RiskBasis | PersonGroup)
        self.turn_to(
            Tab.BASIS if is_basis else Tab.CRITERIA if isinstance(record, Criteria | KanekoGroup) else Tab.LOSSES
        )
        key, column = record.id, None
        if isinstance(record, Loss):
            key, column = (
                record.end_state_id,
                1 + [None, *(k.id for k in self.study.all(LossKind))].index(record.kind_id),
            )
        elif isinstance(record, TreeShare):
            key, column = record.tree_id, 3
        elif isinstance(record, RiskBasis):
            self.persons.setFocus()
        for table in self._tables():
            if table.select(key, column):
                table.setFocus()

    def chosen(self) -> Record | None:
        row = table.current if (table := self._table_in_use()) else None
        return row if isinstance(row, Record) else None

    def panes(self) -> list[QWidget]:
        if not self._is_started():
            return [self.invitation.button]
        return [pane for pane in (*self._panes[self.tab], self.figures) if not pane.isHidden()]

    def turn_to(self, tab: Tab) -> None:
        self.tabs.setCurrentIndex(tab)
        self.refresh()
        self.setFocus()

    def _arrange(self) -> None:
        self.tabs, self._stack = PartTabs(self.workspace), QStackedWidget()
        basis = Panel(8)
        groups = tr("Time on board is the share of the year that one person spends there. Groups may be left out.")
        basis.fill(self.trees, self.persons, self.groups, Label(groups, "muted", size=0.92))
        for title, part in (
            (tr("Losses"), above((self.losses, 1), (above((self.kinds, 0), margin=8), 0))),
            (tr("Basis"), basis),
            (tr("Criteria"), self.criteria),
            (tr("Sequences"), self.sequences),
            (tr("F-N table"), self.steps),
        ):
            self.tabs.add_part(title, part)
        editor = QSplitter(childrenCollapsible=False)
        editor.addWidget(above((self.tabs, 0), (self.tabs.parts, 7), (self.figures, 4)))
        words = above((self.verdict, 0), (self.method, 0), (self.cautions, 0), spacing=4, margin=8)
        editor.addWidget(above((self.plot, 1), (words, 0)))
        editor.setSizes([590, 560])
        purpose = tr(
            "Is the risk tolerable? Give the end states of your event trees their fatalities, and this page finds the "
            "potential loss of life, individual risk and the F-N curve, and judges them against your criteria."
        )
        self.invitation = Invitation(purpose, tr("Add an event tree"))
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self._add_tree))
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(editor)
        self.column.addWidget(self._stack, 1)
        self.column.addWidget(self.strip)

    def _add_tree(self) -> None:
        self.workspace.reveal_requested.emit(self.workspace.edit(tr("Add event tree"), add_tree))

    def _is_started(self) -> bool:
        return any(map(self.study.count, (EventTree, AccidentHistory, Criteria, RiskBasis, PersonGroup)))

    def _edited(self) -> None:
        self._edits += 1
        self.refresh_if_shown()

    def _calculate(self) -> None:
        """Sampling waits for the point values, so that those follow each key."""
        study, (quick, slow) = self.study.snapshot(), self._solvers
        self.points.ask(self._edits, lambda report: point_risk(study, watched(quick, report)))
        if self.points.is_fresh:
            self.spread.ask(self._edits, lambda report: sample_risk(study, watched(slow, report), None, report))
        else:
            self.spread.forget()
        if self.points.is_fresh or self.points.error:
            self.risk = self.points.value and self.points.value.with_spread(self.spread.value)
            self._show(self.risk)
        self.plot.set_stale(not self.points.is_fresh)
        for label in (self.verdict, self.method):
            label.setEnabled(self.points.is_fresh)

    def _show(self, risk: SocietalRisk | None) -> None:
        self.plot.show_chart(fn_chart(risk) if risk else Chart())
        verdicts = (
            tr("{name}: {verdict}", name=name, verdict=words) for name, words in (risk.verdicts if risk else ())
        )
        self.verdict.say("\n".join(map(_shortened, verdicts)))
        fault = risk.criteria.fault if risk else self.points.error
        words = (risk and risk.criteria.words) or tr("To have the curves judged, choose ALARP borders under Criteria.")
        self.method.say(fault or words, "error" if fault else "muted")
        self.cautions.say(_shortened(" ".join([*(risk.cautions if risk else ()), self.spread.error]).strip()))

    def _persons_entry(self) -> Entry:
        entry = Entry(edits.basis_of(self.study).persons, tr("Set the persons on board"), edits.set_persons)
        return as_expression(self.workspace, entry)

    def _picture(self) -> Picture | None:
        if self._is_started() and not (self.points.is_fresh and self.spread.is_fresh):
            raise InputError(tr("The risk is not calculated yet. Wait, or mend what the page says."))
        return self.plot.picture() if self._is_started() else None

    def _tables(self) -> list[RecordTable[Any]]:
        return [pane for pane in self.panes() if isinstance(pane, RecordTable)]

    def _table_in_use(self) -> RecordTable[Any] | None:
        return next((table for table in self._tables() if table.hasFocus()), None)

    def _add(self, tab: Tab, table: RecordTable[Any]) -> None:
        self.turn_to(tab)
        table.add_row()

    def _commands(self) -> Commands:
        pictures = picture_commands(self.workspace, self, self._picture)
        add_kind, add_group = partial(self._add, Tab.LOSSES, self.kinds), partial(self._add, Tab.BASIS, self.groups)
        shown = (
            tr("Show &losses"),
            tr("Show &basis"),
            tr("Show &criteria"),
            tr("Show &sequences"),
            tr("Show &F-N table"),
        )
        return [
            Command(tr("New &kind of loss"), add_kind, "Ctrl+U", tr("+ Other loss"), self._is_started),
            Command(tr("New &group of people"), add_group, "Ctrl+G", tr("+ Group"), self._is_started),
            *row_commands(self._table_in_use)[1:],
            None,
            *(Command(text, partial(self.turn_to, Tab(at)), f"Ctrl+{at + 1}") for at, text in enumerate(shown)),
            None,
            *(Command(c.text.replace("&", ""), c.run, c.keys, c.button) for c in pictures),
            None,
            *self.strip.commands(),
        ]


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_NOTE else tr("{text}… The workbook has the rest.", text=text[:_LONGEST_NOTE])
