"""The optimisation page: the set-up and the results of one optimisation, in tabs."""

from collections.abc import Callable
from dataclasses import replace
from enum import IntEnum
from functools import partial
from typing import Any

from PySide6.QtWidgets import QApplication, QHBoxLayout, QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.optimisation import standings
from hazid_desktop.engines.optimisation.checks import set_up_problems
from hazid_desktop.engines.optimisation.digest import digest_of
from hazid_desktop.engines.optimisation.keeping import keep_as_option
from hazid_desktop.engines.optimisation.objective import objective_stand_ins
from hazid_desktop.engines.optimisation.running import Outcome, optimise, store_outcome
from hazid_desktop.engines.optimisation.standings import Entrant, Standing
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.optimisation import edits
from hazid_desktop.study.optimisation.records import Candidate, Constraint, Optimisation, Run
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.optimisation import charts, tables
from hazid_desktop.ui.optimisation.settings import Settings
from hazid_desktop.ui.widgets.arranging import above, beside
from hazid_desktop.ui.widgets.background import CancelledError, run_with_progress
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label, Tone
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.workspace import Workspace

Tab = IntEnum("Tab", "SET_UP RESULTS", start=0)


class OptimisationPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Optimisation"))
        self._chosen_id: int | None = None
        self.judged: Calculation[dict[int, Standing]] = Calculation(self)
        self.strip = CalculationStrip([self.judged], tr("Checking the candidates…"))
        self.chooser, self.settings = Choice(tr("Optimisation")), Settings(workspace, self.chosen)
        self.variables = RecordTable(workspace, tables.variable_table(self.study, self.chosen))
        self.constraints = RecordTable(workspace, tables.constraint_table(self.study, self.chosen))
        entrants = tables.entrant_table(workspace, self.chosen, lambda: self.judged.value or {})
        self.entrants = RecordTable(workspace, entrants, fits_rows=True)
        self.checks = RecordTable(workspace, tables.check_table(self._standing), fits_rows=True)
        self._tables: list[list[RecordTable[Any]]] = [[self.variables, self.constraints], [self.entrants, self.checks]]
        self.range_plot, self.progress_plot = Plot(), Plot()
        self.advice, self.verdict = Label(size=0.92), Label()
        self._arrange()
        self.set_commands(self._commands())
        for widget in (self.range_plot, self.progress_plot, *self._tables[0], *self._tables[1]):
            self.add_context_menu(widget)
        self.judged.changed.connect(self.refresh_if_shown)
        self.tabs.turned.connect(self.refresh)
        self.chooser.activated.connect(self._choose)
        self.entrants.selectionModel().currentRowChanged.connect(self._show_standing)
        self.checks.selectionModel().currentRowChanged.connect(self._show_range)

    @property
    def tab(self) -> Tab:
        return Tab(self.tabs.parts.currentIndex())

    def chosen(self) -> Optimisation | None:
        return self.study.find(Optimisation, self._chosen_id) or next(iter(self.study.all(Optimisation)), None)

    def refresh(self) -> None:
        super().refresh()
        optimisation = self.chosen()
        self.turn_stack(
            self._stack, bool(optimisation), self._tables[self.tab][0] if optimisation else self.invitation.button
        )
        if optimisation:
            self.chooser.offer([(each.name, each.id) for each in self.study.all(Optimisation)], optimisation.id)
            (self._show_set_up, self._show_results)[self.tab](optimisation)

    def reveal(self, record: Record) -> None:
        self._chosen_id = getattr(record, "optimisation_id", record.id)
        self.turn_to(Tab.RESULTS if isinstance(record, Run | Candidate) else Tab.SET_UP)
        for table in self._tables[self.tab]:
            if table.select(record.id):
                table.setFocus()

    def panes(self) -> list[QWidget]:
        if self.chosen() is None:
            return [self.invitation.button]
        return [*self._tables[self.tab], self.chooser, *([self.settings] if self.tab is Tab.SET_UP else [])]

    def turn_to(self, tab: Tab) -> None:
        self.tabs.setCurrentIndex(tab)
        self.refresh()
        self.setFocus()

    def add_optimisation(self) -> None:
        self.reveal(self.workspace.edit(tr("Add optimisation"), edits.add_optimisation))
        self.settings.name.setFocus()
        self.settings.name.box.selectAll()

    def delete_optimisation(self) -> None:
        if optimisation := self.chosen():
            self.workspace.edit(tr("Delete optimisation"), lambda edit: edit.delete(optimisation))

    def run(self) -> None:
        if (optimisation := self.chosen()) is None:
            return
        if reason := self.workspace.document.read_only_reason:
            raise InputError(reason)
        snapshot = self.study.snapshot()

        def search(report: Callable[[float], None]) -> Outcome:
            return optimise(snapshot, optimisation, partial(_goes_on, report))

        if outcome := run_with_progress(self, tr("Searching… Cancel keeps the best so far."), search):
            self.workspace.edit(tr("Run optimisation"), lambda edit: store_outcome(edit, outcome))
            self.reveal(self.study.children(optimisation, Run)[0])

    def keep(self) -> None:
        if entrant := self._entrant():
            option = self.workspace.edit(tr("Keep as an option"), lambda edit: keep_as_option(edit, entrant))
            self.workspace.said.emit(tr("Kept as the control option “{name}”.", name=option.name))

    def _arrange(self) -> None:
        self.tabs, self._stack = PartTabs(self.workspace), QStackedWidget()
        plots = beside((self.range_plot, 3), (self.progress_plot, 2))
        for title, parts in (
            (tr("Set-up"), [(self.settings, 0), (self.variables, 2), (self.constraints, 3), (self.advice, 0)]),
            (tr("Results"), [(self.verdict, 0), (self.entrants, 0), (self.checks, 0), (plots, 1)]),
        ):
            self.tabs.add_part(title, above(*parts, spacing=4))
        for label in (self.advice, self.verdict):
            label.setContentsMargins(8, 6, 8, 6)
        purpose = tr(
            "Find the values of chosen parameters that make a measure or a rule most cost-effective, or that make "
            "PLL or any expression least, within bounds and constraints."
        )
        self.invitation, editor = Invitation(purpose, tr("Add an optimisation")), QWidget()
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self.add_optimisation))
        head, column = QHBoxLayout(), QVBoxLayout(editor)
        head.setContentsMargins(0, 4, 8, 0)
        head.addWidget(self.tabs, 3)
        head.addWidget(self.chooser, 2)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(head)
        column.addWidget(self.tabs.parts, 1)
        column.addWidget(self.strip)
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(editor)
        self.column.addWidget(self._stack, 1)

    def _choose(self) -> None:
        if self.workspace.finish_typing() and isinstance(key := self.chooser.value, int):
            self._chosen_id = key
        self.refresh()

    def _show_set_up(self, optimisation: Optimisation) -> None:
        for part in (self.settings, self.variables, self.constraints):
            part.refresh()
        if problems := set_up_problems(self.study, optimisation):
            self.advice.say(str(problems[0]), "error")
        else:
            self.advice.say(tr("Ready to run. A range without a step is checked at every whole number."), "muted")

    def _show_results(self, optimisation: Optimisation) -> None:
        study, run = self.study, standings.run_of(self.study, optimisation)
        entered = [(entrant, standings.point_of(study, entrant)) for entrant in standings.entrants(study, optimisation)]
        question = digest_of(study, optimisation.id), entered, study.children(optimisation, Constraint)
        self.judged.ask(question, partial(standings.standings, study.snapshot(), optimisation))
        is_stale = bool(run and standings.is_stale(study, run))
        star = tr("A star marks a value that rests on stand-ins.") if objective_stand_ins(study, optimisation) else ""
        if run:
            standing = (self.judged.value or {}).get(run.id) if self.judged.is_fresh else None
            tone: Tone = "caution" if is_stale or run.was_cancelled else "error" if run.objective is None else "ink"
            self.verdict.say(f"{standings.verdict(study, run, standing)} {star}", tone)
        else:
            self.verdict.say(tr("Not run yet. Press Run, or type a candidate of your own below.") + f" {star}", "muted")
        self.progress_plot.show_chart(charts.progress_chart(study, optimisation))
        self.progress_plot.set_stale(is_stale)
        self.progress_plot.setVisible(bool(self.progress_plot.chart.series))
        for stale in (self.entrants, self.checks, self.range_plot):
            stale.set_stale(not self.judged.is_fresh)
        self.entrants.refresh()
        self._show_standing()

    def _entrant(self) -> Entrant | None:
        entered = standings.entrants(self.study, optimisation) if (optimisation := self.chosen()) else []
        current = self.entrants.current if self.tab is Tab.RESULTS else None
        return next((e for e in entered if current and e.id == current.id), next(iter(entered), None))

    def _standing(self) -> Standing | None:
        return (self.judged.value or {}).get(entrant.id) if (entrant := self._entrant()) else None

    def _show_standing(self) -> None:
        self.checks.refresh()
        self.checks.setVisible(bool(self.checks.table.rows))
        self._show_range()

    def _show_range(self) -> None:
        optimisation, first, check = self.chosen(), self._standing(), self.checks.current
        constraint = charts.telling_constraint(self.study, optimisation) if optimisation else None
        if check and check.constraint.over and self.checks.hasFocus():
            constraint = check.constraint
        others = [standing for standing in (self.judged.value or {}).values() if standing is not first]
        chart = charts.constraint_chart(self.study, constraint, [first, *others]) if constraint and first else Chart()
        self.range_plot.show_chart(chart)
        self.range_plot.setVisible(bool(chart.series))

    def _table_in_use(self) -> RecordTable[Any] | None:
        shown, focus = self._tables[self.tab], QApplication.focusWidget() or self
        return next((table for table in shown if table.isAncestorOf(focus)), shown[0]) if self.chosen() else None

    def _picture(self, plot: Plot) -> Picture | None:
        return plot.picture() if plot.isVisible() and plot.chart.series else None

    def _commands(self) -> Commands:
        def has_one() -> bool:
            return self.chosen() is not None

        copy, save = picture_commands(self.workspace, self, partial(self._picture, self.progress_plot))
        pictures = picture_commands(self.workspace, self, partial(self._picture, self.range_plot))
        return [
            Command(tr("New &optimisation"), self.add_optimisation, "Ctrl+U", tr("+ Optimisation")),
            Command(tr("Delete optimisation"), self.delete_optimisation, applies=has_one),
            *row_commands(self._table_in_use),
            None,
            Command(tr("&Run"), self.run, "Ctrl+R", tr("Run"), has_one),
            Command(
                tr("&Keep as an option"), self.keep, "Ctrl+K", tr("Keep as an option"), lambda: bool(self._entrant())
            ),
            None,
            Command(tr("Show &set-up"), partial(self.turn_to, Tab.SET_UP), "Ctrl+1"),
            Command(tr("Show r&esults"), partial(self.turn_to, Tab.RESULTS), "Ctrl+2"),
            None,
            *(replace(command, text=command.text.replace("&", "")) for command in pictures),
            replace(copy, text=tr("Copy progress as picture"), keys="", button=""),
            replace(save, text=tr("Save picture of progress…"), keys="", button=""),
            None,
            *self.strip.commands(),
        ]


def _goes_on(report: Callable[[float], None], share: float) -> bool:
    try:
        report(share)
    except CancelledError:
        return False
    return True
