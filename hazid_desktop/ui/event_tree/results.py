"""Under the event tree: its end states and sequences in tables and a chart, and the parameters."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QSplitter, QTabWidget

from hazid_desktop.engines.event_tree import EventSequence, TreeResult, sequences
from hazid_desktop.engines.societal.losses import has_losses
from hazid_desktop.engines.tracing.subjects import Total, route_numbered
from hazid_desktop.engines.tree_start import share_of_starts
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees import edits
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.event_tree.canvas import TreeCanvas
from hazid_desktop.ui.event_tree.drawing import end_state_name, result_unit
from hazid_desktop.ui.event_tree.layout import Spot
from hazid_desktop.ui.lists.parameters import parameter_table
from hazid_desktop.ui.societal.tables import loss_column
from hazid_desktop.ui.widgets.bar_chart import BarChart
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, result_column
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec


class TreeResults(QSplitter):
    def __init__(self, canvas: TreeCanvas) -> None:
        super().__init__()
        self._canvas, self._workspace = canvas, canvas.workspace
        self._sequences: Sequence[EventSequence] = ()
        self.end_states = RecordTable(self._workspace, self._end_state_table())
        self.sequences = RecordTable(self._workspace, self._sequence_table())
        self.parameters = RecordTable(self._workspace, parameter_table(self._workspace))
        self.tables: tuple[RecordTable[Any], ...] = (self.end_states, self.sequences, self.parameters)
        self.chart = BarChart()
        self.tabs = QTabWidget(documentMode=True)
        for at, title in enumerate((tr("End states"), tr("Sequences"), tr("Parameters"))):
            self.tabs.addTab(self.tables[at], title)
        self.addWidget(self.tabs)
        self.addWidget(self.chart)
        self.setSizes([600, 400])
        self.tabs.currentChanged.connect(self.refresh)

    @property
    def _result(self) -> TreeResult:
        return self._canvas.result

    def refresh(self) -> None:
        """Only the tab in front, because listing sequences takes longer than all the rest."""
        result, table = self._result, self.tables[self.tabs.currentIndex()]
        if table is self.sequences:
            try:
                self._sequences = sorted(sequences(result), key=lambda one: -_known(one.frequency))
            except InputError as error:
                self._sequences = ()
                self._workspace.refused.emit(str(error))
            bars = [(f"{one.number}  {self._name(one.end_state_id)}", float(one.frequency)) for one in self._sequences]
        else:
            bars = [(self._name(state_id), float(total)) for state_id, total in result.totals.items()]
        mark = tr(", stand-in{mark}", mark=STAND_IN_MARK) if result.stand_ins else ""
        self.chart.show_values(", ".join(filter(None, (tr("Frequency"), result_unit(result)))) + mark, bars)
        is_stale = bool(self._canvas.tree_drawing and self._canvas.tree_drawing.is_stale)
        self.chart.set_stale(is_stale)
        table.set_stale(is_stale and table is not self.parameters)
        table.refresh()

    def chosen(self, table: RecordTable[Any]) -> Record | None:
        """What the row at the cursor of one of the page's tables stands for."""
        if (row := table.current) is None or isinstance(row, Record):
            return row
        if table is self.sequences:
            return route_numbered(self._result, row.number)
        return Total(tree_id=self._result.tree.id, end_state_id=row[0]) if table is self.end_states else None

    def _name(self, state_id: int | None) -> str:
        return end_state_name(self._workspace, state_id)

    def _end_state_table(self) -> TableSpec[tuple[int | None]]:
        study = self._workspace.study

        def state(row: tuple[int | None]) -> EndState:
            if row[0] is None:
                raise InputError(tr("These paths have no end state. Type one at the right-hand end of each."))
            return study.get(EndState, row[0])

        def describe(edit: Edit, row: tuple[int | None], text: str) -> None:
            edit.update(state(row), description=text)

        fatalities = replace(loss_column(study, None, lambda row: study.find(EndState, row[0])), width=74)
        share: TableColumn[Any] = result_column(
            self._workspace, tr("Share"), lambda row: share_of_starts(self._result, row[0])
        )
        return TableSpec(
            tr("end state"),
            lambda: [(key,) for key in sorted(self._result.shares, key=lambda key: -_known(self._result.shares[key]))],
            lambda: [
                TableColumn(
                    tr("End state"),
                    220,
                    lambda row: self._name(row[0]),
                    lambda e, row, t: edits.rename(e, state(row), t),
                ),
                result_column(
                    self._workspace, tr("Frequency"), lambda row: self._result.totals[row[0]], self._is_stand_in
                ),
                *self._plain_column(lambda row: self._result.plain_totals.get(row[0], math.nan)),
                replace(share, width=74),
                TableColumn(tr("Sequences"), 80, lambda row: str(self._result.counts[row[0]]), is_number=True),
                *[fatalities] * has_losses(study),
                TableColumn(tr("Description"), 151, lambda row: state(row).description if row[0] else "", describe),
            ],
            key=lambda row: row,
        )

    def _sequence_table(self) -> TableSpec[EventSequence]:
        return TableSpec(
            tr("sequence"),
            lambda: self._sequences,
            lambda: [
                TableColumn(tr("No."), 52, lambda one: one.number),
                TableColumn(tr("End state"), 151, lambda one: self._name(one.end_state_id)),
                result_column(self._workspace, tr("Frequency"), lambda one: one.frequency, self._is_stand_in),
                *self._plain_column(lambda one: math.nan if one.plain_frequency is None else one.plain_frequency),
                TableColumn(tr("Path"), 420, lambda one: " > ".join(one.path)),
            ],
            key=lambda one: one.number,
            open=lambda one: self._canvas.go(Spot(one.branch_id, self._canvas.places.end_column)),
        )

    def _plain_column(self, value: Callable[[Any], Value]) -> list[TableColumn[Any]]:
        """What multiplying would give, beside the exact result of a tree that is linked to fault trees."""
        return [result_column(self._workspace, tr("Plain product"), value, self._is_stand_in)] * self._result.is_linked

    def _is_stand_in(self, _row: object) -> bool:
        return bool(self._result.stand_ins)


def _known(value: Any) -> float:
    """Sorts an unknown value above all others."""
    return float(value) if value == value else float("inf")
