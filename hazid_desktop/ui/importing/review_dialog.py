"""The differences between a workbook that has come back and the study, for the user to accept or leave."""

from collections import Counter
from pathlib import Path

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from hazid_desktop.exchange.round_trip.compare import Comparison
from hazid_desktop.exchange.round_trip.differences import Difference, Kind
from hazid_desktop.study.language import plural, tr
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.table_cells import CellDelegate
from hazid_desktop.ui.widgets.table_model import TableColumn, TableModel, TableSpec

_MOST_MEASURED = 500
_MOST_NOTES = 6


class ReviewDialog(QDialog):
    def __init__(self, parent: QWidget, path: Path, comparison: Comparison) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Read back {name}", name=path.name))
        self._differences = comparison.differences
        self._ticked = {at for at, one in enumerate(self._differences) if one.is_suggested and one.can_apply}
        self._model = TableModel(TableSpec("", lambda: range(len(self._differences)), self._columns))
        self._model.load()
        self.table = self._table()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.apply_button = self.buttons.addButton("", QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.addButton(tr("Tick &none"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(self._tick_none)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        counts = Counter(one.kind for one in self._differences)
        notes = comparison.notes[:_MOST_NOTES] + ["…"] * (len(comparison.notes) > _MOST_NOTES)
        column = QVBoxLayout(self)
        column.addWidget(Label("   ".join(f"{kind.label}: {count:,}" for kind, count in counts.items()), bold=True))
        advice = tr(
            "Ticked rows take the workbook's side. Conflicts and missing rows change nothing unless you tick them."
        )
        column.addWidget(Label(advice, "muted"))
        column.addWidget(self.table, 1)
        if notes:
            column.addWidget(Label("\n".join(notes), "caution"))
        column.addWidget(self.buttons)
        self.apply_button.setDefault(True)
        self.resize(parent.size() * 0.92)
        self._show_count()

    @property
    def accepted_differences(self) -> list[Difference]:
        return [self._differences[at] for at in sorted(self._ticked)]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.table.hasFocus():
            self._toggle([index.row() for index in self.table.selectionModel().selectedRows()])
        else:
            super().keyPressEvent(event)

    def showEvent(self, event: object) -> None:
        for row in range(min(len(self._differences), _MOST_MEASURED)):
            self.table.setRowHeight(row, min(self.table.sizeHintForRow(row) + 8, scaled(200)))

    def _table(self) -> QTableView:
        table = _Rows()
        table.setModel(self._model)
        table.setItemDelegate(CellDelegate(table))
        table.setShowGrid(False)
        table.setTabKeyNavigation(False)
        table.setAccessibleName(tr("Differences"))
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(3 * self.fontMetrics().height())
        table.horizontalHeader().setHighlightSections(False)
        for at, column in enumerate(self._model.columns):
            table.setColumnWidth(at, scaled(column.width))
            if not column.width:
                table.horizontalHeader().setSectionResizeMode(at, QHeaderView.ResizeMode.Stretch)
        table.clicked.connect(self._click)
        table.selectRow(0)
        return table

    def _columns(self) -> list[TableColumn[int]]:
        found = self._differences

        def tick(at: int) -> str:
            return "yes" if at in self._ticked else "no" if found[at].can_apply else ""

        def fault(at: int) -> str:
            return found[at].note if found[at].kind in (Kind.CONFLICT, Kind.UNREADABLE) else ""

        return [
            TableColumn(tr("Take"), 52, tick, is_flag=True),
            TableColumn(tr("Kind"), 96, lambda at: found[at].kind.label, fault=fault),
            TableColumn(tr("What"), 190, lambda at: found[at].subject),
            TableColumn(tr("In the study"), 0, lambda at: found[at].ours),
            TableColumn(tr("In the workbook"), 0, lambda at: found[at].theirs),
            TableColumn(tr("Where"), 240, lambda at: f"{found[at].place}\n{found[at].note}".strip()),
        ]

    def _click(self, index: QModelIndex) -> None:
        if index.column() == 0:
            self._toggle([index.row()])

    def _toggle(self, rows: list[int]) -> None:
        possible = {at for at in rows if self._differences[at].can_apply}
        self._ticked = self._ticked - possible if possible <= self._ticked else self._ticked | possible
        self._show_count()

    def _tick_none(self) -> None:
        self._ticked.clear()
        self._show_count()

    def _show_count(self) -> None:
        self.apply_button.setText(plural(len(self._ticked), "&Apply {n} change", "&Apply {n} changes"))
        self.apply_button.setEnabled(bool(self._ticked))
        self.table.viewport().update()


class _Rows(QTableView):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            event.ignore()  # The dialog ticks the selected rows.
        else:
            super().keyPressEvent(event)
