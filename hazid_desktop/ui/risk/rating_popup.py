"""The matrix that pops up over a rating cell."""

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.edits import meaning_of
from hazid_desktop.study.risk.matrix import Risk
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column, full_title
from hazid_desktop.ui.risk.matrix_grid import MatrixGrid
from hazid_desktop.ui.widgets.labels import Label


class RatingPopup(QFrame):
    chosen = Signal(object)
    """With the `Risk`, or None for unrated."""

    def __init__(self, parent: QWidget, study: Study, column: Column, current: Risk | None) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self._study, self._column = study, column
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.grid = MatrixGrid(study, lambda risk: risk.label)
        self._meaning = Label()
        self._meaning.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._meaning.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        unrated = QPushButton(tr("&Unrated"))
        top = QHBoxLayout()
        top.addWidget(Label(full_title(study, column), bold=True), 1)
        top.addWidget(unrated)
        box = QVBoxLayout(self)
        box.addLayout(top)
        box.addWidget(self.grid)
        box.addWidget(self._meaning)
        unrated.clicked.connect(lambda: self._choose(None))
        self.grid.chosen.connect(self._choose)
        self.grid.pointed.connect(self._explain)
        self.grid.point_at(current or self.grid.current)

    def open_beside(self, cell: QRect) -> None:
        """`cell` is in screen coordinates."""
        self.adjustSize()
        screen = self.screen().availableGeometry()
        top = cell.bottom() if cell.bottom() + self.height() <= screen.bottom() else cell.top() - self.height()
        self.move(max(min(cell.left(), screen.right() - self.width()), screen.left()), max(top, screen.top()))
        self.show()
        self.grid.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._choose(None)
        else:
            super().keyPressEvent(event)

    def _explain(self, risk: Risk) -> None:
        severity = meaning_of(self._study, risk.severity, self._column.category_id) or risk.severity.description
        lines = (
            (risk.likelihood.label or risk.likelihood.code, risk.likelihood.description),
            (risk.severity.label or risk.severity.code, severity),
            (risk.label, risk.rank.description if risk.rank else ""),
        )
        self._meaning.setText("\n".join(": ".join(filter(None, line)) for line in lines))

    def _choose(self, risk: Risk | None) -> None:
        self.close()
        self.chosen.emit(risk)
