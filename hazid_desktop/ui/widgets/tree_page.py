"""What the event-tree and fault-tree pages share: a canvas over its results, or an invitation to start."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractScrollArea, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.ui.commands import Command, make_actions
from hazid_desktop.ui.widgets.bar_chart import BarChart
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import picture_commands
from hazid_desktop.ui.widgets.table import RecordTable, row_commands


class TreePage(Page):
    def arrange(
        self,
        invitation: Invitation,
        canvas: QWidget,
        results: QWidget,
        tables: Sequence[RecordTable[Any]],
        chart: BarChart,
    ) -> None:
        self.invitation, self._canvas, self._tables = invitation, canvas, tables
        split, self._stack = QSplitter(Qt.Orientation.Vertical), QStackedWidget()
        split.addWidget(canvas)
        split.addWidget(results)
        split.setSizes([680, 320])
        self._stack.addWidget(invitation)
        self._stack.addWidget(split)
        self.column.addWidget(self._stack, 1)
        self.add_context_menu(canvas)
        self.add_row, self.delete_row, self.row_up, self.row_down = rows = row_commands(self._table_in_use)
        row_actions = make_actions(
            [Command(c.text, c.run, applies=c.applies) for c in rows], self.workspace.attempt, self
        )
        for table in tables:
            self.add_context_menu(table, lambda: [*self.window().actions(), *row_actions])
        pictures = [Command(c.text, c.run) for c in picture_commands(self.workspace, self, chart.picture)]
        chart_actions = make_actions(pictures, self.workspace.attempt, self)
        self.add_context_menu(chart, lambda: chart_actions)

    def add_strip(self, strip: QWidget, canvas: QAbstractScrollArea) -> None:
        """Over the foot of the canvas, so that nothing moves when it comes and goes."""
        foot = QVBoxLayout(canvas.viewport())
        foot.setContentsMargins(0, 0, 0, 0)
        foot.addStretch(1)
        foot.addWidget(strip)

    def show_tree(self, has_tree: bool) -> None:
        self.turn_stack(self._stack, has_tree, self._canvas if has_tree else self.invitation.button)

    def or_in_table(self, on_tree: Command, on_table: Command) -> Command:
        """The same key works on the rows of a table while that has the focus."""

        def chosen() -> Command:
            return on_table if self._table_in_use() else on_tree

        return Command(on_tree.text, lambda: chosen().run(), on_tree.keys, on_tree.button, lambda: chosen().applies())

    def _table_in_use(self) -> RecordTable[Any] | None:
        return next((table for table in self._tables if table.hasFocus()), None)
