"""The accidents of a history or the ships of a fleet list, edited in place. A row is its index."""

from collections.abc import Callable

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHeaderView, QInputDialog

from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.engines.casualties.reading import ships_of
from hazid_desktop.study.casualties import cells, edits, rows
from hazid_desktop.study.casualties.records import FleetList, Listing
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.ui.casualties.importing import paste_rows
from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.widgets.clipboard import pasted_table
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace

_COUNTS: dict[str, Callable[[str], float]] = {"fatalities": cells.read_fatalities, "persons": cells.read_persons}


class _RowNumbers(QHeaderView):
    """Faults are named by these."""

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("0" * max(len(str(self.count())), 3)) + 14, 0)

    def paintSection(self, painter: QPainter, rect: QRect, index: int) -> None:
        if index < self.count() - 1:  # The last line only adds a row.
            painter.setPen(tones().muted)
            right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(rect.adjusted(0, 0, -7, 0), right, str(index + 1))


class RowsTable(RecordTable[int]):
    def __init__(self, workspace: Workspace, noun: str, listing: Callable[[], Listing | None], empty: str) -> None:
        study = workspace.study
        spec = TableSpec[int](
            noun,
            lambda: range(len(rows.rows_of(study, found)) if (found := listing()) else 0),
            self._columns,
            key=int,
            add=lambda edit, after: rows.add_row(edit, self._needed(), after),
            delete=lambda edit, at: rows.delete_rows(edit, self._needed(), range(at, at + 1)),
            empty=empty,
        )
        super().__init__(workspace, spec)
        self.listing, self._study = listing, study
        self.setVerticalHeader(_RowNumbers(Qt.Orientation.Vertical, self))
        self.setCornerButtonEnabled(False)

    @property
    def other_column(self) -> str:
        """The name of the column that the cursor is in, where it is one of the user's own."""
        listing, at = self.listing(), self.currentIndex().column()
        return listing.titles[at] if listing and len(listing.fixed) <= at < len(listing.titles) else ""

    def delete_rows(self) -> None:
        """All at once, for each deletion would move the indexes of the rest."""
        doomed, step = self._selected()[0], tr("Delete {noun}", noun=self.spec.noun)
        self.workspace.edit(step, lambda edit: rows.delete_rows(edit, self._needed(), doomed))

    def paste(self) -> None:
        """A table pasted at the end is read as an imported one is, header and all."""
        if self.current is None and self.currentIndex().column() == 0 and len(pasted_table()) > 1:
            paste_rows(self.workspace, self, self._needed())
        else:
            super().paste()

    def add_column(self) -> None:
        listing = self._needed()
        name, is_accepted = QInputDialog.getText(self, tr("Add a column"), tr("Title"))
        if is_accepted:
            self.workspace.edit(tr("Add column"), lambda edit: edits.add_column(edit, listing, name))

    def rename_column(self) -> None:
        listing, old = self._needed(), self.other_column
        name, is_accepted = QInputDialog.getText(self, tr("Rename the column"), tr("Title"), text=old)
        if is_accepted:
            self.workspace.edit(tr("Rename column"), lambda edit: edits.rename_column(edit, listing, old, name))

    def delete_column(self) -> None:
        listing, name = self._needed(), self.other_column
        self.workspace.edit(tr("Delete column"), lambda edit: edits.delete_column(edit, listing, name))

    def _needed(self) -> Listing:
        if listing := self.listing():
            return listing
        raise InputError(tr("Choose the history or the fleet list first, or add one."))

    def _columns(self) -> list[TableColumn[int]]:
        if (listing := self.listing()) is None:
            return [TableColumn("", 200, str)]
        return [self._column(listing, at) for at in range(len(listing.titles))]

    def _column(self, listing: Listing, column: int) -> TableColumn[int]:
        study, key = self._study, listing.fixed[column] if column < len(listing.fixed) else ""

        def text(at: int) -> str:
            # Qt may paint between an edit and the refresh that follows it.
            return "".join(
                cell for row in rows.rows_of(study, listing)[at : at + 1] for cell in row[column : column + 1]
            )

        def write(edit: Edit, at: int, typed: str) -> None:
            if typed and key in _COUNTS:
                _COUNTS[key](typed)
            elif typed and key:
                typed = str(cells.read_time(typed) or "")
            rows.set_cell(edit, listing, at, column, typed)

        def fault(at: int) -> str:
            if (now := study.find(type(listing), listing.id)) is None:
                return ""
            faults = (
                ships_of(study, now).faults if isinstance(now, FleetList) else history_result(study, now.id).cell_faults
            )
            return faults.get((at, column), "")

        width = 160 if not key else 90 if key in _COUNTS else 110
        title, is_live = listing.titles[column], key == "fatalities"
        return TableColumn(title, width, text, write, fault=fault, is_live=is_live, is_number=key in _COUNTS)
