"""The four tabs of the page. Each shows the history or the fleet list that is chosen."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from hazid_desktop.engines.casualties.comparing import Comparison, Side, comparison, sides
from hazid_desktop.engines.casualties.groups import Split, describes_accident, split_of
from hazid_desktop.study.casualties import edits
from hazid_desktop.study.casualties.records import BY_PERIOD, AccidentHistory, FleetList
from hazid_desktop.study.language import tr
from hazid_desktop.ui.casualties import charts, tables
from hazid_desktop.ui.casualties.rows_table import RowsTable
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.expression_help import as_expression
from hazid_desktop.ui.widgets.form import Choice, FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

_PERIODS = (1, 2, 3, 4, 5, 10, 15, 20, 25)


class Part(QWidget):
    def __init__(self, workspace: Workspace, history: tables.Chosen) -> None:
        super().__init__()
        self.workspace, self.study, self.history = workspace, workspace.study, history
        self.panes: list[QWidget] = []
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)

    def refresh(self) -> None:
        for pane in self.panes:
            if isinstance(pane, RecordTable):
                pane.refresh()

    def change(self, **values: Any) -> None:
        if history := self.history():
            workspace = self.workspace
            workspace.attempt(lambda: workspace.edit(tr("Edit history"), lambda edit: edit.update(history, **values)))
        self.refresh()


class AccidentsPart(Part):
    def __init__(self, workspace: Workspace, history: tables.Chosen) -> None:
        super().__init__(workspace, history)
        empty = tr("One row for each accident: type, paste or import them.\nWith none, you get an upper limit.")
        self.rows, self.basis = RowsTable(workspace, tr("accident"), history, empty), Choice(tr("Exposure from"))
        labels = {
            "exposure": tr("Exposure, such as ship-years"),
            "start": tr("Period from"),
            "end": tr("To the end of"),
            "persons": tr("Persons on board, for individual risk"),
        }
        self.fields = {name: FormField(workspace, label, partial(self._entry, name)) for name, label in labels.items()}
        panel, period, self._hint = Panel(), QHBoxLayout(), Label(tone="muted", size=0.92)
        for name in ("start", "end"):
            period.addWidget(self.fields[name], 1, Qt.AlignmentFlag.AlignTop)
        for widget in (Label(self.basis.accessibleName(), "muted", size=0.92), self.basis, self.fields["exposure"]):
            panel.column.addWidget(widget)
        panel.column.addLayout(period)
        panel.fill(self.fields["persons"], self._hint)
        self.column.addWidget(_split((panel, 300), (self.rows, 820)))
        panel.setFocusProxy(self.basis)
        self.panes = [panel, self.rows]
        self.basis.activated.connect(lambda: self.change(fleet_id=self.basis.value))

    def refresh(self) -> None:
        history = self.history()
        fleets = [(tr("Fleet list: {name}", name=fleet.label), fleet.id) for fleet in self.study.all(FleetList)]
        self.basis.offer([(tr("A number that I give"), None), *fleets], history and history.fleet_id)
        if history and history.fleet_id:
            self._hint.say(tr("Give years or months, as 1990 or 2014-06. Blank persons come from the fleet list."))
        else:
            self._hint.say(tr("The period is optional here. Accidents are checked against it."))
        super().refresh()

    def _entry(self, name: str) -> Entry | None:
        history = self.history()
        entry = record_entry(history, name, tr("Edit history"))
        if history is None or entry is None or (name == "exposure" and history.fleet_id):
            return None
        return as_expression(self.workspace, entry) if name in ("exposure", "persons") else entry


class ResultsPart(Part):
    def __init__(self, workspace: Workspace, history: tables.Chosen) -> None:
        super().__init__(workspace, history)
        self.by, self.length = Choice(tr("Group by")), Choice(tr("Years in a period"))
        self.shared, self._note = QCheckBox(tr("Each group has the whole exposure")), Label(tone="muted", size=0.92)
        self.results = RecordTable(workspace, tables.result_spec(workspace, history))
        self.points, self.plot = RecordTable(workspace, tables.curve_spec(workspace, self._side)), _plot()
        self.by.setMinimumWidth(scaled(170))
        self.column.addLayout(_strip(Label(tr("Group by"), wrap=False), self.by, self.length, self.shared, self._note))
        lower = _split((self.plot, 700), (self.points, 420))
        self.column.addWidget(_split((self.results, 135), (lower, 325), is_upright=True), 1)
        self.panes = [self.by, self.results, self.points]
        self.by.activated.connect(lambda: self.change(group_by=self.by.value))
        self.length.activated.connect(lambda: self.change(period_years=self.length.value))
        self.shared.clicked.connect(self._share)
        self.results.selectionModel().currentRowChanged.connect(self._show_curve)

    def refresh(self) -> None:
        history = self.history() or AccidentHistory()
        by, split = history.group_by, split_of(self.study, history)
        self.by.offer([(tr("Nothing"), ""), *((name, name) for name in history.others), (tr("Period"), BY_PERIOD)], by)
        lengths = dict.fromkeys([*map(str, _PERIODS), history.period_years])
        self.length.offer([(tr("{n}-year periods", n=n), n) for n in lengths], history.period_years)
        self.length.setVisible(by == BY_PERIOD)
        is_open = by not in ("", BY_PERIOD) and split is not Split.FLEET and not describes_accident(by)
        self.shared.setVisible(is_open)
        self.shared.setChecked(split is Split.SHARED)
        is_stand_in = history.id and any(side.stand_in for side in sides(self.study, history))
        notes = (split.label if by and not is_open else "", tr("Rates are per unit of exposure."))
        self._note.setText(" ".join(filter(None, (*notes, tables.stand_in_note(is_stand_in)))))
        self.results.refresh()
        self._show_curve()

    def _side(self) -> Side | None:
        return self.results.current

    def _show_curve(self) -> None:
        history, side = self.history(), self._side()
        self.points.refresh()
        self.plot.show_chart(
            charts.history_chart(self.study, history, side.sample.name) if history and side else Chart()
        )

    def _share(self, is_shared: bool) -> None:
        if history := self.history():
            workspace, step = self.workspace, tr("Edit history")
            workspace.attempt(lambda: workspace.edit(step, lambda edit: edits.set_shared(edit, history, is_shared)))
        self.refresh()


class ComparisonPart(Part):
    def __init__(self, workspace: Workspace, history: tables.Chosen) -> None:
        super().__init__(workspace, history)
        self.first, self.second, self.summary = Choice(tr("Compare A")), Choice(tr("with B")), Label(bold=True)
        self.tests, self.plot = RecordTable(workspace, tables.welch_spec(workspace, self._pair)), _plot()
        strip = _strip(Label(tr("Compare A"), wrap=False), self.first, Label(tr("with B"), wrap=False), self.second)
        strip.setStretch(1, 1)
        self.summary.setContentsMargins(12, 0, 12, 8)
        self.column.addLayout(strip)
        self.column.addWidget(self.summary)
        self.column.addWidget(_split((self.plot, 510), (self.tests, 620)), 1)
        self.panes = [self.first, self.tests]
        for choice in (self.first, self.second):
            choice.activated.connect(self._choose)

    def refresh(self) -> None:
        history, pair = self.history(), self._pair()
        every = [side for other in self.study.all(AccidentHistory) for side in sides(self.study, other)]
        self.first.offer([(side.label, side.key) for side in every if side.history == history], pair and pair.first.key)
        others: list[tuple[str, object]] = [(side.label, side.key) for side in every]
        self.second.offer(others if pair else [(tr("Nothing yet"), None), *others], pair and pair.second.key)
        self.summary.say(pair.summary if pair else tr("Choose another history or a group, for Welch's test at each N."))
        self.plot.show_chart(charts.comparison_chart(pair) if pair else Chart())
        super().refresh()

    def _pair(self) -> Comparison | None:
        return comparison(self.study, history.id) if (history := self.history()) else None

    def _choose(self) -> None:
        first, second = self.first.value, self.second.value
        if isinstance(first, tuple) and isinstance(second, tuple):
            self.change(compared_group=first[1], against_id=second[0], against_group=second[1])


class FleetsPart(Part):
    def __init__(self, workspace: Workspace, history: tables.Chosen) -> None:
        super().__init__(workspace, history)
        self.fleets = RecordTable(workspace, tables.fleet_spec(self.study))
        empty = tr("One row for each ship. A year or a month will do for a date.")
        self.rows = RowsTable(workspace, tr("ship"), self.fleet, empty)
        self.column.addWidget(_split((self.fleets, 490), (self.rows, 630)))
        self.panes = [self.fleets, self.rows]

    def fleet(self) -> FleetList | None:
        return self.study.find(FleetList, current.id) if (current := self.fleets.current) else None

    def refresh(self) -> None:
        super().refresh()
        self.rows.setEnabled(self.fleet() is not None)


def _plot() -> Plot:
    plot = Plot()
    plot.setMinimumSize(280, 170)
    return plot


def _strip(*widgets: QWidget) -> QHBoxLayout:
    """The last takes the room that is left."""
    row = QHBoxLayout()
    row.setContentsMargins(12, 6, 12, 6)
    row.setSpacing(10)
    for widget in widgets:
        row.addWidget(widget, int(widget is widgets[-1]))
    return row


def _split(*parts: tuple[QWidget, int], is_upright: bool = False) -> QSplitter:
    splitter = QSplitter(
        Qt.Orientation.Vertical if is_upright else Qt.Orientation.Horizontal, childrenCollapsible=False
    )
    for widget, _ in parts:
        splitter.addWidget(widget)
    splitter.setSizes([size for _, size in parts])
    return splitter
