"""The scrolling sheet: it shows the blocks, and moves the cursor by key and mouse."""

from collections.abc import Iterator

from PySide6.QtCore import QPoint, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.worksheet.cursor import Cursor, Spot
from hazid_desktop.ui.worksheet.layout import SheetLayout
from hazid_desktop.ui.worksheet.painting import SheetPainter, Tops, cells_in_column

_STEPS = 100
"""Of the scroll bar for each block. It counts blocks, not pixels, so those out of sight need no measuring."""

_LAST = 10**9


class SheetView(QAbstractScrollArea):
    moved = Signal()
    activated = Signal()
    arranged = Signal()
    """Columns have moved on the screen."""

    def __init__(self, study: Study) -> None:
        super().__init__()
        self.sheet = Cursor(study)
        self.cells = SheetLayout(self.sheet, self.font(), self.width())
        self._top, self._offset = 0, 0
        """The first block in sight, and how much of it is above the top."""
        self._is_dragging = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Worksheet"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().valueChanged.connect(self._follow_bar)
        self.horizontalScrollBar().valueChanged.connect(self.arranged)

    def finish_typing(self) -> bool:
        """False where text that is being typed must be mended first."""
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text() or self.focusProxy():
            event.ignore()
        else:
            self.navigate(event)

    def refresh(self) -> None:
        top = self.sheet.blocks[self._top].key
        self.sheet.refresh()
        self._top = self.sheet.place_of(top, self._top)
        self.restyle()

    def restyle(self) -> None:
        room = self.viewport().width()
        self.cells = SheetLayout(self.sheet, self.font(), room)
        across = self.horizontalScrollBar()
        across.setRange(0, max(self.cells.lefts[-1] - room, 0))
        across.setPageStep(room)
        across.setSingleStep(40)
        self._scroll_to(self._top, self._offset)
        self.arranged.emit()

    def left_of(self, column: int) -> int:
        return self.cells.lefts[column] - (0 if column < self.cells.frozen else self.horizontalScrollBar().value())

    def column_at(self, x: int) -> int | None:
        columns = range(len(self.sheet.columns))
        return next((at for at in columns if 0 <= x - self.left_of(at) < self.cells.widths[at]), None)

    def columns_in_sight(self) -> Iterator[int]:
        """The frozen ones last, because they cover the others."""
        for at in reversed(range(len(self.sheet.columns))):
            if -self.cells.widths[at] < self.left_of(at) < self.viewport().width():
                yield at

    def area_of(self, spot: Spot) -> QRect:
        """In the viewport; empty where the cell is out of sight."""
        for box, area, indices in cells_in_column(self.cells, self._tops(), spot.column, self.left_of(spot.column)):
            if box.spot == spot or (len(indices) > 1 and spot.block in indices):
                return area
        return QRect()

    def show_cursor(self) -> QRect:
        """Scrolls as little as it must to show the current cell, and returns its rectangle."""
        at, cells, across = self.sheet.at, self.cells, self.horizontalScrollBar()
        if at.column >= cells.frozen:
            least = cells.lefts[at.column + 1] - self.viewport().width()
            edges = [left - cells.lefts[cells.frozen] for left in cells.lefts[cells.frozen : at.column + 1]]
            wanted = across.value() if across.value() >= least else next((e for e in edges if e >= least), least)
            across.setValue(min(wanted, edges[-1]))  # To the edge of a column, so that none is cut by the frozen ones.
        elif at.column == 0:
            across.setValue(0)
        box, room = cells.box(at), self.viewport().height()
        whole = cells.block(at.block).height
        top, bottom = (0, whole) if whole <= room else (box.top, min(box.top + box.height, box.top + room))
        y = dict(self._tops()).get(at.block)
        if (at.block, top) < (self._top, self._offset):
            self._scroll_to(at.block, top)
        elif y is None or y + bottom > room:
            self._scroll_to(at.block, bottom - room)
        self.viewport().update()
        self.moved.emit()
        return self.area_of(at)

    def navigate(self, event: QKeyEvent) -> None:
        sheet, at, key = self.sheet, self.sheet.at._replace(is_new=False), Qt.Key(event.key())
        extend = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        far = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        page = max(len(self._tops()) - 1, 1)
        targets = {
            Qt.Key.Key_Left: at._replace(column=0 if far else at.column - 1),
            Qt.Key.Key_Right: at._replace(column=_LAST if far else at.column + 1),
            Qt.Key.Key_Home: Spot() if far else at._replace(column=0),
            Qt.Key.Key_End: Spot(_LAST, _LAST, _LAST) if far else at._replace(column=_LAST),
            Qt.Key.Key_PageUp: Spot(at.block - page, 0, at.column),
            Qt.Key.Key_PageDown: Spot(at.block + page, 0, at.column),
            Qt.Key.Key_Up: Spot(0, 0, at.column),
            Qt.Key.Key_Down: Spot(_LAST, _LAST, at.column),
            Qt.Key.Key_Escape: at,
        }
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down) and not far:
            sheet.up_or_down(1 if key == Qt.Key.Key_Down else -1, extend)
        elif key in targets:
            sheet.go(targets[key], extend)
        else:
            return
        self.show_cursor()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            colours, room = tones(), self.viewport().rect()
            painter.fillRect(room, colours.paper)
            tops = [] if self.sheet.is_filtered_out else self._tops()
            sheet_painter = SheetPainter(painter, self.cells, self.hasFocus())
            for at in self.columns_in_sight():
                if at + 1 == self.cells.frozen:
                    painter.fillRect(0, 0, self.cells.lefts[at + 1], room.height(), colours.paper)
                    if self.horizontalScrollBar().value():
                        painter.fillRect(self.cells.lefts[at + 1], 0, 1, room.height(), colours.rule)
                sheet_painter.paint_column(tops, at, self.left_of(at))
            if self.sheet.blocks[0].key == 0:
                painter.setFont(self.font())
                painter.setPen(colours.muted)
                room.setTop(sum(self.cells.block(index).height for index, _ in tops))
                painter.drawText(room, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self._advice())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.restyle()

    def wheelEvent(self, event: QWheelEvent) -> None:
        pixels = event.pixelDelta() if not event.pixelDelta().isNull() else event.angleDelta() * self.cells.line / 30
        if not self.finish_typing():
            return
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            pixels = QPoint(pixels.x() + pixels.y(), 0)
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() - pixels.x())
        self._scroll_to(self._top, self._offset - pixels.y())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._is_dragging = False
        spot = self._spot_at(event.position().toPoint())
        if not self.finish_typing() or spot is None:
            return
        first, last, columns = self.sheet.selection()
        is_left = event.button() == Qt.MouseButton.LeftButton
        if is_left or not (spot.column in columns and first <= spot[:2] <= last):
            self.sheet.go(spot, is_left and bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
        self._is_dragging = is_left
        self.setFocus()
        self.viewport().update()
        self.moved.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if self._is_dragging and not 0 <= point.y() < self.viewport().height():
            self._scroll_to(self._top, self._offset + (20 if point.y() > 0 else -20))
        if self._is_dragging and (spot := self._spot_at(point)) and spot != self.sheet.at:
            self.sheet.go(spot._replace(is_new=False), extend=True)
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._is_dragging = False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._spot_at(event.position().toPoint()):
            self.activated.emit()

    def _advice(self) -> str:
        if self.sheet.is_filtered_out:
            return tr("No hazard passes the filter.")
        return tr(
            "Type the first node: a part of the system, or a step of the operation.\n"
            "Tab moves on to its guideword, hazard, causes and the rest.\n"
            "Ctrl+Enter adds another of whatever you are on."
        )

    def _tops(self) -> Tops:
        tops: list[tuple[int, int]] = []
        y = -self._offset
        for index in range(self._top, len(self.sheet.blocks)):
            if y >= self.viewport().height() and tops:
                break
            tops.append((index, y))
            y += self.cells.block(index).height
        return tops

    def _spot_at(self, point: QPoint) -> Spot | None:
        if (column := self.column_at(point.x())) is None or self.sheet.is_filtered_out:
            return None
        for index, top in self._tops():
            for box in self.cells.block(index).boxes[column]:
                if 0 <= point.y() - top - box.top < box.height:
                    return box.spot
        return None

    def _settled(self, index: int, offset: int) -> tuple[int, int]:
        """The same place, counted from the block that it falls in."""
        while offset < 0 and index > 0:
            index -= 1
            offset += self.cells.block(index).height
        while index + 1 < len(self.sheet.blocks) and offset >= self.cells.block(index).height:
            offset -= self.cells.block(index).height
            index += 1
        return index, max(offset, 0)

    def _scroll_to(self, index: int, offset: int) -> None:
        last = len(self.sheet.blocks) - 1
        end = self._settled(last, self.cells.block(last).height + 3 * self.cells.line - self.viewport().height())
        self._top, self._offset = min(self._settled(index, offset), end)

        def steps(index: int, offset: int) -> int:
            return index * _STEPS + offset * _STEPS // self.cells.block(index).height

        bar = self.verticalScrollBar()
        bar.blockSignals(True)
        bar.setRange(0, steps(*end))
        bar.setPageStep(max(last + 1 - end[0], 1) * _STEPS)
        bar.setSingleStep(_STEPS // 4)
        if not bar.isSliderDown():
            bar.setValue(steps(self._top, self._offset))
        bar.blockSignals(False)
        self.viewport().update()

    def _follow_bar(self, value: int) -> None:
        index = min(value // _STEPS, len(self.sheet.blocks) - 1)
        self._scroll_to(index, (value - index * _STEPS) * self.cells.block(index).height // _STEPS)
