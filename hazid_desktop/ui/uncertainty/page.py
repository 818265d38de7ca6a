"""The page of uncertainty: every result's spread, over the plots of the one at the cursor."""

from collections.abc import Callable
from enum import IntEnum
from functools import partial
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTabBar, QWidget

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control
from hazid_desktop.engines.uncertainty.sensitivity import Influence, Sensitivity, sensitivity
from hazid_desktop.engines.uncertainty.simulation import Result, simulate
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind, usual_targets
from hazid_desktop.engines.yielding import evidence_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import MatrixCell, Rank, Rating
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.edits import set_sampling
from hazid_desktop.study.uncertainty.records import Sampling
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.parameters.spread import is_uncertain
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.uncertainty import charts
from hazid_desktop.ui.uncertainty.settings import SamplingFields
from hazid_desktop.ui.uncertainty.tables import input_table, result_table
from hazid_desktop.ui.uncertainty.version import has_distribution, results_version
from hazid_desktop.ui.widgets.arranging import above
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip, Report
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.dialogs import show_notes
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.workspace import Workspace

T = TypeVar("T")
Tab = IntEnum("Tab", "HISTOGRAM CUMULATIVE CLASSES TORNADO CORRELATIONS INPUTS", start=0)

_CAUTIONS_SHOWN = 2


class UncertaintyPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Uncertainty"))
        self._with_parameters = False
        self._solvers = Solver(), Solver()
        """One for each calculation's thread."""
        self._influences_of: Target | None = None
        self.sampled: Calculation[dict[Target, Result]] = Calculation(self)
        self.influences: Calculation[Sensitivity] = Calculation(self)
        self.strip = CalculationStrip([self.sampled, self.influences], tr("Sampling…"))
        self.settings, self.plot, self.caution = SamplingFields(workspace), Plot(), Banner()
        self.results = RecordTable(workspace, result_table(workspace, self._results))
        self.inputs = RecordTable(workspace, input_table(workspace, self._inputs, self._rests_on_stand_ins))
        self._list_button = self.caution.add_button(tr("List all"))
        self._list_button.clicked.connect(self._list_cautions)
        self._arrange()
        self.set_commands(self._commands())
        for widget in (self.results, self.inputs, self.plot):
            self.add_context_menu(widget)
        self.sampled.changed.connect(self.refresh_if_shown)
        self.influences.changed.connect(self.refresh_if_shown)
        self.tabs.currentChanged.connect(self._show_chosen)
        self.results.selectionModel().currentRowChanged.connect(self._show_chosen)

    def refresh(self) -> None:
        super().refresh()
        study = self.study
        has_inputs = has_distribution(study) or bool(self._awaiting_evidence())
        if has_inputs:
            targets = usual_targets(study)
            if self._with_parameters or not targets:
                targets += [Target(TargetKind.PARAMETER, p.id) for p in study.all(Parameter) if is_uncertain(study, p)]
            work = self._work(0, lambda snapshot, report, solver: simulate(snapshot, targets, None, report, solver))
            self.sampled.ask((self._version(), targets), work)
        else:
            self.sampled.forget()
        self.turn_stack(self._stack, has_inputs, self.results if has_inputs else self.invitation.button)
        self.settings.refresh()
        self.results.set_stale(not self.sampled.is_fresh)
        self.results.refresh()
        self._show_cautions()
        self._show_chosen()

    def chosen(self) -> Record | None:
        if self.inputs.hasFocus() and self.inputs.current:
            return self.study.locate(self.inputs.current.record_id)
        target = self.results.current.target if self.results.current else None
        return self.study.locate(target.end_state_id or target.record_id) if target else None

    def panes(self) -> list[QWidget]:
        return [self.invitation.button, self.settings, self.results, self.tabs, self.inputs]

    def _arrange(self) -> None:
        purpose = tr(
            "Nothing in this study is uncertain yet. Under Parameters, choose a distribution for a parameter, or let "
            "it follow evidence. This page then shows how far every top gate, end state and likelihood may spread, "
            "and which input matters most."
        )
        self.invitation = Invitation(purpose, tr("Go to Parameters"))
        self.invitation.button.clicked.connect(lambda: self.workspace.page_requested.emit("parameters", None))
        self.tabs = QTabBar(expanding=False)
        self.tabs.setAccessibleName(tr("Plots of the result"))
        titles = tr("Histogram"), tr("Cumulative"), tr("Matrix classes"), tr("Tornado"), tr("Rank correlations")
        for title in (*titles, tr("Inputs")):
            self.tabs.addTab(title)
        self.instead, self._parts = Label(tone="muted"), QStackedWidget()
        self.instead.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.instead.setContentsMargins(80, 0, 80, 0)
        for part in (self.plot, self.inputs, self.instead):
            self._parts.addWidget(part)
        split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        split.addWidget(self.results)
        split.addWidget(above((self.tabs, 0), (self._parts, 1)))
        split.setSizes([750, 1250])
        self._stack = QStackedWidget()
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(above((self.settings, 0), (self.caution, 0), (split, 1)))
        self.column.addWidget(self._stack, 1)
        self.column.addWidget(self.strip)

    def _version(self) -> object:
        return results_version(self.study, Sampling, Rating, Rank, MatrixCell)

    def _work(self, thread: int, run: Callable[[Study, Report, Solver], T]) -> Callable[[Report], T]:
        snapshot, solver, memory_mb = self.study.snapshot(), self._solvers[thread], Preferences().memory_mb

        def work(report: Report) -> T:
            reached = [0.0]

            def progress(share: float) -> None:
                reached[0] = share
                report(share)

            solver.control = Control(memory_mb, lambda _share: report(reached[0]))
            return run(snapshot, progress, solver)

        return work

    def _results(self) -> list[Result]:
        return list((self.sampled.value or {}).values())

    def _inputs(self) -> list[Influence]:
        return self.influences.value.influences if self.influences.value else []

    def _rests_on_stand_ins(self) -> bool:
        return bool(self.influences.value and self.influences.value.stand_ins)

    def _cautions(self) -> list[str]:
        strays = dict.fromkeys(s.message(r.sampling.trials) for r in self._results() for s in r.strays)
        lost = (f"{result.name}: {result.cautions[-1]}" for result in self._results() if result.lost)
        tails = dict.fromkeys(f"⚠ {result.tail_caution}" for result in self._results() if result.tail_caution)
        blank = (
            tr("“{name}” has no value until its evidence is mended.", name=p.name) for p in self._awaiting_evidence()
        )
        return [*blank, *strays, *lost, *tails]

    def _awaiting_evidence(self) -> list[Parameter]:
        return [p for p in self.study.all(Parameter) if not p.value and evidence_of(self.study, p)]

    def _list_cautions(self) -> None:
        show_notes(self, self._cautions(), 10)

    def _show_cautions(self) -> None:
        cautions = self._cautions()
        text, more = "\n".join(cautions[:_CAUTIONS_SHOWN]), len(cautions) - _CAUTIONS_SHOWN
        if more > 0:
            text += " " + plural(more, "There is {n} more.", "There are {n} more.")
        if not text and self._results() and not any(result.inputs or result.fault for result in self._results()):
            text = tr("None of these results rests on a distribution. Use an uncertain parameter in a tree.")
        self._list_button.setVisible(more > 0)
        self.caution.say(self.sampled.error or text, is_error=bool(self.sampled.error))

    def _show_chosen(self) -> None:
        tab, result = Tab(self.tabs.currentIndex()), self.results.current
        target = result.target if result and result.inputs and tab >= Tab.TORNADO else None
        if target is None or target != self._influences_of:
            self.influences.forget()
        self._influences_of = target
        if target and self.sampled.is_fresh:  # Until then, the target's record may be gone.
            work = self._work(1, lambda snapshot, report, solver: sensitivity(snapshot, target, None, report, solver))
            self.influences.ask((self._version(), target), work)
        reason = self._why_no_plot(tab, result)
        self.instead.setText(reason)
        self._parts.setCurrentWidget(self.instead if reason else self.inputs if tab is Tab.INPUTS else self.plot)
        self.plot.show_chart(self._chart(tab, result) if result and not reason else Chart())
        self.plot.set_stale(not self._is_fresh())
        self.inputs.set_stale(not self._is_fresh())
        self.inputs.refresh()

    def _is_fresh(self) -> bool:
        return self.sampled.is_fresh and (self._influences_of is None or self.influences.is_fresh)

    def _why_no_plot(self, tab: Tab, result: Result | None) -> str:
        if result is None:
            return tr("There is no result to show.") if self.sampled.share is None else tr("Sampling…")
        if result.fault:
            return result.fault
        if tab is Tab.CLASSES and not result.classes:
            return tr(
                "Matrix classes need a frequency in the matrix's unit, and upper bounds on the classes. "
                "Choose a consequence, or an end state of a tree in that unit."
            )
        if tab is not Tab.CLASSES and not result.inputs:
            return tr("“{name}” rests on no distribution, so every trial gives its point value.", name=result.name)
        return self.influences.error

    def _chart(self, tab: Tab, result: Result) -> Chart:
        if tab < Tab.TORNADO:
            return (charts.histogram_chart, charts.cumulative_chart, charts.class_chart)[tab](result)
        draw = charts.correlation_chart if tab is Tab.CORRELATIONS else charts.tornado_chart
        return draw(result, self.influences.value) if self.influences.value else Chart()

    def _picture(self) -> Picture:
        if not (self._is_fresh() and self.plot.chart.series):
            raise InputError(tr("There is no plot yet. Wait, or mend what the page says."))
        return self.plot.picture()

    def _toggle_parameters(self) -> None:
        self._with_parameters = not self._with_parameters
        self.refresh()

    def _toggle_export(self) -> None:
        if kept := self.study.all(Sampling):
            self.workspace.edit(tr("Leave uncertainty out of exports"), lambda edit: edit.delete(kept[0]))
        else:
            self.workspace.edit(tr("Include uncertainty in exports"), set_sampling)

    def _commands(self) -> Commands:
        def turn(tab: Tab) -> Command:
            return Command(self.tabs.tabText(tab), partial(self.tabs.setCurrentIndex, tab), f"Ctrl+{tab + 1}")

        return [
            Command(
                tr("Show &parameters too"),
                self._toggle_parameters,
                "Ctrl+L",
                tr("Parameters too"),
                checked=lambda: self._with_parameters,
            ),
            Command(
                tr("Include in &exports"),
                self._toggle_export,
                button=tr("Include in exports"),
                checked=lambda: bool(self.study.count(Sampling)),
            ),
            Command(tr("&List the cautions"), self._list_cautions, applies=self._cautions),
            None,
            *map(turn, Tab),
            None,
            *picture_commands(self.workspace, self, self._picture),
            *self.strip.commands(),
            None,
        ]
