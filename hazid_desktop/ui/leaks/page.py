"""The leak-frequency page: steps and their points, each component's fit, and its convergence."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import partial
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QWidget

from hazid_desktop.engines.leaks.chain import Fitted, Stage, components, fit_stages, stages
from hazid_desktop.engines.leaks.following import yield_of
from hazid_desktop.exchange.leak_library import add_from_library
from hazid_desktop.exchange.leak_table import ReadPoints
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, plural, tr
from hazid_desktop.study.leaks import edits
from hazid_desktop.study.leaks.records import LeakModel, LeakPoint, LeakStep, LeakYield
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.leaks import charts, importing, results, set_up
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.arranging import above, beside
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip, Report
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.dialogs import show_notes
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands, without_mnemonics
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable, chosen_or_last, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.workspace import Workspace

Tab = IntEnum("Tab", "DATA RESULTS CONVERGENCE SETTINGS", start=0)


class LeakPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Leaks"))
        self.fits: Calculation[list[Fitted]] = Calculation(self)
        """The chosen component after each of its steps."""
        self.strip, self.fault = CalculationStrip([self.fits], tr("Fitting…")), Banner()
        self.component, self.after = Choice(tr("Component")), Choice(tr("After step"))
        self.steps = RecordTable(workspace, set_up.step_table(self.study))
        self.points, self.accident_points = (
            RecordTable(workspace, s) for s in set_up.point_tables(workspace, self._step)
        )
        self.results = RecordTable(
            workspace, results.result_table(workspace, self._shown, self._is_last), fits_rows=True
        )
        self.convergence = RecordTable(workspace, results.convergence_table(self._shown), fits_rows=True)
        self.plots = {tab: Plot() for tab in (Tab.DATA, Tab.RESULTS, Tab.CONVERGENCE)}
        self.settings = set_up.Settings(workspace)
        self._arrange()
        self.set_commands(self._commands())
        turns = self.tabs.commands(self.turn_to)
        self.add_submenu(tr("Sho&w"), turns)
        for widget in (*self.plots.values(), *self.findChildren(RecordTable)):
            self.add_context_menu(widget)
        for signal in (self.fits.changed, self.component.activated, self.after.activated):
            signal.connect(self.refresh_if_shown)
        self.tabs.turned.connect(self.refresh)
        self.steps.selectionModel().currentRowChanged.connect(self._show_points)
        self.convergence.selectionModel().currentRowChanged.connect(self._show_plot)
        for table in (self.points, self.accident_points):
            table.chosen.connect(lambda point: self._look_at(point.component))

    def refresh(self) -> None:
        super().refresh()
        has_steps = bool(self.study.count(LeakStep))
        self.turn_stack(self._stack, has_steps, self.panes()[0])
        self._ask(self.component.value)
        self.steps.setFixedHeight(scaled(74 + 25 * min(self.study.count(LeakStep), 5)))
        self.steps.refresh()
        self._show_points()
        self.settings.refresh()
        for table in (self.results, self.convergence):
            table.set_stale(not self.fits.is_fresh)
            table.refresh()
        shown = self._shown()
        self.fault.say(shown.fault() if shown and self.fits.is_fresh else "")
        self._show_plot()

    def reveal(self, record: Record) -> None:
        if isinstance(record, LeakPoint | LeakYield):
            self._look_at(record.component)
        if isinstance(record, LeakYield):
            self.after.setCurrentIndex(0)
            self.turn_to(Tab.RESULTS)
            self.results.select(record.size)
        elif isinstance(record, LeakModel):
            self.turn_to(Tab.SETTINGS)
        elif isinstance(record, LeakPoint | LeakStep):
            self.turn_to(Tab.DATA)
            self.steps.select(record.step_id if isinstance(record, LeakPoint) else record.id)
            if self.points.select(record.id):
                self.points.setFocus()

    def chosen(self) -> Record | None:
        if self.results.isVisible() and self._is_last() and (row := self.results.current):
            link = yield_of(self.study, row[0].component, row[1])
            return self.study.find(Parameter, link.parameter_id) if link else None
        return (self.points.current if self.points.hasFocus() else self._step()) if self.steps.isVisible() else None

    def panes(self) -> list[QWidget]:
        if not self.study.count(LeakStep):
            return [self.invitation.button]
        parts: list[list[QWidget]] = [
            [self.steps, self.accident_points if self._points.currentIndex() else self.points],
            [self.results],
            [self.convergence],
            [self.settings],
        ]
        return [*parts[self.tabs.currentIndex()], self.component]

    def turn_to(self, tab: int) -> None:
        self.tabs.setCurrentIndex(tab)
        self.refresh()
        self.setFocus()

    def add_step(self) -> None:
        step = self.workspace.edit(tr("Add step"), edits.add_step)
        self.reveal(step)
        self.steps.select(step.id, 0)

    def _arrange(self) -> None:
        self.tabs, self._stack = PartTabs(self.workspace), QStackedWidget()
        self.tabs.setDrawBase(False)
        self._points = QStackedWidget()
        self._points.addWidget(self.points)
        self._points.addWidget(self.accident_points)
        meaning = tr(
            "Predictive: the frequency in one more plant. Fitted line: the trend alone. A parameter is the lognormal "
            "that matches the predictive, and its point value is the mean, not the median."
        )
        note = Label(meaning, "muted", size=0.92)
        note.setContentsMargins(6, 0, 6, 4)
        data = beside((self._points, 2), (self.plots[Tab.DATA], 3))
        for title, part in (
            (tr("Data"), above((self.steps, 0), (data, 1), spacing=4)),
            (tr("Results"), above((self.plots[Tab.RESULTS], 1), (self.results, 0), (note, 0), spacing=4)),
            (tr("Convergence"), above((self.convergence, 0), (self.plots[Tab.CONVERGENCE], 1), spacing=4)),
            (tr("Priors and sampler"), self.settings),
        ):
            self.tabs.add_part(title, part)
        top, row = QWidget(), QHBoxLayout()
        top.setLayout(row)
        row.setContentsMargins(0, 4, 6, 0)
        row.addWidget(self.tabs, 3)
        for choice, stretch in ((self.component, 1), (self.after, 2)):
            row.addWidget(Label(choice.accessibleName(), "muted", wrap=False))
            row.addWidget(choice, stretch)
        purpose = tr(
            "The leak-frequency model fits how often a component leaks against the size of the leak. Start from "
            "generic data, and update it step by step with data that are closer to your plant."
        )
        self.invitation = Invitation(purpose, tr("Add a step"))
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self.add_step))
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(above((top, 0), (self.tabs.parts, 1), (self.strip, 0), (self.fault, 0), spacing=4))
        self.column.addWidget(self._stack, 1)

    def _ask(self, wanted: object) -> None:
        self.component.offer([(name, fold(name)) for name in components(self.study)], wanted)
        name, model = self.component.currentText(), edits.model_of(self.study)
        found = stages(self.study, name)
        earlier = [(stage.step.name, stage.step.id) for stage in found[:-1]]
        self.after.offer([(tr("The last"), None), *earlier], self.after.value)
        if found:
            self.fits.ask((name, found, model), partial(_fit_each, name, found, model))
        else:
            self.fits.forget()

    def _look_at(self, component: str) -> None:
        if component and fold(component) != self.component.value:
            self._ask(fold(component))
            self.refresh()

    def _chain(self) -> list[Fitted]:
        """Up to the step that is chosen."""
        chain = self.fits.value or []
        return next((chain[: at + 1] for at, one in enumerate(chain) if one.step.id == self.after.value), chain)

    def _shown(self) -> Fitted | None:
        return chain[-1] if (chain := self._chain()) else None

    def _is_last(self) -> bool:
        return self.after.value is None

    def _step(self) -> LeakStep | None:
        return chosen_or_last(self.steps)

    def _show_points(self) -> None:
        step = self._step()
        self._points.setCurrentIndex(bool(step and step.takes_accidents))
        self.points.refresh()
        self.accident_points.refresh()

    def _plot(self) -> Plot:
        return self.plots.get(Tab(self.tabs.currentIndex()), self.plots[Tab.RESULTS])

    def _show_plot(self) -> None:
        plot, chain = self._plot(), self._chain()
        if not chain:
            plot.show_chart(Chart())
        elif plot is self.plots[Tab.CONVERGENCE]:
            plot.show_chart(charts.trace_chart(chain[-1], max(self.convergence.currentIndex().row(), 0)))
        else:
            plot.show_chart(charts.fit_chart(chain))
        plot.set_stale(not self.fits.is_fresh)

    def _picture(self) -> Picture:
        if not self.fits.is_fresh:
            raise InputError(tr("There is no fit to draw yet. Add points, or wait for it."))
        return self._plot().picture()

    def _fill(self, name: str, add: Callable[[Edit, LeakStep], object]) -> None:
        """Fills the chosen step where it is empty, and otherwise a new one after it: one source is one update."""

        def change(edit: Edit) -> LeakStep:
            step = self._step()
            if step is None or step.takes_accidents or self.study.children(step, LeakPoint):
                step = edits.add_step(edit, name, step)
            add(edit, step)
            return step

        step = self.workspace.edit(tr("Add points"), change)
        self.reveal(step)
        count = len(self.study.children(step, LeakPoint))
        self.workspace.said.emit(
            plural(count, "Added {n} point to “{step}”.", "Added {n} points to “{step}”.", step=step.name)
        )

    def _take(self, read: ReadPoints | None, source: str = "") -> None:
        def add(edit: Edit, step: LeakStep) -> None:
            edits.add_points(edit, edit.update(step, source=step.source or source), read.points if read else ())

        if read:
            self._fill(source, add)
            show_notes(self, read.notes)

    def _import(self) -> None:
        if found := importing.from_file(self.workspace, self):
            self._take(*found)

    def _from_library(self) -> None:
        dialog = importing.LibraryDialog(self, components(self.study))
        if dialog.exec():
            chosen, names = dialog.data_set, dialog.components
            self._fill(chosen.name, lambda edit, step: add_from_library(edit, step, chosen, names))
        dialog.deleteLater()

    def _table_in_use(self) -> RecordTable[Any] | None:
        if not self.steps.isVisible():
            return None
        return next((table for table in (self.points, self.accident_points) if table.hasFocus()), self.steps)

    def _commands(self) -> Commands:
        return [
            Command(tr("New s&tep"), self.add_step, "Ctrl+T", tr("+ Step")),
            *row_commands(self._table_in_use),
            None,
            Command(tr("Add from the &library…"), self._from_library, "Ctrl+L", tr("Library…")),
            Command(tr("&Import points…"), self._import, "Ctrl+I", tr("Import points…")),
            Command(tr("&Paste a table of points"), lambda: self._take(importing.from_clipboard(self)), "Ctrl+Shift+V"),
            None,
            *without_mnemonics(picture_commands(self.workspace, self, self._picture)),
            *self.strip.commands(),
            None,
        ]


def _fit_each(component: str, found: Sequence[Stage], model: LeakModel, report: Report) -> list[Fitted]:
    chain = []
    for count in range(len(found)):
        report(count / len(found))
        chain.append(fit_stages(component, found[: count + 1], model))
    return chain
