"""The fleet simulation page: simulations with their results, the fleets, and the simulations side by side."""

from enum import IntEnum
from functools import partial
from typing import Any

from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QTabBar, QWidget

from hazid_desktop.engines.fleets.results import Result, simulate
from hazid_desktop.engines.fleets.ships import fleet_fault, ships_of
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fleets import edits
from hazid_desktop.study.fleets.records import DrawnFleet, DrawnShip, ShipColumn, Simulation
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.fleets import charts, tables
from hazid_desktop.ui.fleets.importing import import_ships, paste_ships
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.arranging import above, beside
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.labels import Label, tip
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable, chosen_or_last, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.workspace import Workspace

Tab = IntEnum("Tab", "SIMULATIONS FLEETS COMPARISON", start=0)

_VIEWS = (charts.histogram_chart, charts.cumulative_chart, charts.size_chart)
_MOST_CAUTIONS = 4


class FleetPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("F&leet"))
        self.results: Calculation[dict[int, Result]] = Calculation(self)
        self.strip = CalculationStrip([self.results], tr("Simulating the fleet…"))
        self.simulations = RecordTable(workspace, tables.simulation_table(self.study))
        self.statistics = RecordTable(workspace, tables.statistics_table(workspace, self.result))
        self.fleets = RecordTable(workspace, tables.fleet_table(self.study))
        self.ships = RecordTable(workspace, tables.ship_table(self.study, self._fleet))
        self.columns = RecordTable(workspace, tables.column_table(self.study, self._fleet))
        self.comparison = RecordTable(
            workspace, tables.comparison_table(workspace, self._compared, lambda row: self.reveal(row.simulation))
        )
        self._tables: list[list[RecordTable[Any]]] = [
            [self.simulations, self.statistics],
            [self.fleets, self.ships, self.columns],
            [self.comparison],
        ]
        self.plots, self.notes = [Plot() for _ in Tab], [Label(size=0.92) for _ in Tab]
        self.verdict, self.cautions = Label(bold=True), Label(tone="caution", size=0.92)
        self._edits = 0
        self._known: dict[int, Result] = {}
        """The results since the latest edit, by simulation."""
        self._arrange()
        self.set_commands(self._commands())
        for widget in (*self.plots, *(table for shown in self._tables for table in shown)):
            self.add_context_menu(widget)
        workspace.changed.disconnect(self.refresh_if_shown)
        workspace.changed.connect(self._edited)
        self.results.changed.connect(self.refresh_if_shown)
        self.tabs.turned.connect(self.refresh)
        self.views.currentChanged.connect(self._show_chosen)
        for table in (self.simulations, self.fleets):
            table.selectionModel().currentRowChanged.connect(self._show_chosen)

    @property
    def tab(self) -> Tab:
        return Tab(self.tabs.parts.currentIndex())

    def result(self) -> Result | None:
        """Of the chosen simulation. It is from before the latest edit, unless `results` is fresh."""
        simulation = chosen_or_last(self.simulations)
        return (self.results.value or {}).get(simulation.id) if simulation else None

    def refresh(self) -> None:
        super().refresh()
        is_started = self._is_started()
        self.turn_stack(self._stack, is_started, self._tables[self.tab][0] if is_started else self.invitation.button)
        self._tables[self.tab][0].refresh()
        self._show_chosen()

    def reveal(self, record: Record) -> None:
        self.turn_to(Tab.FLEETS if isinstance(record, DrawnFleet | DrawnShip | ShipColumn) else Tab.SIMULATIONS)
        if isinstance(record, DrawnShip | ShipColumn):
            self.fleets.select(record.fleet_id)
        for table in self._tables[self.tab]:
            if table.select(record.id):
                table.setFocus()

    def chosen(self) -> Record | None:
        return self._fleet() if self.tab is Tab.FLEETS else chosen_or_last(self.simulations)

    def panes(self) -> list[QWidget]:
        shown: list[QWidget] = [table for table in self._tables[self.tab] if not table.isHidden()]
        return shown if self._is_started() else [self.invitation.button]

    def turn_to(self, tab: Tab) -> None:
        self.tabs.setCurrentIndex(tab)
        self.refresh()
        self.setFocus()

    def add_simulation(self) -> None:
        self.reveal(simulation := self.workspace.edit(tr("Add simulation"), edits.add_simulation))
        self.simulations.select(simulation.id, 0)

    def add_fleet(self) -> None:
        self.reveal(fleet := self.workspace.edit(tr("Add fleet"), edits.add_fleet))
        self.fleets.select(fleet.id, 0)

    def _arrange(self) -> None:
        self.tabs, self._stack = PartTabs(self.workspace), QStackedWidget()
        self.views = QTabBar(expanding=False)
        self.views.setAccessibleName(tr("Plots"))
        for title in (tr("Histogram"), tr("Cumulative"), tr("By persons on board")):
            self.views.addTab(title)
        for label in (self.verdict, self.cautions, *self.notes):
            label.setContentsMargins(8, 4, 8, 4)
        self.verdict.setContentsMargins(8, 8, 8, 4)
        numbers = above((self.statistics, 1), (self.cautions, 0), (self.notes[0], 0))
        results = beside((numbers, 2), (above((self.views, 0), (self.plots[0], 1)), 1))
        results.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        self.simulations.setMinimumHeight(scaled(190))
        ships = beside((self.ships, 5), (self.columns, 2), (self.plots[1], 5))
        for title, part in (
            (tr("Simulations"), above((self.simulations, 3), (self.verdict, 0), (results, 5))),
            (tr("Fleets"), above((self.fleets, 1), (self.notes[1], 0), (ships, 3))),
            (tr("Side by side"), above((self.comparison, 4), (self.notes[2], 0), (self.plots[2], 5))),
        ):
            self.tabs.add_part(title, part)
        purpose = tr(
            "A measure that is worth its cost on one ship may not be on another. A simulation draws ships from a "
            "fleet, and all other numbers from their distributions, to find what an option costs per fatality averted."
        )
        self.invitation = Invitation(purpose, tr("Add a fleet"))
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self.add_fleet))
        editor = above((self.tabs, 0), (self.tabs.parts, 1), (self.strip, 0))
        editor.setContentsMargins(0, 4, 0, 0)
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(editor)
        self.column.addWidget(self._stack, 1)

    def _is_started(self) -> bool:
        return bool(self.study.count(Simulation) or self.study.count(DrawnFleet))

    def _edited(self) -> None:
        self._edits, self._known = self._edits + 1, {}
        self.refresh_if_shown()

    def _fleet(self) -> DrawnFleet | None:
        return chosen_or_last(self.fleets)

    def _compared(self) -> list[Result]:
        found = self.results.value or {}
        return [found[simulation.id] for simulation in self.study.all(Simulation) if simulation.id in found]

    def _show_chosen(self) -> None:
        is_stale = False
        if self.tab is not Tab.FLEETS:
            chosen = [*filter(None, [chosen_or_last(self.simulations)])]
            wanted = [*self.study.all(Simulation)] if self.tab is Tab.COMPARISON else chosen
            self.results.ask((self._edits, wanted), partial(_simulate, self.study.snapshot(), wanted, self._known))
            is_stale = not self.results.is_fresh
        for stale in (self.statistics, self.comparison, self.plots[self.tab]):
            stale.set_stale(is_stale)
        for table in self._tables[self.tab][self.tab is not Tab.COMPARISON :]:
            table.refresh()
        self.plots[self.tab].show_chart(Chart())  # Redrawing a like chart would leave its legend in the corner.
        self.plots[self.tab].show_chart((self._show_result, self._show_fleet, self._show_comparison)[self.tab]())

    def _show_result(self) -> Chart:
        if (result := self.result()) is None:
            first = tr("Add a simulation above, and give it a control option and a fleet.")
            self.verdict.say(tr("Not simulated yet.") if self.study.count(Simulation) else first, "muted")
            for label in (self.cautions, self.notes[0]):
                label.say("")
            return Chart()
        self.verdict.say(
            result.fault or result.verdict, "muted" if not self.results.is_fresh else "error" if result.fault else "ink"
        )
        more = len(cautions := result.cautions) - _MOST_CAUTIONS
        rest = [plural(more, "The workbook has {n} more caution.", "The workbook has {n} more cautions.")] * (more > 0)
        self.cautions.say("\n".join([*cautions[:_MOST_CAUTIONS], *rest]))
        words = [tr("“Above” is the share of trials over the threshold, which is set under Control options.")]
        if count := len(result.stand_ins):
            words.append(plural(count, "All of this rests on {n} stand-in.", "All of this rests on {n} stand-ins."))
        self.notes[0].say("" if result.fault else " ".join(words), "muted")
        self.notes[0].setToolTip(tip(", ".join(sorted(result.stand_ins))))
        return _VIEWS[self.views.currentIndex()](result)

    def _show_fleet(self) -> Chart:
        words = tr("Each trial draws one ship, in proportion to its count, and gives its numbers to the parameters.")
        fault = fleet_fault(self.study, fleet.id) if (fleet := self._fleet()) else ""
        if is_listed := bool(fleet and fleet.list_id):
            words = tr("Each trial draws one ship of the fleet list, which is kept under Accident history.")
        self.ships.setVisible(not is_listed)
        self.columns.setVisible(not is_listed or bool(self.columns.table.rows))
        self.notes[1].say(fault or words, "error" if fault else "muted")
        return charts.fleet_chart(fleet.name, ships_of(self.study, fleet.id)) if fleet and not fault else Chart()

    def _show_comparison(self) -> Chart:
        words = tr("Each is judged by its median GCAF. Enter shows one, with its cautions. A star marks a stand-in.")
        self.notes[2].say(words, "muted")
        return charts.comparison_chart(self._compared())

    def _picture(self) -> Picture | None:
        if self.tab is not Tab.FLEETS and not self.results.is_fresh:
            raise InputError(tr("The simulation has not finished. Wait, or calculate again."))
        return self.plots[self.tab].picture() if self.plots[self.tab].chart.series else None

    def _table_in_use(self) -> RecordTable[Any] | None:
        shown = self._tables[self.tab]
        return next((table for table in shown if table.hasFocus()), shown[0]) if self._is_started() else None

    def _next_view(self) -> None:
        self.views.setCurrentIndex((self.views.currentIndex() + 1) % self.views.count())

    def _commands(self) -> Commands:
        def for_fleet(text: str, bring: Any, keys: str, button: str = "") -> Command:
            def run() -> None:
                bring(self.workspace, self, tables.needed(self._fleet()))

            return Command(text, run, keys, button, lambda: self.tab is Tab.FLEETS)

        pictures = picture_commands(self.workspace, self, self._picture)
        return [
            Command(tr("New &simulation"), self.add_simulation, "Ctrl+U", tr("+ Simulation")),
            Command(tr("New &fleet"), self.add_fleet, "Ctrl+Shift+L", tr("+ Fleet")),
            for_fleet(tr("&Import ships…"), import_ships, "Ctrl+Shift+I", tr("Import ships…")),
            for_fleet(tr("&Paste ships"), paste_ships, "Ctrl+Shift+V"),
            None,
            *row_commands(self._table_in_use),
            None,
            Command(tr("Show si&mulations"), partial(self.turn_to, Tab.SIMULATIONS), "Ctrl+1"),
            Command(tr("Show f&leets"), partial(self.turn_to, Tab.FLEETS), "Ctrl+2"),
            Command(tr("Show side &by side"), partial(self.turn_to, Tab.COMPARISON), "Ctrl+3"),
            Command(tr("Ne&xt plot"), self._next_view, "Ctrl+4", applies=lambda: self.tab is Tab.SIMULATIONS),
            None,
            *(Command(c.text.replace("&", ""), c.run, c.keys, c.button) for c in pictures),
            None,
            *self.strip.commands(),
        ]


def _simulate(study: Study, wanted: list[Simulation], known: dict[int, Result], report: Progress) -> dict[int, Result]:
    """Adds to `known`, which belongs to this state of the study."""
    missing = [simulation for simulation in wanted if simulation.id not in known]
    for at, simulation in enumerate(missing):
        known[simulation.id] = simulate(study, simulation, between(report, at / len(missing), (at + 1) / len(missing)))
    return dict(known)
