"""The page of risk control options: the ranking, over the chosen option's changes, costs and results."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QInputDialog, QSplitter, QStackedWidget, QTabWidget, QWidget

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control
from hazid_desktop.engines.options.best_set import BestSet, best_set
from hazid_desktop.engines.options.checks import lost_action
from hazid_desktop.engines.options.results import Appraisal, Appraiser, Combination, Ranking
from hazid_desktop.engines.options.wording import discounting_note
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.functions import records as functions
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.options import edits
from hazid_desktop.study.options.records import KINDS, Option, OptionChange
from hazid_desktop.study.record import Record
from hazid_desktop.study.societal.records import Loss, TreeShare
from hazid_desktop.study.worksheet.records import Action
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.options.charts import ranking_chart
from hazid_desktop.ui.options.forms import CriteriaForm, OptionForm
from hazid_desktop.ui.options.tables import SetRow, change_table, end_table, option_table, set_table
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.uncertainty.version import results_version
from hazid_desktop.ui.widgets.arranging import above
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip, Report
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.workspace import Workspace

T = TypeVar("T")


class OptionPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Options"))
        self._is_ranked = True
        self._option_id: int | None = None
        self.ranking: Calculation[Ranking] = Calculation(self)
        self.together: Calculation[Combination] = Calculation(self)
        self.best: Calculation[BestSet] = Calculation(self)
        calculations: list[Calculation[Any]] = [self.ranking, self.together, self.best]
        self._solvers = {calculation: Solver() for calculation in calculations}
        self.strip = CalculationStrip(calculations, tr("Working out the options…"))
        self.options = RecordTable(workspace, option_table(workspace, self.ranking, self._may_sort, self._delete))
        self.changes = RecordTable(workspace, change_table(workspace, self._option))
        self.ends = RecordTable(workspace, end_table(workspace, self._appraisal))
        self.sets = RecordTable(workspace, set_table(workspace, self._set_rows))
        self.form, self.criteria = OptionForm(workspace, self._option), CriteriaForm(workspace)
        self.plot, self.warning, self.set_note = Plot(), Banner(), Label(tone="muted", size=0.92)
        self.title = Label(bold=True, wrap=False)
        self._arrange()
        self.set_commands(self._commands())
        for widget in (self.options, self.changes, self.ends, self.sets, self.plot):
            self.add_context_menu(widget)
        for calculation in calculations:
            calculation.changed.connect(self.refresh_if_shown)
        self.tabs.currentChanged.connect(lambda at: self.title.setVisible(at < 2))
        self.options.selectionModel().currentRowChanged.connect(self._show_option)

    def refresh(self) -> None:
        has_options, budget = bool(self.study.count(Option)), edits.criteria_of(self.study).budget
        members = [option for option in self.study.all(Option) if option.is_combined]
        self._ask(self.ranking, has_options, lambda appraiser, report: appraiser.ranking(report))
        self._ask(self.together, bool(members), lambda appraiser, _report: appraiser.combination(members))
        self._ask(self.best, has_options and budget is not None, lambda a, report: best_set(a, budget or 0.0, report))
        self.turn_stack(self._stack, has_options, self.options if has_options else self.invitation.button)
        self.options.refresh()
        self.sets.refresh()
        for stale in (self.options, self.ends, self.plot):
            stale.set_stale(not self.ranking.is_fresh)
        self.sets.set_stale(any(each.value and not each.is_fresh for each in (self.together, self.best)))
        self.plot.show_chart(ranking_chart(self.ranking.value) if self.ranking.value else Chart())
        self._show_notes()
        self._show_option()
        super().refresh()

    def reveal(self, record: Record) -> None:
        if isinstance(record, Option):
            self.options.select(record.id)
        elif isinstance(record, OptionChange):
            self.options.select(record.option_id)
            self.tabs.setCurrentIndex(0)
            self.changes.select(record.id)

    def chosen(self) -> Record | None:
        if self.changes.hasFocus() and (change := self.changes.current):
            return edits.target_of(self.study, change) or change
        return self._option()

    def panes(self) -> list[QWidget]:
        return [self.invitation.button, self.options, self.changes, self.form, self.ends, self.sets, self.criteria]

    def _arrange(self) -> None:
        purpose = tr(
            "A risk control option changes parameters, or makes chosen failures less likely, at a cost. "
            "Each is worked out through the trees, and ranked by what it costs to avert one fatality."
        )
        self.invitation = Invitation(purpose, tr("Add an option"))
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self._add))
        definition = QSplitter(childrenCollapsible=False)
        definition.addWidget(self.changes)
        definition.addWidget(self.form)
        definition.setSizes([1100, 1000])
        self.set_note.setContentsMargins(8, 4, 8, 4)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.setAccessibleName(tr("Parts of the options"))
        self.title.setContentsMargins(8, 0, 10, 4)
        self.tabs.setCornerWidget(self.title)
        self.tabs.addTab(definition, tr("Changes and costs"))
        self.tabs.addTab(self.ends, tr("End states"))
        self.tabs.addTab(self.plot, tr("Chart"))
        self.tabs.addTab(above((self.sets, 1), (self.set_note, 0)), tr("Sets"))
        whole = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        whole.addWidget(above((self.criteria, 0), (self.options, 1)))
        whole.addWidget(self.tabs)
        whole.setSizes([1000, 1300])
        self._stack = QStackedWidget()
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(whole)
        self.column.addWidget(self._stack, 1)
        self.column.addWidget(self.warning)
        self.column.addWidget(self.strip)

    def _ask(self, calculation: Calculation[T], is_wanted: bool, work: Callable[[Appraiser, Report], T]) -> None:
        if not is_wanted:
            calculation.forget()
            return
        study, solver, memory_mb = self.study.snapshot(), self._solvers[calculation], Preferences().memory_mb

        def run(report: Report) -> T:
            reached = [0.0]

            def advance(share: float) -> None:
                reached[0] = share
                report(share)

            solver.control = Control(memory_mb, lambda _share: report(reached[0]))  # So Cancel reaches a long solve.
            return work(Appraiser(solver, study), advance)

        calculation.ask(results_version(self.study, *KINDS, *functions.KINDS, Loss, TreeShare), run)

    def _may_sort(self) -> bool:
        return self._is_ranked

    def _option(self) -> Option | None:
        """It stays chosen while the cursor is on the blank row below the list."""
        if current := self.options.current:
            self._option_id = current.id
        return self.study.find(Option, self._option_id) or next(iter(self.study.all(Option)), None)

    def _appraisal(self) -> Appraisal | None:
        return self.ranking.value.of(option.id) if self.ranking.value and (option := self._option()) else None

    def _set_rows(self) -> list[SetRow]:
        rows = [SetRow(tr("Ticked"), self.together.value)] if self.together.value else []
        if best := self.best.value:
            rows.append(SetRow(tr("Best within the budget") if best.is_exact else tr("Best found"), best.combination))
        return rows

    def _show_option(self) -> None:
        for part in (self.changes, self.ends, self.form):
            part.refresh()
        option, found, ranking = self._option(), self._appraisal(), self.ranking.value
        self.title.setText(excerpt(option.name, 50) if option else "")
        fault = (found.fault if found else "") or self.together.error or self.ranking.error
        caution = (lost_action(option) if option else "") or (ranking.base.fault if ranking else "")
        self.warning.say(fault or caution, is_error=bool(fault))

    def _show_notes(self) -> None:
        ranking, lines = self.ranking.value, [discounting_note()]
        if ranking and not ranking.base.fault:
            lines.insert(0, tr("Base PLL: {pll} per year.", pll=self.workspace.number(ranking.base.pll)))
        if ranking and any(each.stand_ins for each in ranking.appraisals):
            lines.append(tr("* Rests on stand-in numbers."))
        self.criteria.summary.say(" ".join(lines))
        adding = tr(
            "Each set is worked out through the trees. “If added up” is the sum of what its options save alone."
        )
        self.set_note.say(f"{adding}\n{self.best.value.method if self.best.value else self.best.error}".strip())

    def _name(self, option: Option) -> None:
        self.tabs.setCurrentIndex(0)
        self.options.setFocus()
        self.options.select(option.id, 0)

    def _add(self) -> None:
        self._name(self.workspace.edit(tr("Add option"), edits.add_option))

    def _from_action(self) -> None:
        if not (actions := self.study.all(Action)):
            raise InputError(tr("The study has no actions. Type one beside its hazard in the worksheet."))
        names = [edits.action_name(action) for action in actions]
        name, is_chosen = QInputDialog.getItem(self, tr("Option from an action"), tr("Action"), names, editable=False)
        if is_chosen:
            action = actions[names.index(name)]
            self._name(self.workspace.edit(tr("Add option"), lambda edit: edits.option_from_action(edit, action)))

    def _duplicate(self) -> None:
        if option := self._option():
            self._name(self.workspace.edit(tr("Duplicate option"), lambda edit: edits.duplicate_option(edit, option)))

    def _delete(self, edit: Edit, option: Option) -> None:
        said = [tr("Deleted option “{name}”.", name=option.name)]
        if option.action_id:
            said.append(tr("Action “{name}” has lost its link to it.", name=option.action_name))
        for other in self.study.where(Option, "against_id", option.id):
            said.append(tr("“{name}” was compared against it.", name=other.name))
        edit.delete(option)
        QTimer.singleShot(0, self, lambda: self.workspace.said.emit(" ".join(said)))  # After the name of the step.

    def _delete_row(self) -> None:
        (self.changes if self.changes.hasFocus() else self.options).delete_rows()

    def _action(self) -> Action | None:
        return self.study.find(Action, option.action_id) if (option := self._option()) else None

    def _tick_best(self) -> None:
        def tick(edit: Edit) -> None:
            for option in self.study.all(Option):
                edit.update(option, is_combined=option.id in best)

        best = {option.id for option in self.best.value.combination.options} if self.best.value else set()
        self.workspace.edit(tr("Tick the best set"), tick)

    def _toggle_order(self) -> None:
        self._is_ranked = not self._is_ranked
        self.refresh()

    def _turn_to(self, index: int) -> None:
        self.tabs.setCurrentIndex(index)
        (self.changes, self.ends, self.options, self.sets)[index].setFocus()

    def _picture(self) -> Picture:
        if not (self.ranking.is_fresh and self.plot.chart.series):
            raise InputError(tr("There is no result to draw yet. Wait, or mend what the page says."))
        return self.plot.picture()

    def _commands(self) -> Commands:
        option, reveal = self._option, self.workspace.reveal_requested.emit
        tabs = (tr("&Changes and costs"), tr("&End states"), tr("C&hart"), tr("Se&ts"))
        return [
            Command(tr("&Add option"), self._add, "Ctrl+Return|Ctrl+Enter|Ins", tr("+ Option")),
            Command(tr("Add &from an action…"), self._from_action, "Ctrl+Shift+A", tr("From an action…")),
            Command(tr("Du&plicate option"), self._duplicate, "Ctrl+D", tr("Duplicate"), option),
            Command(tr("&Delete row"), self._delete_row, "Ctrl+Del", tr("Delete row"), option),
            Command(tr("Show its act&ion"), lambda: reveal(self._action()), applies=self._action),
            None,
            Command(tr("In order of &rank"), self._toggle_order, "Ctrl+L", tr("By rank"), checked=self._may_sort),
            Command(
                tr("Tick the &best set"), self._tick_best, "Ctrl+B", tr("Tick the best set"), lambda: self.best.is_fresh
            ),
            None,
            *(Command(text, partial(self._turn_to, at), f"Ctrl+{at + 1}") for at, text in enumerate(tabs)),
            None,
            *picture_commands(self.workspace, self, self._picture),
            *self.strip.commands(),
            None,
        ]
