"""The hole-size page: laws, effect distances and the risk that they give, in tabs."""

from enum import IntEnum
from functools import partial
from typing import Any

from PySide6.QtWidgets import QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.holes import readings
from hazid_desktop.engines.holes.risk import OutcomeRisk, hole_risks
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.holes import edits
from hazid_desktop.study.holes.records import Effect, EffectPoint, HoleComponent, HoleRange, MeasuredHole
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.holes import charts, tables
from hazid_desktop.ui.widgets.arranging import beside
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.expression_help import name_suggestions
from hazid_desktop.ui.widgets.form import FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands, without_mnemonics
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable, chosen_or_last, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

Tab = IntEnum("Tab", "LAWS DISTANCES RISK", start=0)


class HolePage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Hole &size"))
        self.risks: Calculation[list[OutcomeRisk]] = Calculation(self)
        self.strip = CalculationStrip([self.risks], tr("Integrating over the diameter…"))
        self.components = RecordTable(workspace, tables.component_table(workspace))
        self.holes = RecordTable(workspace, tables.hole_table(self.study, self._component))
        self.ranges = RecordTable(workspace, tables.range_table(workspace, self._component))
        self.effects = RecordTable(workspace, tables.effect_table(self.study))
        self.points = RecordTable(workspace, tables.point_table(self.study, self._effect))
        self.results = RecordTable(workspace, tables.risk_table(workspace, lambda: self.risks.value or []))
        self.diameter = FormField(workspace, tr("Parameter that is the diameter, in mm"), self._diameter_entry)
        self._tables: list[list[RecordTable[Any]]] = [
            [self.components, self.holes, self.ranges],
            [self.effects, self.points],
            [self.results],
        ]
        self.plots, self.profile = [Plot() for _ in Tab], Plot()
        self.notes = [Label(size=0.92) for _ in Tab]
        self._edits = 0
        self._arrange()
        self.set_commands(self._commands())
        for widget in (*self.plots, self.profile, *(table for shown in self._tables for table in shown)):
            self.add_context_menu(widget)
        workspace.changed.disconnect(self.refresh_if_shown)
        workspace.changed.connect(self._edited)
        self.risks.changed.connect(self.refresh_if_shown)
        self.tabs.turned.connect(self._turned)
        for table, *_ in self._tables:
            table.selectionModel().currentRowChanged.connect(self._show_chosen)

    @property
    def tab(self) -> Tab:
        return Tab(self.tabs.parts.currentIndex())

    def refresh(self) -> None:
        super().refresh()
        is_started = self._is_started()
        self.turn_stack(self._stack, is_started, self._tables[self.tab][0] if is_started else self.invitation.button)
        if self.tab is Tab.RISK:
            self.risks.ask(self._edits, partial(hole_risks, self.study.snapshot()))
            for stale in (self.results, self.plots[Tab.RISK], self.profile):
                stale.set_stale(not self.risks.is_fresh)
        self._tables[self.tab][0].refresh()
        self._show_chosen()

    def reveal(self, record: Record) -> None:
        self.turn_to(Tab.DISTANCES if isinstance(record, Effect | EffectPoint) else Tab.LAWS)
        if isinstance(record, MeasuredHole | HoleRange):
            self.components.select(record.component_id)
        elif isinstance(record, EffectPoint):
            self.effects.select(record.effect_id)
        for table in self._tables[self.tab]:
            if table.select(record.id):
                table.setFocus()

    def chosen(self) -> Record | None:
        return self._effect() if self.tab is Tab.DISTANCES else self._component() if self.tab is Tab.LAWS else None

    def panes(self) -> list[QWidget]:
        return [*self._tables[self.tab], self.diameter] if self._is_started() else [self.invitation.button]

    def turn_to(self, tab: Tab) -> None:
        self.tabs.setCurrentIndex(tab)
        self.refresh()
        self.setFocus()

    def add_component(self) -> None:
        self.reveal(component := self.workspace.edit(tr("Add component"), edits.add_component))
        self.components.select(component.id, 0)

    def _arrange(self) -> None:
        self.tabs, self._stack = PartTabs(self.workspace), QStackedWidget()
        for tab, title, height, below in (
            (Tab.LAWS, tr("Hole sizes"), 3, beside((self.holes, 5), (self.ranges, 11), (self.plots[0], 14))),
            (Tab.DISTANCES, tr("Effect distances"), 3, beside((self.points, 2), (self.plots[1], 5))),
            (Tab.RISK, tr("Risk"), 6, beside((self.plots[2], 1), (self.profile, 1))),
        ):
            column = QVBoxLayout(part := QWidget())
            column.setContentsMargins(0, 0, 0, 0)
            column.setSpacing(0)
            column.addWidget(self._tables[tab][0], height)
            column.addWidget(self.notes[tab])
            column.addWidget(below, 6)
            self.notes[tab].setContentsMargins(8, 4, 8, 6)
            self.tabs.add_part(title, part)
        purpose = tr(
            "Small holes are common, and large ones reach far. Give each component a leak frequency and a law of "
            "hole sizes, and each end state an effect distance. Risk is then integrated through your event tree."
        )
        self.invitation, editor = Invitation(purpose, tr("Add a component")), QWidget()
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self.add_component))
        use = tr("Use this name in effect distances, and in any branch probability that depends on the hole.")
        foot = beside((self.diameter, 1), (Label(use, "muted", size=0.92), 3))
        foot.setContentsMargins(8, 4, 8, 6)
        column = QVBoxLayout(editor)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(0)
        for widget in (self.tabs, self.tabs.parts, self.strip, foot):
            column.addWidget(widget, widget is self.tabs.parts)
        self._foot = foot
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(editor)
        self.column.addWidget(self._stack, 1)

    def _is_started(self) -> bool:
        return bool(self.study.count(HoleComponent) or self.study.count(Effect))

    def _edited(self) -> None:
        self._edits += 1
        self.refresh_if_shown()

    def _turned(self) -> None:
        self._foot.setVisible(self.tab is not Tab.RISK)
        self.refresh()

    def _diameter_entry(self) -> Entry:
        name = found.name if (found := edits.diameter_of(self.study)) else ""
        return Entry(name, tr("Choose the diameter"), edits.choose_diameter, suggest=name_suggestions(self.study))

    def _component(self) -> HoleComponent | None:
        return chosen_or_last(self.components)

    def _effect(self) -> Effect | None:
        return chosen_or_last(self.effects)

    def _show_chosen(self) -> None:
        for table in self._tables[self.tab][1:]:
            table.refresh()
        chart, fault, words = (self._law, self._distance, self._risk)[self.tab]()
        self.plots[self.tab].show_chart(chart)
        self.notes[self.tab].say(fault or words, "error" if fault else "muted")

    def _law(self) -> tuple[Chart, str, str]:
        words = tr("The share of holes above x is (1 + (a/u)^k)^(-1/k), with u = x^m - Dmax^m, m < 0, a > 0 and k > 0.")
        if (component := self._component()) is None:
            return Chart(), "", words
        faults = readings.read_component(self.study, component.id).faults
        fault = next((f"{readings.field_labels()[name]}: {text}" for name, text in faults.items()), "")
        return charts.law_chart(self.study, component), fault, readings.fit_words(self.study, component) or words

    def _distance(self) -> tuple[Chart, str, str]:
        reading = readings.read_effect(self.study, e.id) if (e := self._effect()) else readings.EffectReading()
        words = tr("Type any expression in the diameter, or leave it blank to fit a·x^b to the points below.")
        if reading.fitted:
            words = tr("No point is further than a factor of {x} from the fit.", x=format_number(reading.scatter))
        return charts.distance_chart(self.study), reading.fault, words

    def _risk(self) -> tuple[Chart, str, str]:
        rows = self.risks.value or []
        owners = (row.component_id for row in (self.results.current, *rows) if row)
        self.profile.show_chart(charts.profile_chart(rows, next(filter(None, owners), None)))
        words = tr("Risk is frequency times effect distance, summed over all diameters. A star marks a stand-in.")
        return charts.risk_chart(rows), self.risks.error, words

    def _picture(self, plot: Plot | None = None) -> Picture | None:
        if self.tab is Tab.RISK and not self.risks.is_fresh:
            raise InputError(tr("The risk is not calculated yet. Wait, or mend what the page says."))
        return (plot or self.plots[self.tab]).picture() if self._is_started() else None

    def _table_in_use(self) -> RecordTable[Any] | None:
        shown = self._tables[self.tab]
        return next((table for table in shown if table.hasFocus()), shown[0]) if self._is_started() else None

    def _commands(self) -> Commands:
        copy, save = picture_commands(self.workspace, self, partial(self._picture, self.profile))
        return [
            Command(tr("New &component"), self.add_component, "Ctrl+U", tr("+ Component")),
            *row_commands(self._table_in_use),
            None,
            Command(tr("Show &hole sizes"), partial(self.turn_to, Tab.LAWS), "Ctrl+1"),
            Command(tr("Show &effect distances"), partial(self.turn_to, Tab.DISTANCES), "Ctrl+2"),
            Command(tr("Show &risk"), partial(self.turn_to, Tab.RISK), "Ctrl+3"),
            None,
            *without_mnemonics(picture_commands(self.workspace, self, self._picture)),
            Command(tr("Copy risk by diameter as picture"), copy.run, applies=self.profile.isVisible),
            Command(tr("Save picture of risk by diameter…"), save.run, applies=self.profile.isVisible),
            None,
            *self.strip.commands(),
        ]
