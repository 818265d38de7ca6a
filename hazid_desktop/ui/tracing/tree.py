"""Shows the lines of a trace, and makes those beneath a line only when it is opened."""

import math
from collections.abc import Iterator
from itertools import islice

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QFrame,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from hazid_desktop.engines.tracing.lines import Line
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.risk.matrix import text_colour_on
from hazid_desktop.ui.theme import scaled, tones
from hazid_desktop.ui.widgets.clipboard import copy_table
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK
from hazid_desktop.ui.widgets.labels import tip
from hazid_desktop.ui.widgets.table_model import Index
from hazid_desktop.ui.widgets.typing import ENTER_KEYS
from hazid_desktop.ui.workspace import Workspace

Path = tuple[object, ...]
"""The keys of a line and of those above it."""

AT_A_TIME = 100
"""Lines beneath one line, until more are asked for."""
MOST_OPENED = 500
"""Lines that “Open all” adds in one go. A shared gate is listed under each of its users, so all can be very many."""

WHAT, FORMULA, VALUE, UNIT, SOURCE = range(5)
_MOST_TEXT_LINES = 4
_PADDING = 3
_MORE = object()


class Row(QTreeWidgetItem):
    def __init__(self, line: Line, path: Path) -> None:
        super().__init__()
        self.line, self.path = line, path


