"""A table of records, edited in place like a spreadsheet."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QItemSelectionModel, QModelIndex, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QFrame,
    QTableView,
)

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.theme import scaled, tones
from hazid_desktop.ui.widgets.cell_editor import CellEditor
from hazid_desktop.ui.widgets.clipboard import copy_table, pasted_table
from hazid_desktop.ui.widgets.table_cells import CellDelegate
from hazid_desktop.ui.widgets.table_model import TableModel, TableSpec
from hazid_desktop.ui.widgets.typing import ENTER_KEYS, TAB_KEYS, Entry
from hazid_desktop.ui.workspace import Workspace

T = TypeVar("T")
R = TypeVar("R", bound=Record)

_STRETCHY = 150
_ROW_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown, Qt.Key.Key_Space, *ENTER_KEYS)


class RecordTable(QTableView, Generic[T]):
    chosen = Signal(object)
    """With the row that the user has clicked, or moved to by key."""

    def __init__(self, workspace: Workspace, spec: TableSpec[T], *, fits_rows: bool = False) -> None:
        """With `fits_rows` it is as tall as its rows, for a page that scrolls as a whole."""
        super().__init__()
        self.workspace, self.spec, self._fits_rows = workspace, spec, fits_rows
        self.table = TableModel(spec)
        self.setModel(self.table)
        self.setAccessibleName(spec.noun)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setFrameShape(QFrame.Shape.StyledPanel if fits_rows else QFrame.Shape.NoFrame)
        self.verticalHeader().hide()
        self.setShowGrid(False)
        self.setItemDelegate(CellDelegate(self))
        self.horizontalHeader().setHighlightSections(False)
        self.editor = CellEditor(workspace, self, self._entry, self._place, self._navigate)
        self.editor.advanced.connect(self._advance)
        self.verticalScrollBar().valueChanged.connect(self._fit_rows)
        self.horizontalHeader().sectionResized.connect(self._fit_rows)
        self.doubleClicked.connect(self._activate)
        self.clicked.connect(self._click)
        QApplication.instance().focusChanged.connect(self._focus_moved)  # type: ignore[union-attr]

    @property
    def current(self) -> T | None:
        return self.table.row_at(self.currentIndex().row())

    def refresh(self) -> None:
        row, column, before = self.currentIndex().row(), self.currentIndex().column(), self.current
        scrolled, columns = self.verticalScrollBar().value(), len(self.table.columns)
        if self.table.load():
            self.updateGeometries()
            self.verticalScrollBar().setValue(scrolled)
        if len(self.table.columns) != columns:
            self._fit_columns()
        if self.current is None or before is None or self.spec.key(self.current) != self.spec.key(before):
            at = self._row_of(self.spec.key(before)) if before is not None else None
            self._go(row if at is None else at, column)
        self._fit_rows()
        self.viewport().update()

    def restyle(self) -> None:
        self._fit_columns()
        self._fit_rows()

    def set_stale(self, is_stale: bool) -> None:
        """Pales results that are from before the latest edit."""
        self.table.is_stale = is_stale

    def select(self, key: object, column: int | None = None) -> bool:
        if (row := self._row_of(key)) is not None:
            self._go(row, self.currentIndex().column() if column is None else column)
        return row is not None

    def add_row(self) -> None:
        if add := self.spec.add:
            added = self.workspace.edit(tr("Add {noun}", noun=self.spec.noun), lambda edit: add(edit, self.current))
            self.select(self.spec.key(added), 0)
            self.setFocus()

    def delete_rows(self) -> None:
        doomed = [row for at in self._selected()[0] if (row := self.table.row_at(at)) is not None]
        if delete := self.spec.delete:
            self.workspace.edit(tr("Delete {noun}", noun=self.spec.noun), lambda e: [delete(e, row) for row in doomed])

    def move_row(self, step: int) -> None:
        row, index = self.current, self.currentIndex().row() + step
        if (move := self.spec.move) and row is not None and 0 <= index < len(self.table.rows):
            self.workspace.edit(tr("Move {noun}", noun=self.spec.noun), lambda edit: move(edit, row, index))

    def copy(self) -> None:
        """With its titles where the whole table is selected."""
        rows, places = self._selected()
        columns = [self.table.columns[at] for at in places]
        cells = [[c.text(row) for c in columns] for at in rows if (row := self.table.row_at(at)) is not None]
        is_whole = len(columns) == len(self.table.columns) > 1 and len(cells) == len(self.table.rows) > 1
        titles = [[column.title for column in columns]] if is_whole else []
        copy_table(titles + cells, [at for at, column in enumerate(columns) if column.is_number])

    def cut(self) -> None:
        self.copy()
        self.delete()

    def paste(self) -> None:
        rows, columns = self._selected()
        pasted = pasted_table()
        if not rows:
            return
        if len(pasted) == len(pasted[0]) == 1:
            pasted = [pasted[0] * len(columns)] * len(rows)
        elif pasted[0] == [column.title for column in self.table.columns]:
            pasted = pasted[1:]
        self._write(tr("Paste"), rows[0], columns[0], pasted)

    def delete(self) -> None:
        rows, columns = self._selected()
        count = sum(self.table.row_at(at) is not None for at in rows)
        if count and len(columns) == len(self.table.columns) and self.spec.delete:
            self.delete_rows()
        elif count:
            self._write(tr("Clear cells"), rows[0], columns[0], [[""] * len(columns)] * count)

    def select_all(self) -> None:
        self.selectAll()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.workspace.finish_typing():
            super().mousePressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_columns()
        self._fit_rows()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            if not self.table.rows:
                painter.setPen(tones().muted)
                room = self.viewport().rect().adjusted(30, scaled(34), -30, -4)
                painter.drawText(room, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.spec.empty)
            if self.hasFocus():
                painter.setPen(QPen(tones().accent, 2))
                painter.drawRect(self.visualRect(self.currentIndex()).adjusted(1, 1, -1, -1))

    def _focus_moved(self) -> None:
        if self.hasFocus() and not self.selectionModel().hasSelection():
            self._go(self.currentIndex().row(), self.currentIndex().column())
        elif self._fits_rows and not self.hasFocus() and QApplication.focusWidget() is not None:
            self.clearSelection()  # Among several tables, only the one in use shows a selection.
        self.viewport().update()

    def _row_of(self, key: object) -> int | None:
        return next((at for at, row in enumerate(self.table.rows) if self.spec.key(row) == key), None)

    def _go(self, row: int, column: int) -> None:
        row, column = min(max(row, 0), self.table.rowCount() - 1), min(max(column, 0), len(self.table.columns) - 1)
        flags = QItemSelectionModel.SelectionFlag
        how = flags.ClearAndSelect if self.hasFocus() else flags.Clear
        self.selectionModel().setCurrentIndex(self.table.index(row, column), how)

    def _selected(self) -> tuple[range, range]:
        areas = [(a.top(), a.bottom(), a.left(), a.right()) for a in self.selectionModel().selection()]  # type: ignore[attr-defined]
        if not areas:
            return range(0), range(0)
        tops, bottoms, lefts, rights = zip(*areas, strict=True)
        return range(min(tops), max(bottoms) + 1), range(min(lefts), max(rights) + 1)

    def _write(self, step: str, top: int, left: int, cells: list[list[str]]) -> None:
        """Rows past the end are added. Cells of columns that are computed are passed over."""
        known, columns = list(self.table.rows), self.table.columns[left:]
        if any(any(texts[len(columns) :]) for texts in cells) or (top + len(cells) > len(known) and not self.spec.add):
            raise InputError(tr("The cells do not fit here. Paste higher up or further left."))
        if not any(column.write for column in columns[: len(cells[0]) if cells else 0]):
            raise InputError(tr("These cells are computed, and cannot be changed here."))
        with self.workspace.document.edit(step) as edit:
            for at, texts in enumerate(cells, top):
                row = self.spec.add(edit, None) if at >= len(known) and self.spec.add else known[at]
                for column, text in zip(columns, texts, strict=False):
                    try:
                        if column.write and text != column.text(row):
                            column.write(edit, row, text)
                    except InputError as error:
                        message = tr(
                            "Nothing was changed. Row {row}, {column}: {error}",
                            row=at + 1,
                            column=column.title,
                            error=error,
                        )
                        raise InputError(message) from error

    def _entry(self) -> Entry | None:
        index, row, add = self.currentIndex(), self.current, self.spec.add
        column = self.table.columns[index.column()] if index.isValid() else None
        if column is None or (write := column.write) is None or (row is None and add is None):
            return None
        if row is None and add:
            step = tr("Add {noun}", noun=self.spec.noun)
            return Entry("", step, lambda edit, text: write(edit, add(edit, None), text), suggest=column.suggest)
        assert row is not None
        step = tr("Edit {noun}", noun=self.spec.noun)
        return Entry(column.text(row), step, lambda edit, text: write(edit, row, text), column.is_live, column.suggest)

    def _place(self) -> QRect:
        self.scrollTo(self.currentIndex())
        return self.visualRect(self.currentIndex())

    def _navigate(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space or (event.key() in ENTER_KEYS and self.spec.open and not self._entry()):
            self._activate()
        elif event.key() in (*ENTER_KEYS, *TAB_KEYS):
            self._advance(event.key())
        elif not event.text():
            QTableView.keyPressEvent(self, event)
            event.accept()
        if self.current is not None and event.key() in _ROW_KEYS:
            self.chosen.emit(self.current)

    def _advance(self, key: int) -> None:
        row, column, width = self.currentIndex().row(), self.currentIndex().column(), len(self.table.columns)
        if key in ENTER_KEYS:
            self._go(row + 1, column)
            return
        step, columns = 1 if key == Qt.Key.Key_Tab else -1, self.table.columns
        place = row * width + column + step
        while any(other.write for other in columns) and not columns[place % width].write:
            place += step  # What is typed in a computed cell would go nowhere.
        if 0 <= place < self.table.rowCount() * width:
            self._go(*divmod(place, width))
        else:
            self.window().focusNextPrevChild(key == Qt.Key.Key_Tab)

    def _click(self, index: QModelIndex) -> None:
        if self.current is not None:
            self.chosen.emit(self.current)
        if self.table.columns[index.column()].is_flag:
            self._pick()

    def _activate(self, index: QModelIndex | None = None) -> None:
        row = self.current
        if row is not None and (column := self.table.columns[self.currentIndex().column()]).pick:
            if index is None or not column.is_flag:  # A flag has answered the first click already.
                self._pick()
        elif not self.editor.begin() and self.spec.open and row is not None:
            self.spec.open(row)

    def _pick(self) -> None:
        row, entry, pick = self.current, self._entry(), self.table.columns[self.currentIndex().column()].pick
        if row is not None and entry and pick and (text := pick(row)) is not None:
            self.workspace.attempt(lambda: self.workspace.edit(entry.step, lambda edit: entry.apply(edit, text)))

    def _fit_columns(self) -> None:
        metrics = self.horizontalHeader().fontMetrics()
        columns = self.table.columns
        widths = [max(scaled(column.width), metrics.horizontalAdvance(column.title) + 22) for column in columns]
        stretchy = sum(width for width, column in zip(widths, columns, strict=True) if column.width > _STRETCHY)
        factor = max(1 + (self.viewport().width() - sum(widths) - 1) / (stretchy or 1), 0.55)
        for at, (width, column) in enumerate(zip(widths, columns, strict=True)):
            self.setColumnWidth(at, int(width * factor) if column.width > _STRETCHY else width)

    def _fit_rows(self) -> None:
        """Only the rows in sight, because measuring reads every cell of a row."""
        least = self.fontMetrics().height() + scaled(9)
        self.verticalHeader().setDefaultSectionSize(least)
        row, used = 0 if self._fits_rows else max(self.rowAt(0), 0), 0
        while row < self.table.rowCount() and (self._fits_rows or used < self.viewport().height()):
            height = max(min(self.sizeHintForRow(row) + 6, scaled(260)), least)
            self.setRowHeight(row, height)
            row, used = row + 1, used + height
        if self._fits_rows:
            across = self.horizontalScrollBar()
            extra = across.sizeHint().height() if across.maximum() else 0
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            self.setFixedHeight(used + self.horizontalHeader().sizeHint().height() + extra + 3)


def chosen_or_last(table: RecordTable[R]) -> R | None:
    """Enter in the last row moves on to “Add…”, and what belongs to that last row must stay in sight."""
    row = table.current or next(reversed(table.table.rows), None)
    return table.workspace.study.find(type(row), row.id) if row else None


def row_commands(table: Callable[[], RecordTable[T] | None], only: TableSpec[T] | None = None) -> list[Command]:
    """The commands of whichever table is in use; with `only`, just those that such a table has."""

    def command(needs: str, text: str, keys: str, button: str, run: Callable[[RecordTable[T]], None]) -> Command:
        def applies() -> bool:
            chosen = table()
            return bool(chosen and getattr(chosen.spec, needs) and (needs == "add" or chosen.current is not None))

        return Command(text, lambda: run(chosen) if (chosen := table()) else None, keys, button, applies)

    offered: tuple[tuple[str, str, str, str, Callable[[RecordTable[T]], None]], ...] = (
        ("add", tr("&Add row"), "Ctrl+Return|Ctrl+Enter|Ins", tr("+ Row"), lambda chosen: chosen.add_row()),
        ("delete", tr("&Delete row"), "Ctrl+Del", tr("Delete row"), lambda chosen: chosen.delete_rows()),
        ("move", tr("Move &up"), "Alt+Up", tr("Move up"), lambda chosen: chosen.move_row(-1)),
        ("move", tr("Move dow&n"), "Alt+Down", tr("Move down"), lambda chosen: chosen.move_row(1)),
    )
    return [command(*each) for each in offered if only is None or getattr(only, each[0])]
