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
from hazid_desktop.study.event_trees.groups import group_label, group_names, groups_among, rename_group, set_group
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.societal.edits import set_loss
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.event_tree.canvas import TreeCanvas
from hazid_desktop.ui.event_tree.drawing import end_state_name, result_unit
from hazid_desktop.ui.event_tree.layout import Spot
from hazid_desktop.ui.lists.parameters import parameter_table
from hazid_desktop.ui.societal.tables import loss_column
from hazid_desktop.ui.widgets.bar_chart import BarChart
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, result_column
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec

_End = tuple[int | str | None]
"""A row of the end states: an end state's id, a group's name, or None for the paths with no end yet."""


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
        self.setSizes([640, 360])
        self.tabs.currentChanged.connect(self.refresh)

    @property
    def _result(self) -> TreeResult:
        return self._canvas.result

    def refresh(self) -> None:
        """Only the tab in front, because listing sequences takes longer than all the rest."""
        if self._canvas.tree_drawing is None:
            return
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
        if table is not self.end_states or isinstance(row[0], str):
            return None
        return Total(tree_id=self._result.tree.id, end_state_id=row[0])

    def _name(self, state_id: int | None) -> str:
        return end_state_name(self._workspace, state_id)

    def _members(self, row: _End) -> Sequence[int | None]:
        (key,) = row
        return groups_among(self._workspace.study, self._result.counts).get(key, []) if isinstance(key, str) else [key]

    def _end_rows(self) -> list[_End]:
        """The most frequent first, which puts a group above its members."""
        shares = self._result.shares
        rows: list[_End] = [(name,) for name in groups_among(self._workspace.study, shares)]
        rows += [(key,) for key in shares]
        return sorted(rows, key=lambda row: -_known(sum(shares[key] for key in self._members(row))))

    def _end_state_table(self) -> TableSpec[_End]:
        study = self._workspace.study

        def found(row: _End) -> EndState | None:
            return None if isinstance(row[0], str) else study.find(EndState, row[0])

        def state(row: _End) -> EndState:
            if isinstance(row[0], str):
                raise InputError(tr("This row is the total of a group. Type in the row of one of its end states."))
            if row[0] is None:
                raise InputError(tr("These paths have no end state. Type one at the right-hand end of each."))
            return study.get(EndState, row[0])

        def rename(edit: Edit, row: _End, text: str) -> None:
            if isinstance(row[0], str):
                rename_group(edit, row[0], text)
            else:
                edits.rename(edit, state(row), text)

        def total(value: Callable[[int | None], Value]) -> Callable[[_End], Value]:
            return lambda row: sum(map(value, self._members(row)))

        name: TableColumn[_End] = TableColumn(
            tr("End state"),
            150,
            lambda row: row[0] if isinstance(row[0], str) else self._name(row[0]),
            rename,
            shown=lambda row: group_label(row[0]) if isinstance(row[0], str) else self._name(row[0]),
        )
        frequency, plain = (
            total(lambda key: self._result.totals[key]),
            total(lambda key: self._result.plain_totals.get(key, math.nan)),
        )
        share: TableColumn[Any] = result_column(
            self._workspace, tr("Share"), total(lambda key: share_of_starts(self._result, key))
        )
        count = total(lambda key: self._result.counts[key])
        group: TableColumn[_End] = TableColumn(
            tr("Group"),
            80,
            lambda row: one.group if (one := found(row)) else "",
            lambda edit, row, text: set_group(edit, state(row), text),
            suggest=lambda typed: best_matches(typed, group_names(study)),
        )
        fatalities = replace(
            loss_column(study, None, found), width=100, write=lambda edit, row, text: set_loss(edit, state(row), text)
        )
        description: TableColumn[_End] = TableColumn(
            tr("Description"),
            151,
            lambda row: one.description if (one := found(row)) else "",
            lambda edit, row, text: edit.update(state(row), description=text),
        )
        return TableSpec(
            tr("end state"),
            self._end_rows,
            lambda: [
                name,
                result_column(self._workspace, tr("Frequency"), frequency, self._is_stand_in),
                *self._plain_column(plain),
                replace(share, width=74),
                TableColumn(tr("Sequences"), 80, lambda row: str(count(row)), is_number=True),
                group,
                *[fatalities] * has_losses(study),
                description,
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
