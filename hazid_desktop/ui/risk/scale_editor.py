"""Asks what written ratings mean: which class of the matrix each is, or their order for a new matrix."""

from collections import Counter
from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QRadioButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.risk.matrix import RiskMatrix, risk_matrix
from hazid_desktop.study.risk.records import Axis, Level
from hazid_desktop.study.risk.written import Scale, off_matrix, written_values
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.numbering import natural_order
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel

MOST_VALUES = 40
"""Of one axis, the commonest. A column with more is no scale, and the others stay as written."""

_VALUE = Qt.ItemDataRole.UserRole


class _Matches(Panel):
    changed = Signal()

    def __init__(
        self, axis: Axis, levels: Sequence[Level], names: Mapping[str, str], chosen: Mapping[str, str]
    ) -> None:
        super().__init__(margin=6)
        self.choices: dict[str, Choice] = {}
        rows = QFormLayout()
        options: list[tuple[str, object]] = [(f"{level.code} {level.label}", level.code) for level in levels]
        for value, name in names.items():
            choice = self.choices[value] = Choice(f"{axis.label} {value}")
            choice.offer([(tr("Keep as written"), None), *options], chosen.get(value))
            choice.activated.connect(self.changed)
            rows.addRow(Label(name, wrap=False), choice)
        self.column.addWidget(Label(axis.label, bold=True))
        self.column.addLayout(rows)
        self.column.addStretch(1)

    @property
    def classes(self) -> dict[str, str]:
        return {value: str(choice.value) for value, choice in self.choices.items() if choice.value is not None}


class _Order(QWidget):
    changed = Signal()

    def __init__(self, axis: Axis, names: Mapping[str, str], chosen: Sequence[str]) -> None:
        super().__init__()
        self.list = QListWidget()
        self.list.setAccessibleName(axis.label)
        self.list.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        for value in dict.fromkeys([*chosen, *names]):
            item = QListWidgetItem(names.get(value, value), self.list)
            item.setData(_VALUE, value)
            item.setCheckState(Qt.CheckState.Checked if value in chosen or not chosen else Qt.CheckState.Unchecked)
        self.list.itemChanged.connect(self.changed)
        self.list.model().rowsMoved.connect(self.changed)
        self.reverse_button = QPushButton(tr("Reverse"), autoDefault=False)
        up, down = QPushButton(tr("Up"), autoDefault=False), QPushButton(tr("Down"), autoDefault=False)
        self.reverse_button.clicked.connect(self._reverse)
        up.clicked.connect(lambda: self._move(-1))
        down.clicked.connect(lambda: self._move(1))
        buttons, row, column = QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for button in (up, down, self.reverse_button):
            buttons.addWidget(button)
        buttons.addStretch(1)
        row.addWidget(self.list, 1)
        row.addLayout(buttons)
        title = (
            tr("Likelihood, the rarest at the top")
            if axis is Axis.LIKELIHOOD
            else tr("Severity, the mildest at the top")
        )
        column.setContentsMargins(6, 6, 6, 0)
        column.addWidget(Label(title, bold=True))
        column.addLayout(row)

    @property
    def values(self) -> list[str]:
        items = (self.list.item(row) for row in range(self.list.count()))
        return [item.data(_VALUE) for item in items if item.checkState() == Qt.CheckState.Checked]

    def _move(self, step: int) -> None:
        row = self.list.currentRow()
        if row >= 0 and 0 <= row + step < self.list.count():
            self.list.insertItem(row + step, self.list.takeItem(row))
            self.list.setCurrentRow(row + step)
            self.changed.emit()

    def _reverse(self) -> None:
        for row in range(self.list.count()):
            self.list.insertItem(0, self.list.takeItem(row))
        self.changed.emit()


class ScaleEditor(QWidget):
    changed = Signal()

    def __init__(
        self, matrix: RiskMatrix, written: Mapping[Axis, Counter[str]], labels: Mapping[str, str], scale: Scale
    ) -> None:
        super().__init__()
        self.match = QRadioButton(tr("Match them to “{matrix}”", matrix=matrix.info.name.replace("&", "&&")))
        self.build = QRadioButton(tr("Build a new matrix from them"))
        self.matches: dict[Axis, _Matches] = {}
        self.orders: dict[Axis, _Order] = {}
        stack, matching, building = QStackedWidget(), QWidget(), QWidget()
        for axis in Axis:
            counts = dict(written.get(axis, Counter()).most_common(MOST_VALUES))
            names = {
                value: excerpt(value + " " + labels.get(value, ""), 30) + f"  ({counts[value]:,})"
                for value in sorted(counts, key=natural_order)
            }
            self.matches[axis] = _Matches(axis, matrix.axis(axis), names, scale.classes.get(axis, {}))
            self.orders[axis] = _Order(axis, names, scale.build.get(axis, ()))
        for page, sides in ((matching, self.matches), (building, self.orders)):
            row = QHBoxLayout(page)
            row.setContentsMargins(0, 0, 0, 0)
            for side in (sides[axis] for axis in Axis):
                row.addWidget(side, 1)
                side.changed.connect(self.changed)
            stack.addWidget(page)
        self.build.toggled.connect(lambda is_on: stack.setCurrentIndex(int(is_on)))
        (self.build if scale.build else self.match).setChecked(True)
        self.build.toggled.connect(self.changed)
        top, column = QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.match)
        top.addWidget(self.build)
        top.addStretch(1)
        column.addLayout(top)
        column.addWidget(stack, 1)

    @property
    def scale(self) -> Scale:
        if self.build.isChecked():
            return Scale(build={axis: order.values for axis, order in self.orders.items()})
        return Scale({axis: matches.classes for axis, matches in self.matches.items()})


class ScaleDialog(QDialog):
    """For the ratings of a study that are off its matrix."""

    def __init__(self, parent: QWidget, study: Study) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Place written ratings"))
        written = {axis: written_values(off_matrix(study), axis) for axis in Axis}
        self.editor = ScaleEditor(risk_matrix(study), written, {}, Scale())
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(Label(tr("These values are on no class of the matrix, so their ratings count as unrated.")))
        column.addWidget(self.editor, 1)
        column.addWidget(self.buttons)
        self.resize(760, 420)
