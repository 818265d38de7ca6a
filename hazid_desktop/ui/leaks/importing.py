"""Brings points into a step: from a file, the clipboard or the library."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from hazid_desktop.exchange.leak_library import DataSet, data_sets
from hazid_desktop.exchange.leak_table import ReadPoints, pasted_points, read_points
from hazid_desktop.study.language import fold, plural, tr
from hazid_desktop.ui.importing.ambiguity import read_asking
from hazid_desktop.ui.importing.table_file import ask_table_file, read_file
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.clipboard import clipboard_text
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.workspace import Workspace


def from_file(workspace: Workspace, parent: QWidget) -> tuple[ReadPoints, str] | None:
    """With the file's name."""
    path = ask_table_file(workspace, parent, tr("Import points"))
    if path and (read := read_file(parent, partial(read_points, path))):
        return read, path.name
    return None


def from_clipboard(parent: QWidget) -> ReadPoints | None:
    return read_asking(parent, partial(pasted_points, clipboard_text()))


class LibraryDialog(QDialog):
    def __init__(self, parent: QWidget, in_use: list[str]) -> None:
        """The components `in_use` start ticked, or all where there are none; but never one with a caution."""
        super().__init__(parent)
        self.setWindowTitle(tr("Add points from the library"))
        self._sets, self._in_use = data_sets(), set(map(fold, in_use))
        self.choice = Choice(tr("Data set"))
        self._boxes = [QCheckBox() for _ in range(max(len(one.components) for one in self._sets))]
        self.choice.offer([(one.name, one.key) for one in self._sets], None)
        self._credit, self.caution = Label(tone="muted"), Label(tone="caution")
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setText(tr("Add"))
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        for widget in (self.choice, self._credit, *self._boxes, self.caution, self._buttons):
            column.addWidget(widget)
        column.insertStretch(column.count() - 2, 1)
        self.resize(scaled(480), scaled(440))
        self.choice.currentIndexChanged.connect(self._show_set)
        for box in self._boxes:
            box.toggled.connect(self._allow)
        self._show_set()

    @property
    def data_set(self) -> DataSet:
        return self._sets[self.choice.currentIndex()]

    @property
    def components(self) -> list[str]:
        return [name for name, box in zip(self.data_set.components, self._boxes, strict=False) if box.isChecked()]

    def _show_set(self) -> None:
        chosen = self.data_set
        for at, box in enumerate(self._boxes):
            box.setVisible(at < len(chosen.components))
        for name, box in zip(chosen.components, self._boxes, strict=False):
            text = plural(
                len(chosen.points(name)), "{component} ({n} point)", "{component} ({n} points)", component=name
            )
            box.setText(tr("{text}: see the caution", text=text) if chosen.caution(name) else text)
            box.setChecked((not self._in_use or fold(name) in self._in_use) and not chosen.caution(name))
        self._credit.setText(tr("{credit}. Per component-year, and for pipe per metre-year.", credit=chosen.credit))
        medians = tr("These are the medians of a fit and not observations, so the step is marked as a stand-in.")
        cautions = ("" if chosen.is_observed else medians, *map(chosen.caution, chosen.components))
        self.caution.say("\n".join(filter(None, cautions)))
        self._allow()

    def _allow(self) -> None:
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(self.components))
