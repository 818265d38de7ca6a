"""Lets the user sort a table of records by any column."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Qt

from hazid_desktop.ui.widgets.table import RecordTable

T = TypeVar("T")


class Sorting(Generic[T]):
    """Until a column is chosen, rows stay as they come."""

    def __init__(self, keys: Sequence[Callable[[T], Any]]) -> None:
        self._keys = keys
        self._column: int | None = None
        self._is_falling = False

    def attach(self, table: RecordTable[T]) -> None:
        self._table = table
        table.horizontalHeader().sectionPressed.disconnect()  # It would select the whole column.
        table.horizontalHeader().sectionClicked.connect(self.sort_by)

    def sorted(self, rows: Sequence[T]) -> Sequence[T]:
        return rows if self._column is None else sorted(rows, key=self._keys[self._column], reverse=self._is_falling)

    def sort_by(self, column: int) -> None:
        """Numbers start with the greatest. The same column again turns the order round."""
        table = self._table
        if column < 0 or not table.workspace.finish_typing():
            return
        shown = table.table.columns[column]
        self._is_falling = not self._is_falling if column == self._column else shown.is_number or bool(shown.colour)
        self._column = column
        order = Qt.SortOrder.DescendingOrder if self._is_falling else Qt.SortOrder.AscendingOrder
        table.horizontalHeader().setSortIndicatorShown(True)
        table.horizontalHeader().setSortIndicator(column, order)
        table.refresh()
        table.scrollToTop()