class TraceTree(QTreeWidget):
    reshaped = Signal()
    """The user has opened lines, so it must be filled again."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.rows: list[Row] = []
        """Those in sight, from the top down."""
        self._open: dict[Path, int] = {}
        """With how many lines are listed beneath each."""
        self._has_sources = True
        self.setColumnCount(5)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Trace"))
        self.setWordWrap(True)
        self.setIndentation(scaled(16))
        self.setExpandsOnDoubleClick(False)
        self.setAllColumnsShowFocus(True)
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.setItemDelegate(_Wrapping(self))
        self.itemExpanded.connect(self._opened)
        self.itemCollapsed.connect(self._closed)
        self.itemDoubleClicked.connect(self.go)
        self.header().sectionResized.connect(self.scheduleDelayedItemsLayout)

    @property
    def current(self) -> Row | None:
        row = self.currentItem()
        return row if isinstance(row, Row) else None

    def start(self, titles: list[str], *, has_sources: bool) -> None:
        self._open, self.rows, self._has_sources = {}, [], has_sources
        self.clear()
        self.setHeaderLabels([f" {title} " for title in titles])
        self._fit_columns()
        self.headerItem().setTextAlignment(VALUE, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def fill(self, root: Line | None) -> None:
        """What was open stays open, and the cursor stays on its line or the nearest above."""
        at, scrolled = self.current.path if self.current else (), self.verticalScrollBar().value()
        self.blockSignals(True)
        self.rows = []
        self.clear()
        if root:
            self._add(self.invisibleRootItem(), root, (root.key,))
            self.setCurrentItem([self.rows[0], *(row for row in self.rows if row.path == at[: len(row.path)])][-1])
        self.blockSignals(False)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)

    def open_beneath(self, line: Line, path: Path, most: int) -> None:
        """Level by level, while no more than `most` lines are added. The line itself always opens."""
        waiting = [(line, path)]
        for above, place in waiting:
            parts = list(islice(above.parts(), AT_A_TIME))
            if place != path and len(waiting) + len(parts) > most:
                return
            self._open.setdefault(place, AT_A_TIME)
            waiting += [(part, (*place, part.key)) for part in parts if part.key not in place]

    def open_all(self) -> None:
        if row := self.current:
            self.open_beneath(row.line, row.path, MOST_OPENED)
            self.reshaped.emit()

    def go(self) -> None:
        if (row := self.current) is None:
            return
        if row.line.key is _MORE:
            self._open[row.path[:-1]] *= 2
            self.reshaped.emit()
        elif row.line.record:
            self._workspace.reveal_requested.emit(row.line.record)

    def copy(self) -> None:
        """All that is open, with every digit."""
        titles = [self.headerItem().text(at).strip() for at in range(self.columnCount())]
        copy_table([[*titles, tr("Stand-in")], *map(_copied, self.rows)], [VALUE])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS:
            self.go()
        elif event.key() == Qt.Key.Key_Asterisk:
            self.open_all()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_columns()

    def _fit_columns(self) -> None:
        room, share = self.viewport().width() - scaled(240), 0.45 if self._has_sources else 0.6
        for at, width in enumerate((room * share, room * 0.26, scaled(125), scaled(115))):
            self.setColumnWidth(at, int(width))

    def _opened(self, row: Row) -> None:
        self._open.setdefault(row.path, AT_A_TIME)
        self.reshaped.emit()

    def _closed(self, row: Row) -> None:
        self._open.pop(row.path, None)
        self.reshaped.emit()

    def _add(self, parent: QTreeWidgetItem, line: Line, path: Path) -> None:
        row = Row(line, path)
        self._write(row)
        parent.addChild(row)
        self.rows.append(row)
        parts: Iterator[Line] = iter(() if line.key in path[:-1] else line.parts())  # Parameters can go round.
        if (most := self._open.get(path)) is None:
            if next(parts, None):
                row.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)
            return
        for part in islice(parts, most):
            self._add(row, part, (*path, part.key))
        if next(parts, None):
            self._add(row, Line(_MORE, tr("There are more. Press Enter to list them.")), (*path, _MORE))
        row.setExpanded(True)

    def _write(self, row: Row) -> None:
        line = row.line
        value = line.value if isinstance(line.value, str) else self._workspace.number(line.value)
        value += STAND_IN_MARK * (line.is_stand_in and bool(value))
        for at, text in enumerate((line.what, line.formula, value, line.unit, line.fault or line.source)):
            row.setText(at, text)
            row.setToolTip(at, tip(text))
        row.setTextAlignment(VALUE, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        row.setForeground(UNIT, tones().muted)
        row.setForeground(SOURCE, tones().error if line.fault else tones().muted)
        if line.colour:
            row.setBackground(VALUE, QColor(line.colour))
            row.setForeground(VALUE, QColor(text_colour_on(line.colour)))


def _copied(row: Row) -> list[str]:
    line = row.line
    value = line.value if isinstance(line.value, str) else "?" if math.isnan(line.value) else exact_number(line.value)
    indented = "· " * (len(row.path) - 1) + line.what  # A spreadsheet would drop leading spaces.
    return [indented, line.formula, value, line.unit, line.fault or line.source, tr("yes") * line.is_stand_in]


class _Wrapping(QStyledItemDelegate):
    """A tree view does not make room for wrapped text by itself, and would paint its selection over a rank."""

    def __init__(self, tree: TraceTree) -> None:
        super().__init__(tree)
        self._tree = tree

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        inner = QStyleOptionViewItem(option)
        inner.state &= ~(QStyle.StateFlag.State_HasFocus | QStyle.StateFlag.State_MouseOver)
        inner.state &= ~QStyle.StateFlag.State_Selected
        fill = index.data(Qt.ItemDataRole.BackgroundRole)
        if fill or option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, fill or tones().selection)
        inner.rect = option.rect.adjusted(_PADDING, 0, -_PADDING, 0)
        super().paint(painter, inner, index)
        painter.setPen(tones().line)
        painter.drawLine(option.rect.bottomLeft(), option.rect.bottomRight())

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        width, row = self._tree.columnWidth(index.column()) - 2 * _PADDING - 8, self._tree.itemFromIndex(index)
        if index.column() == WHAT and isinstance(row, Row):
            width -= self._tree.indentation() * len(row.path)
        metrics = option.fontMetrics
        height = metrics.boundingRect(QRect(0, 0, max(width, 20), 0), Qt.TextFlag.TextWordWrap, index.data() or " ")
        return QSize(width, min(height.height(), _MOST_TEXT_LINES * metrics.lineSpacing()) + scaled(7))
