"""The page of cases: what each changes, over the results side by side."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.cases.checks import lost_message
from hazid_desktop.engines.cases.results import Comparison, compare_cases
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control
from hazid_desktop.study.cases import edits
from hazid_desktop.study.cases.records import Case, CaseChange
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.ui.cases.charts import case_chart, most_changed
from hazid_desktop.ui.cases.tables import FIRST_CASE_COLUMN, case_table, change_table, result_table
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.uncertainty.version import results_version
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip, Report
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.workspace import Workspace


class CasePage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Cases"))
        self._only_changed, self._solver = False, Solver()
        self.comparison: Calculation[Comparison] = Calculation(self)
        self.strip = CalculationStrip([self.comparison], tr("Solving the cases…"))
        self.cases = RecordTable(workspace, case_table(self.study))
        self.changes = RecordTable(workspace, change_table(workspace, lambda: self._only_changed))
        self.results = RecordTable(workspace, result_table(workspace, self.comparison))
        self._tables: tuple[RecordTable[Any], ...] = (self.cases, self.changes, self.results)
        self.plot, self.warning = Plot(), Banner()
        self.plot_title = Label(bold=True)
        """It wraps, where the plot's own title would push the axes out of this narrow pane."""
        self._forget_button = self.warning.add_button(tr("Forget the change"))
        self._forget_button.clicked.connect(lambda: workspace.attempt(self._forget_lost))
        self._arrange()
        self.set_commands(self._commands())
        for widget in (*self._tables, self.plot):
            self.add_context_menu(widget)
        self.comparison.changed.connect(self.refresh_if_shown)
        self.results.selectionModel().currentRowChanged.connect(self._show_plot)

    def refresh(self) -> None:
        super().refresh()
        has_cases = bool(self.study.count(Case))
        if has_cases:
            study, solver, memory_mb = self.study.snapshot(), self._solver, Preferences().memory_mb

            def work(report: Report) -> Comparison:
                solver.control = Control(memory_mb)
                return compare_cases(study, solver, report)

            self.comparison.ask(results_version(self.study, Case, CaseChange), work)
        else:
            self.comparison.forget()
        self.turn_stack(self._stack, has_cases, self.changes if has_cases else self.invitation.button)
        self.results.set_stale(not self.comparison.is_fresh)
        had_results = bool(self.results.table.rows)
        for table in self._tables:
            table.refresh()
        if not had_results and self.comparison.value:
            self.results.select(next(iter(most_changed(self.comparison.value)), None))
        self._show_plot()
        lost = self._lost()
        said = f"{self.study.get(Case, lost.case_id).name}: {lost_message(lost)}" if lost else self._fault()
        self.warning.say(said)
        self._forget_button.setVisible(lost is not None)

    def reveal(self, record: Record) -> None:
        if isinstance(record, Case):
            self.cases.select(record.id)
        elif isinstance(record, CaseChange):
            at = [case.id for case in self.study.all(Case)].index(record.case_id)
            self.changes.select(record.parameter_id, FIRST_CASE_COLUMN + at)
        elif isinstance(record, Parameter):
            self.changes.select(record.id)

    def chosen(self) -> Record | None:
        if self.results.hasFocus() and (result := self.results.current):
            return self.study.locate(result.target.end_state_id or result.target.record_id)
        return self.cases.current if self.cases.hasFocus() else self.changes.current

    def panes(self) -> list[QWidget]:
        return [self.invitation.button, *self._tables]

    def _arrange(self) -> None:
        purpose = tr(
            "A case is a named set of changed parameters, such as fog or a better detector. The study's results are "
            "worked out for every case and compared with the base, which stays as it is."
        )
        self.invitation = Invitation(purpose, tr("Add a case"))
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self._add))
        hint = tr("Type a new value, or one such as name * 0.5. A blank cell keeps the base.")
        changes = _headed(tr("Changes"), hint, self.changes)
        results = _headed(tr("Results"), tr("The ratio is to the base."), self.results)
        cases = _headed(tr("Cases"), "", self.cases)
        self.plot_title.setContentsMargins(6, 4, 6, 4)
        column = QVBoxLayout(plotted := QWidget())
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.plot_title)
        column.addWidget(self.plot, 1)
        whole = QSplitter(childrenCollapsible=False)
        for top, bottom, heights in ((changes, results, [1000, 1000]), (cases, plotted, [1000, 1000])):
            side = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
            side.addWidget(top)
            side.addWidget(bottom)
            side.setSizes(heights)
            whole.addWidget(side)
        whole.setSizes([2400, 900])
        self._stack = QStackedWidget()
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(whole)
        self.column.addWidget(self._stack, 1)
        self.column.addWidget(self.warning)
        self.column.addWidget(self.strip)

    def _case(self) -> Case | None:
        """The one whose column holds the cursor, or else the one chosen in the list."""
        cases = self.study.all(Case)
        for table, width in ((self.changes, 1), (self.results, 2)):
            if table.hasFocus() and (at := (table.currentIndex().column() - FIRST_CASE_COLUMN) // width) >= 0:
                return cases[at] if at < len(cases) else None
        return self.cases.current

    def _name(self, case: Case) -> None:
        self.cases.setFocus()
        self.cases.select(case.id, 0)

    def _add(self) -> None:
        self._name(self.workspace.edit(tr("Add case"), edits.add_case))

    def _duplicate(self) -> None:
        if case := self._case():
            self._name(self.workspace.edit(tr("Duplicate case"), lambda edit: edits.duplicate_case(edit, case)))

    def _delete(self) -> None:
        if case := self._case():
            self.workspace.edit(tr("Delete case"), lambda edit: edit.delete(case))
            self.workspace.said.emit(tr("Deleted case “{name}”. Undo brings it back.", name=case.name))

    def _move(self, step: int) -> None:
        if case := self._case():
            self._name(case)
            self.cases.move_row(step)

    def _make_base(self) -> None:
        if case := self._case():
            self.workspace.edit(tr("Make case the base"), lambda edit: edits.make_base(edit, case))
            kept = self.study.get(Case, case.id).name
            message = tr("“{name}” is now the base. The old base is kept as “{kept}”.", name=case.name, kept=kept)
            self.workspace.said.emit(message)

    def _lost(self) -> CaseChange | None:
        return next((change for case in self.study.all(Case) for change in edits.lost_changes(self.study, case)), None)

    def _fault(self) -> str:
        """The first result that a case breaks."""
        if (found := self.comparison.value) and self.comparison.is_fresh:
            for case in found.cases:
                for target, result in found.by_case[case.id].items():
                    if result.fault and not found.base[target].fault:
                        return f"{case.name}: {result.fault}"
        return self.comparison.error

    def _forget_lost(self) -> None:
        if lost := self._lost():
            self.workspace.edit(tr("Forget change"), lambda edit: edit.delete(lost))

    def _toggle_changed(self) -> None:
        self._only_changed = not self._only_changed
        self.refresh()

    def _show_plot(self) -> None:
        found, result = self.comparison.value, self.results.current
        chart = case_chart(found, result.target) if found and result and result.target in found.base else Chart()
        self.plot_title.say(chart.title)
        self.plot.show_chart(replace(chart, shows_title=False))
        self.plot.set_stale(not self.comparison.is_fresh)

    def _picture(self) -> Picture:
        if not (self.comparison.is_fresh and self.results.current):
            raise InputError(tr("There is no result to draw yet. Wait, or mend what the page says."))
        return self.plot.picture(replace(self.plot.chart, shows_title=True))

    def _commands(self) -> Commands:
        case = self._case
        return [
            Command(tr("&Add case"), self._add, "Ctrl+Return|Ctrl+Enter|Ins", tr("+ Case")),
            Command(tr("Du&plicate case"), self._duplicate, "Ctrl+D", tr("Duplicate"), case),
            Command(tr("&Delete case"), self._delete, "Ctrl+Del", tr("Delete case"), case),
            Command(tr("Move &earlier"), lambda: self._move(-1), "Alt+Up", applies=case),
            Command(tr("Move &later"), lambda: self._move(1), "Alt+Down", applies=case),
            None,
            Command(tr("Make it the &base"), self._make_base, "Ctrl+B", tr("Make it the base"), case),
            Command(tr("&Forget the change of a deleted parameter"), self._forget_lost, applies=self._lost),
            Command(
                tr("&Only changed parameters"),
                self._toggle_changed,
                "Ctrl+L",
                tr("Only changed"),
                checked=lambda: self._only_changed,
            ),
            None,
            *picture_commands(self.workspace, self, self._picture),
            *self.strip.commands(),
            None,
        ]


def _headed(title: str, hint: str, table: QWidget) -> QWidget:
    whole, heading = QWidget(), Label(title, bold=True, wrap=False)
    heading.setContentsMargins(6, 4, 6, 4)
    grid = QGridLayout(whole)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setSpacing(0)
    grid.addWidget(heading, 0, 0)
    grid.addWidget(Label(hint, "muted", size=0.92), 0, 1)
    grid.addWidget(table, 1, 0, 1, 2)
    grid.setColumnStretch(1, 1)
    grid.setRowStretch(1, 1)
    return whole
