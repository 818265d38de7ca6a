"""The scenario page: set-up and results in tabs, over the counts."""

from collections.abc import Callable, Collection
from enum import IntEnum
from functools import partial
from typing import Any

from PySide6.QtWidgets import QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.scenarios import links
from hazid_desktop.engines.scenarios.model import Cell, Phase, combination
from hazid_desktop.engines.scenarios.results import Counts, count
from hazid_desktop.engines.scenarios.tree_links import start_tree
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import Matrix
from hazid_desktop.study.scenarios import edits
from hazid_desktop.study.scenarios.records import Exclusion, Scenario, ScenarioBasis, ScenarioPart, Unit, UnitGuideword
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.scenarios import results, set_up
from hazid_desktop.ui.scenarios.browser import Browser, linked_table
from hazid_desktop.ui.scenarios.importing import import_clipboard, import_file
from hazid_desktop.ui.scenarios.summary import Summary
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.arranging import beside, over_fields
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands, without_mnemonics
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.workspace import Workspace

Tab = IntEnum("Tab", "FACTORS STATISTICS PAIRS BROWSE COUNTS DRIVERS PLOT LINKED", start=0)


class ScenarioPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Scenarios"))
        study = self.study
        self.counts: Calculation[Counts] = Calculation(self)
        self.summary, self.browser, self.plot = Summary(workspace, self.counts), Browser(workspace), Plot()
        self.strip = CalculationStrip([self.counts, self.browser.found], tr("Counting the scenarios…"))
        self.units = RecordTable(workspace, set_up.unit_table(study))
        self.factors, self.statistics = (
            RecordTable(workspace, s) for s in set_up.guideword_tables(workspace, self._unit)
        )
        self.pairs = RecordTable(workspace, set_up.exclusion_table(study))
        self.by_cell = RecordTable(workspace, results.count_table(study, self.counts, self._browse_place))
        self.drivers = RecordTable(workspace, results.driver_table(study, self.counts, self._browse_driver))
        self.measures = RecordTable(workspace, results.measure_table(study, self.counts))
        self.linked = RecordTable(workspace, linked_table(workspace))
        self._tables: dict[Tab, list[RecordTable[Any]]] = {
            Tab.FACTORS: [self.factors, self.units],
            Tab.STATISTICS: [self.statistics, self.units],
            Tab.PAIRS: [self.pairs],
            Tab.BROWSE: [self.browser.table],
            Tab.COUNTS: [self.by_cell],
            Tab.DRIVERS: [self.drivers, self.measures],
            Tab.PLOT: [],
            Tab.LINKED: [self.linked],
        }
        self._arrange()
        self.set_commands(self._commands())
        turns = self.tabs.commands(self.turn_to)
        turns.append(Command(tr("The matrices"), self._focus_matrices, "Ctrl+M"))
        self.add_submenu(tr("Sho&w"), turns)
        for widget in (self.plot, *dict.fromkeys(table for tables in self._tables.values() for table in tables)):
            self.add_context_menu(widget)
        self.counts.changed.connect(self.refresh_if_shown)
        self.summary.chosen.connect(lambda phase, cell: self._browse(Phase(phase), (cell,)))
        self.tabs.turned.connect(self.refresh)
        self.units.selectionModel().currentRowChanged.connect(self._show_unit)

    def refresh(self) -> None:
        super().refresh()
        tab, model, has_units = Tab(self.tabs.currentIndex()), combination(self.study), bool(self.study.count(Unit))
        if model.faults or not has_units:
            self.counts.forget()
        else:
            self.counts.ask(model, partial(count, model))
        first: list[QWidget] = [*self._tables[tab], self.tabs]
        self.turn_stack(self._stack, has_units, first[0] if has_units else self.invitation.button)
        self.units.setVisible(tab <= Tab.STATISTICS)
        self.units.setMaximumWidth(scaled(370))
        self.summary.matrices.setVisible(tab is not Tab.PLOT)
        matrix = self.study.only(Matrix)
        self.fields["frequency"].set_label(results.with_unit(tr("Base frequency"), matrix.likelihood_unit))
        self.fields["severity"].set_label(results.with_unit(tr("Base severity"), matrix.severity_unit))
        self.units.refresh()
        self._show_unit()
        if tab is Tab.BROWSE:
            self.browser.refresh()
        elif tab > Tab.STATISTICS:
            for table in self._tables[tab]:
                table.set_stale(tab in (Tab.COUNTS, Tab.DRIVERS) and not self.counts.is_fresh)
                table.refresh()
        if tab is Tab.PLOT:
            self._show_plot()
        self.summary.refresh()

    def reveal(self, record: Record) -> None:
        if isinstance(record, ScenarioPart):
            record = self.study.get(Scenario, record.scenario_id)
        if isinstance(record, Scenario) and self.tabs.currentIndex() == Tab.BROWSE and self.browser.table.hasFocus():
            return
        tab = {Scenario: Tab.LINKED, Exclusion: Tab.PAIRS}.get(type(record), Tab.FACTORS)
        self.turn_to(Tab.STATISTICS if tab is Tab.FACTORS and self.tabs.currentIndex() == Tab.STATISTICS else tab)
        if isinstance(record, ScenarioBasis):
            self.fields["severity" if record.frequency and not record.severity else "frequency"].setFocus()
        elif isinstance(record, Unit | UnitGuideword):
            self.units.select(record.id if isinstance(record, Unit) else record.unit_id)
        self._tables[Tab(self.tabs.currentIndex())][0].select(record.id)

    def panes(self) -> list[QWidget]:
        fields = self.fields["frequency"], self.fields["serious_weight"]
        tables = (table for table in self._tables[Tab(self.tabs.currentIndex())] if table is not self.units)
        empty = [] if self.study.count(Unit) else [self.invitation.button]
        return [*empty, self.units, self.browser.phase, *tables, *fields, *self.summary.grids.values()]

    def turn_to(self, tab: int) -> None:
        self.tabs.setCurrentIndex(tab)
        self.refresh()
        self.setFocus()

    def add_unit(self) -> None:
        unit = self.workspace.edit(tr("Add unit"), edits.add_unit)
        self.reveal(unit)
        self.units.setFocus()
        self.units.select(unit.id, 0)

    def _arrange(self) -> None:
        labels = {
            "frequency": tr("Base frequency"),
            "severity": tr("Base severity"),
            "serious_weight": tr("Weight of a serious injury"),
            "slight_weight": tr("Weight of a slight injury"),
            "overall_rate": tr("Overall accidents per exposure"),
            "overall_harm": tr("Overall harm per accident"),
        }
        self.fields = {field: set_up.basis_field(self.workspace, label, field) for field, label in labels.items()}
        fields = [*self.fields.values()]
        product = tr(
            "A scenario's frequency is the base times each of its factors C, and its severity likewise with D."
        )
        pooled = tr("A blank overall figure is that of the whole unit. “Use statistics” clears typed factors.")
        self.tabs, self._stack = PartTabs(self.workspace), QStackedWidget()
        for title, part in (
            (tr("Factors"), over_fields(self.factors, fields[:2], product)),
            (tr("Statistics"), over_fields(self.statistics, fields[2:], pooled)),
            (tr("Impossible pairs"), self.pairs),
            (tr("Browse"), self.browser),
            (tr("Counts"), self.by_cell),
            (tr("Drivers and measures"), beside((self.drivers, 4), (self.measures, 3))),
            (tr("Plot"), self.plot),
            (tr("Linked"), self.linked),
        ):
            self.tabs.add_part(title, part)
        purpose = tr(
            "Scenario combination takes one guideword from each unit, such as road or weather, in every possible "
            "way. It ranks them all on the risk matrix, before and after measures."
        )
        self.invitation, editor = Invitation(purpose, tr("Add a unit")), QWidget()
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self.add_unit))
        column = QVBoxLayout(editor)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.tabs)
        column.addWidget(beside((self.units, 1), (self.tabs.parts, 2)), 1)
        column.addWidget(self.strip)
        column.addWidget(self.summary)
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(editor)
        self.column.addWidget(self._stack, 1)

    def _unit(self) -> Unit | None:
        return self.study.find(Unit, self.units.current.id) if self.units.current else None

    def _show_unit(self) -> None:
        self.factors.refresh()
        self.statistics.refresh()

    def _show_plot(self) -> None:
        counts = self.counts.value
        if counts is None or self.counts.is_fresh:
            self.plot.show_chart(results.scenario_chart(self.study, counts) if counts else Chart())
        self.plot.set_stale(not self.counts.is_fresh)

    def _picture(self) -> Picture:
        if not self.counts.is_fresh:
            raise InputError(tr("The scenarios are not counted yet. Wait, or mend what the page says."))
        self._show_plot()
        return self.plot.picture()

    def _focus_matrices(self) -> None:
        if self.tabs.currentIndex() == Tab.PLOT:
            self.turn_to(Tab.BROWSE)
        self.summary.grids[Phase.BEFORE].setFocus()

    def _browse(self, phase: Phase, cells: tuple[Cell, ...], holding: tuple[int, ...] = ()) -> None:
        self.browser.look_at(phase, cells, holding)
        self.turn_to(Tab.BROWSE)

    def _browse_place(self, place: results.Place) -> None:
        self._browse(list(Phase)[max(self.by_cell.currentIndex().column() - 1, 0) // 2], place[2])

    def _browse_driver(self, word: UnitGuideword) -> None:
        self._browse(Phase.BEFORE, results.worst_cells(self.study), (word.id,))

    def _table_in_use(self) -> RecordTable[Any] | None:
        tables = self._tables[Tab(self.tabs.currentIndex())] if self.study.count(Unit) else []
        return next((table for table in tables if table.hasFocus()), tables[0] if tables else None)

    def _scenario(self) -> list[int]:
        """The guidewords of the one at the cursor."""
        if self.linked.isVisible() and self.linked.current:
            return [key for key in links.guideword_ids(self.study, self.linked.current) if key]
        row = self.browser.table.current
        return list(row.before.guideword_ids) if row and self.browser.isVisible() else []

    def _commands(self) -> Commands:
        workspace = self.workspace

        def take_up(step: str, make: Callable[[Edit, Collection[int]], Record]) -> None:
            workspace.reveal_requested.emit(workspace.edit(step, lambda edit: make(edit, self._scenario())))

        def linked() -> Scenario | None:
            return links.taken_up(self.study).get(frozenset(self._scenario()))

        def rate() -> None:
            if scenario := linked():
                workspace.edit(tr("Rate as the scenario"), partial(links.rate_as_scenario, scenario=scenario))

        def overridden() -> list[UnitGuideword]:
            unit = self._unit() if self.units.isVisible() else None
            return list(filter(edits.overridden_factors, self.study.children(unit, UnitGuideword))) if unit else []

        def use_statistics() -> None:
            workspace.edit(tr("Use the statistics"), lambda edit: edits.use_statistics(edit, overridden()))

        send = partial(take_up, tr("Send scenario to the worksheet"), links.send_to_worksheet)
        tree = partial(take_up, tr("Start event tree"), start_tree)
        return [
            Command(tr("New uni&t"), self.add_unit, "Ctrl+U", tr("+ Unit")),
            *row_commands(self._table_in_use),
            None,
            Command(tr("&Import factors…"), lambda: import_file(workspace, self), "Ctrl+I", tr("Import factors…")),
            Command(tr("&Paste a table of factors"), lambda: import_clipboard(workspace, self), "Ctrl+Shift+V"),
            Command(tr("Use this unit's &statistics"), use_statistics, "", tr("Use statistics"), overridden),
            None,
            Command(tr("Send to the wor&ksheet"), send, "Ctrl+H", tr("To worksheet"), self._scenario),
            Command(tr("Start an &event tree"), tree, "Ctrl+T", tr("Event tree"), self._scenario),
            Command(tr("&Rate its hazard as the scenario"), rate, "Ctrl+R", applies=linked),
            Command(tr("&Load more scenarios"), self.browser.load_more, "Ctrl+L", applies=self.browser.has_more),
            Command(
                tr("&Go to the first fault"), self.summary.go_to_fault, "Ctrl+G", applies=self.summary.mend.isVisible
            ),
            None,
            *without_mnemonics(picture_commands(workspace, self, self._picture)),
            *self.strip.commands(),
            None,
        ]
