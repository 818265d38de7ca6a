"""Chooses a hazard by any part of its number or wording."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QCompleter

from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.grid import blocks


@derived
def hazard_labels(study: Study) -> dict[int, str]:
    """By id, in the worksheet's order."""
    return {b.hazard.id: f"{b.hazard.number}  {excerpt(b.hazard.text, 140)}" for b in blocks(study) if b.hazard}


class HazardChooser(QComboBox):
    chosen = Signal(int)

    def __init__(self, study: Study) -> None:
        super().__init__()
        self._study = study
        self._labels: dict[int, str] = {}
        self.setAccessibleName(tr("Hazard"))
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMaxVisibleItems(20)
        completer, field = self.completer(), self.lineEdit()
        assert completer is not None and field is not None
        self._field = field
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        field.setPlaceholderText(tr("Type part of a hazard's number or wording"))
        field.returnPressed.connect(self._take_first_match)
        self.activated.connect(lambda index: self.chosen.emit(list(self._labels)[index]))

    def show_hazard(self, hazard_id: int) -> None:
        if (labels := hazard_labels(self._study)) != self._labels:
            self._labels = labels
            self.clear()
            self.addItems(list(labels.values()))
        if hazard_id in labels:
            self.setCurrentIndex(list(labels).index(hazard_id))
            self.setEditText(labels[hazard_id])
            self._field.setCursorPosition(0)

    def search(self) -> None:
        self.setFocus()
        self._field.selectAll()

    def _take_first_match(self) -> None:
        typed = self.currentText().casefold()
        found = [key for key, label in self._labels.items() if typed in label.casefold()]
        if found and self.currentText() not in self._labels.values():
            self.chosen.emit(found[0])
