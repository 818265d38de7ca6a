"""Find and replace, in the cells that the worksheet shows."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QPushButton, QWidget

from hazid_desktop.study.edit import clean_text, index_of
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.worksheet import search
from hazid_desktop.study.worksheet.grid import Cell
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.worksheet.cursor import Spot
from hazid_desktop.ui.worksheet.editing import EditableSheet


class FindBar(QWidget):
    def __init__(self, view: EditableSheet) -> None:
        super().__init__()
        self._view, self._workspace = view, view.workspace
        self.wanted = QLineEdit(placeholderText=tr("Find"))
        self.replacement = QLineEdit(placeholderText=tr("Replace with"))
        self._match_case = QCheckBox(tr("Match &case"))
        self.result = Label(tone="muted", wrap=False)
        self.result.setMinimumWidth(1)
        self.wanted.returnPressed.connect(self.find_next)
        self.replacement.returnPressed.connect(lambda: self._workspace.attempt(self._replace))
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 5, 8, 5)
        for field in (self.wanted, self.replacement):
            field.setAccessibleName(field.placeholderText())
            row.addWidget(field, 2)
        for text, run in (
            (tr("&Next"), self.find_next),
            (tr("&Replace"), self._replace),
            (tr("Replace &all"), self._replace_all),
            (tr("Close"), self._close),
        ):
            button = QPushButton(text)
            button.clicked.connect(lambda _checked=False, run=run: self._workspace.attempt(run))
            row.addWidget(button)
        row.insertWidget(5, self._match_case)
        row.insertWidget(6, self.result, 2)
        self.hide()

    def open(self) -> None:
        self.show()
        self.wanted.setFocus()
        self.wanted.selectAll()

    def find_next(self, step: int = 1) -> None:
        if not self.wanted.text():
            self.open()
            return
        sheet = self._view.sheet
        spots = [
            Spot(sheet.place_of(c.block.key, 0), c.row, index_of(sheet.columns, c.column)) for c in self._matches()
        ]
        if not spots:
            self.result.say(tr("Not found"), "error")
            return
        here = _reading_order(sheet.at)
        onward = [spot for spot in spots if (_reading_order(spot) > here if step > 0 else _reading_order(spot) < here)]
        found = (onward or spots)[0 if step > 0 else -1]
        sheet.go(found)
        self._view.show_cursor()
        self.result.say(tr("{at:,} of {count:,}", at=spots.index(found) + 1, count=len(spots)), "muted")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._close()

    def _close(self) -> None:
        self._view.setFocus()
        self.hide()

    def _pattern(self) -> re.Pattern[str]:
        return search.pattern(self.wanted.text(), self._match_case.isChecked())

    def _matches(self) -> list[Cell]:
        sheet = self._view.sheet
        return list(search.matches(sheet.study, sheet.blocks, sheet.columns, self._pattern()))

    def _replace_in(self, step: str, cells: list[Cell]) -> int:
        replacement = clean_text(f".{self.replacement.text()}.")[1:-1]  # Spaces at its ends are meant.
        if not self.wanted.text():
            return 0
        return self._workspace.edit(step, lambda edit: search.replace(edit, cells, self._pattern(), replacement))

    def _replace(self) -> None:
        self._replace_in(tr("Replace"), [self._view.sheet.cell])
        self.find_next()

    def _replace_all(self) -> None:
        count = self._replace_in(tr("Replace all"), self._matches())
        self.result.say(plural(count, "Replaced {n}", "Replaced {n}"), "muted")


def _reading_order(spot: Spot) -> tuple[int, int, int]:
    return spot.block, spot.column, spot.row
