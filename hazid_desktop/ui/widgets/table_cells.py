"""Draws the cells of a table of records."""

from PySide6.QtCore import QPointF, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import (
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.widgets.table_model import Index

_PADDING = 3


class CellDelegate(QStyledItemDelegate):
    """Keeps text off the grid lines, and a rank's colour visible in a selected cell."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        inner, fill = QStyleOptionViewItem(option), index.data(Qt.ItemDataRole.BackgroundRole)
        is_selected = option.state & QStyle.StateFlag.State_Selected
        if fill or is_selected:
            painter.fillRect(option.rect, fill or tones().selection)
        painter.setPen(tones().line)
        painter.drawPolyline([option.rect.bottomLeft(), option.rect.bottomRight(), option.rect.topRight()])
        if (state := index.data(Qt.ItemDataRole.CheckStateRole)) is not None:
            _paint_tick(painter, option, Qt.CheckState(state) == Qt.CheckState.Checked)
            return
        inner.state &= ~(QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_HasFocus)
        inner.rect = option.rect.adjusted(_PADDING, 0, -_PADDING, 0)
        super().paint(painter, inner, index)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        inner = QStyleOptionViewItem(option)
        inner.rect = option.rect.adjusted(_PADDING, 0, -_PADDING, 0)
        return super().sizeHint(inner, index)


def _paint_tick(painter: QPainter, option: QStyleOptionViewItem, is_ticked: bool) -> None:
    """The style's own box cannot be seen in the dark theme."""
    side = option.fontMetrics.ascent()
    box = QRect(0, 0, side, side)
    box.moveCenter(option.rect.center())
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(tones().accent if is_ticked else tones().muted, 1.2))
    painter.setBrush(tones().accent if is_ticked else tones().paper)
    painter.drawRoundedRect(box, 2, 2)
    painter.setPen(QPen(tones().paper, 2))
    painter.drawPolyline(
        [QPointF(box.x() + x * side, box.y() + y * side) for x, y in ((0.22, 0.52), (0.43, 0.73), (0.8, 0.28))]
    )
    painter.restore()
