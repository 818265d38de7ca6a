"""A sheet as it stands in its file, with what each column is taken to mean."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtWidgets import QAbstractItemView, QCheckBox, QHBoxLayout, QSpinBox, QTableView, QVBoxLayout, QWidget

from hazid_desktop.exchange.registers.detect import remap
from hazid_desktop.exchange.registers.mapping import ColumnMapping, Mapping, Meaning, SheetMapping
from hazid_desktop.exchange.tables.book import Book, Sheet
from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.ui.theme import scaled, tones
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label, tip
from hazid_desktop.ui.widgets.table_model import Index

_ROLE = Qt.ItemDataRole


class _Cells(QAbstractTableModel):
    def __init__(self, sheet: Sheet, mapping: SheetMapping) -> None:
        super().__init__()
        self.sheet, self.mapping = sheet, mapping

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.sheet.rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.mapping.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical or not self.mapping.is_used or section >= self.columnCount():
            return section + 1 if role == _ROLE.DisplayRole else None
        column = self.mapping.columns[section]
        if role == _ROLE.ForegroundRole:
            return tones().muted if column.meaning is Meaning.CUSTOM else tones().accent
        under = column.category or column.stage.label if column.meaning.is_rating else ""
        return f"{column.meaning.label}\n{under}" if role == _ROLE.DisplayRole else None

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        below = index.row() - self.mapping.header_top
        if role in (_ROLE.DisplayRole, _ROLE.ToolTipRole):
            text = text_of(self.sheet.rows[index.row()][index.column()])
            return excerpt(text, 200) if role == _ROLE.DisplayRole else tip(text[:2000])
        if role == _ROLE.BackgroundRole and self.mapping.is_used and 0 <= below < self.mapping.header_rows:
            return tones().header
        return tones().muted if role == _ROLE.ForegroundRole and (below < 0 or not self.mapping.is_used) else None


class SourcePane(QWidget):
    changed = Signal()

    def __init__(self, book: Book, mapping: Mapping, categories: list[str]) -> None:
        super().__init__()
        self._book, self._categories = book, categories
        self.sheets = list(mapping.sheets)
        self.sheet, self.is_used = Choice(tr("Sheet")), QCheckBox(tr("Read it"))
        self.header_top, self.header_rows = QSpinBox(prefix=tr("Header at row ")), QSpinBox(prefix=tr("Rows: "))
        self.meaning, self.stage, self.category = Choice(tr("Meaning")), Choice(tr("Stage")), Choice(tr("Category"))
        self._title = Label(wrap=False)
        self._title.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.table = QTableView(wordWrap=False)
        self.table.setAccessibleName(tr("The file"))
        self.table.setTabKeyNavigation(False)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.table.horizontalHeader().setDefaultSectionSize(scaled(112))
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.horizontalHeader().sectionClicked.connect(self.choose_column)
        self.meaning.setMinimumContentsLength(17)
        self.meaning.setMaxVisibleItems(len(Meaning))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for widgets in (
            (self.sheet, self.is_used, self.header_top, self.header_rows),
            (self._title, self.meaning, self.stage, self.category),
        ):
            row = QHBoxLayout()
            for at, widget in enumerate(widgets):
                row.addWidget(widget, at == 0)
            column.addLayout(row)
        column.addWidget(self.table, 1)
        for box in (self.header_top, self.header_rows):
            box.setAccessibleName(box.prefix())
            box.setKeyboardTracking(False)
            box.valueChanged.connect(self._move_header)
        for choice in (self.meaning, self.stage, self.category):
            choice.activated.connect(self._set_column)
        self.is_used.clicked.connect(lambda is_used: self._set_sheet(replace(self._mapping, is_used=is_used)))
        self.sheet.activated.connect(self._show_sheet)
        self._show_sheet(next((at for at, sheet in enumerate(self.sheets) if sheet.is_used), 0))

    def choose_column(self, column: int) -> None:
        self.table.setCurrentIndex(self._cells.index(max(self.table.currentIndex().row(), 0), column))

    @property
    def _mapping(self) -> SheetMapping:
        return self.sheets[self._at]

    def _show_sheet(self, at: int) -> None:
        self._at, self._cells = at, _Cells(self._book.sheets[at], self.sheets[at])
        self.table.setModel(self._cells)
        for column in range(self._cells.columnCount()):
            self.table.setColumnHidden(column, all(row[column] == "" for row in self._cells.sheet.rows))
        self.table.selectionModel().currentChanged.connect(self._show_column)
        first = next((n for n, column in enumerate(self._mapping.columns) if column.title), 0)
        self.table.setCurrentIndex(self._cells.index(self._mapping.header_top, first))
        self._show_state()

    def _show_state(self) -> None:
        mapping = self._mapping
        names = [sheet.name if sheet.is_used else tr("{name} (left out)", name=sheet.name) for sheet in self.sheets]
        self.sheet.offer([(name, at) for at, name in enumerate(names)], self._at)
        self.is_used.setChecked(mapping.is_used)
        rows = max(len(self._cells.sheet.rows), 1)
        for box, most, value in (
            (self.header_top, rows, mapping.header_top + 1),
            (self.header_rows, 3, mapping.header_rows),
        ):
            box.blockSignals(True)
            box.setRange(1, most)
            box.setValue(value)
            box.blockSignals(False)
            box.setEnabled(mapping.is_used)
        self._show_column()

    def _show_column(self) -> None:
        at, columns = self.table.currentIndex().column(), self._mapping.columns
        column = columns[at] if 0 <= at < len(columns) else ColumnMapping("")
        self._title.setText(tr("Column “{title}” is", title=excerpt(column.title, 28)))
        self._title.setMinimumWidth(1)
        self.meaning.offer([(meaning.label, meaning) for meaning in Meaning], column.meaning)
        self.stage.offer([(stage.label, stage) for stage in Stage], column.stage)
        named = {fold(name): name for name in (*self._categories, *(other.category for other in columns)) if name}
        self.category.offer(
            [(tr("Any category"), ""), *((name, name) for name in named.values())], named.get(fold(column.category), "")
        )
        self.meaning.setEnabled(self._mapping.is_used and at >= 0)
        for choice in (self.stage, self.category):
            choice.setVisible(column.meaning.is_rating)

    def _set_column(self) -> None:
        at, columns = self.table.currentIndex().column(), list(self._mapping.columns)
        meaning, stage = Meaning(str(self.meaning.value)), Stage(str(self.stage.value))
        columns[at] = replace(columns[at], meaning=meaning, stage=stage, category=str(self.category.value))
        self._set_sheet(replace(self._mapping, columns=tuple(columns)))

    def _move_header(self) -> None:
        found = remap(self._book, self._at, self.header_top.value() - 1, self.header_rows.value())
        self._set_sheet(replace(found, is_used=True))

    def _set_sheet(self, mapping: SheetMapping) -> None:
        """A correction also holds for the other sheets that had the same columns, as one for each node has."""
        before = self._mapping
        for at, other in enumerate(self.sheets):
            if (
                other.columns == before.columns
                and mapping.header_top == before.header_top
                and mapping.header_rows == before.header_rows
            ):
                self.sheets[at] = replace(other, columns=mapping.columns)
        self.sheets[self._at] = self._cells.mapping = mapping
        self._cells.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, max(len(mapping.columns) - 1, 0))
        self.table.viewport().update()
        self._show_state()
        self.changed.emit()
