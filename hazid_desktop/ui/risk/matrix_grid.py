"""The risk matrix as a grid of coloured cells: for rating, for editing, and as a heat map."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import Risk, RiskMatrix, risk_matrix, text_colour_on
from hazid_desktop.study.risk.records import Axis, Level
from hazid_desktop.study.study import Study
from hazid_desktop.ui.theme import scaled, styled, tones
from hazid_desktop.ui.widgets.typing import ENTER_KEYS

_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}
_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap


class MatrixGrid(QWidget):
    """Likelihood rises to the right and severity upwards."""

    pointed = Signal(object)
    chosen = Signal(object)
    """Each with the `Risk`."""

    def __init__(self, study: Study, text: Callable[[Risk], str], *, is_compact: bool = False) -> None:
        """A compact grid has codes without labels, and pales the cells that have no text."""
        super().__init__()
        self._study, self._text, self._is_compact = study, text, is_compact
        self._across, self._up = 0, 0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr("Risk matrix"))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    @property
    def matrix(self) -> RiskMatrix:
        return risk_matrix(self._study)

    @property
    def current(self) -> Risk:
        likelihoods, severities = self.matrix.likelihoods, self.matrix.severities
        across, up = min(self._across, len(likelihoods) - 1), min(self._up, len(severities) - 1)
        return self.matrix.cells[likelihoods[across].id, severities[up].id]

    def point_at(self, risk: Risk) -> None:
        self._across, self._up = (
            self.matrix.likelihoods.index(risk.likelihood),
            self.matrix.severities.index(risk.severity),
        )
        self.update()
        self.pointed.emit(risk)

    def restyle(self) -> None:
        self.updateGeometry()
        self.update()

    def area_of(self, risk: Risk) -> QRect:
        matrix, (left, bottom) = self.matrix, self._margins()
        width = (self.width() - left) // len(matrix.likelihoods)
        height = (self.height() - bottom) // len(matrix.severities)
        down = len(matrix.severities) - 1 - matrix.severities.index(risk.severity)
        return QRect(left + matrix.likelihoods.index(risk.likelihood) * width, down * height, width, height)

    def sizeHint(self) -> QSize:
        (left, bottom), line = self._margins(), self.fontMetrics().height()
        width, height = (scaled(42), line + 8) if self._is_compact else (scaled(84), 2 * line + 4)
        return QSize(left + width * len(self.matrix.likelihoods), bottom + height * len(self.matrix.severities))

    def paintEvent(self, event: QPaintEvent) -> None:
        matrix, colours, (left, bottom) = self.matrix, tones(), self._margins()
        line = self.fontMetrics().height()
        with QPainter(self) as painter:
            for risk in matrix.cells.values():
                area, text = self.area_of(risk), self._text(risk)
                fill = QColor(risk.rank.colour) if risk.rank else QColor(colours.paper)
                fill.setAlpha(255 if text else 90)
                painter.fillRect(area.adjusted(1, 1, -1, -1), fill)
                painter.setFont(styled(self.font(), bold=self._is_compact))
                painter.setPen(QColor(text_colour_on(risk.rank.colour)) if risk.rank else colours.error)
                painter.drawText(area, _CENTRED, text)
                painter.setFont(styled(self.font(), size=0.9))
                painter.setPen(colours.ink)
                if risk.likelihood is matrix.likelihoods[0]:
                    beside = QRect(line + 2, area.top(), left - line - 8, area.height())
                    flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
                    painter.drawText(beside, flags, self._name(risk.severity, "  "))
                if risk.severity is matrix.severities[0]:
                    under = QRect(area.left(), area.bottom() + 3, area.width(), bottom - line)
                    flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
                    painter.drawText(under, flags, self._name(risk.likelihood, "\n"))
            painter.setPen(colours.muted)
            painter.drawText(
                QRect(left, self.height() - line, self.width() - left, line), _CENTRED, Axis.LIKELIHOOD.label
            )
            if self.hasFocus():
                painter.setPen(QPen(colours.ink, 3))
                painter.drawRect(self.area_of(self.current).adjusted(1, 1, -2, -2))
            painter.setPen(colours.muted)
            painter.rotate(-90)
            painter.drawText(
                QRect(bottom - self.height(), 0, self.height() - bottom, line), _CENTRED, Axis.SEVERITY.label
            )

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if risk := self._risk_at(event.position().toPoint()):
            self.point_at(risk)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (risk := self._risk_at(event.position().toPoint())):
            self.point_at(risk)
            self.chosen.emit(risk)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := _ARROWS.get(Qt.Key(event.key())):
            self._across, self._up = max(self._across + step[0], 0), max(self._up + step[1], 0)
            self.point_at(self.current)
        elif event.key() in (*ENTER_KEYS, Qt.Key.Key_Space):
            self.chosen.emit(self.current)
        else:
            event.ignore()

    def _risk_at(self, point: QPoint) -> Risk | None:
        return next((risk for risk in self.matrix.cells.values() if self.area_of(risk).contains(point)), None)

    def _name(self, level: Level, between: str) -> str:
        return level.code if self._is_compact else f"{level.code}{between}{level.label}".strip()

    def _margins(self) -> tuple[int, int]:
        metrics = self.fontMetrics()
        widest = max(metrics.horizontalAdvance(self._name(level, "  ")) for level in self.matrix.severities)
        return metrics.height() + min(widest, scaled(150)) + 10, metrics.height() * (2 if self._is_compact else 4) + 2
