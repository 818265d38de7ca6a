"""The worksheet's header: titles, with the stage above each group of ratings. Drag to resize or reorder."""

from itertools import groupby

from PySide6.QtCore import QPoint, QRect, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QWidget

from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.language import tr
from hazid_desktop.study.worksheet.columns import Column, column_title
from hazid_desktop.ui.theme import styled, text_scale, tones
from hazid_desktop.ui.worksheet.view import SheetView
from hazid_desktop.ui.workspace import Workspace

_GRIP = 4
_NARROWEST, _WIDEST = 30, 1200


class SheetHeader(QWidget):
    def __init__(self, view: SheetView) -> None:
        super().__init__()
        self._view = view
        view.arranged.connect(self.restyle)

    def restyle(self) -> None:
        rows = 2 if any(column.stage for column in self._view.sheet.columns) else 1
        self.setFixedHeight(rows * (self.fontMetrics().height() + 3) + 5)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        view, colours, columns = self._view, tones(), self._view.sheet.columns
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours.header)
            groups = groupby(range(len(columns)), lambda at: (columns[at].stage or at, at < view.cells.frozen))
            for group in reversed([list(members) for _, members in groups]):
                stage = columns[group[0]].stage
                top = self.height() // 2 if stage else 0
                if stage:
                    width = sum(view.cells.widths[at] for at in group)
                    self._paint_title(painter, QRect(view.left_of(group[0]), 0, width, top), stage.label, True, True)
                for at in group:
                    area = QRect(view.left_of(at), top, view.cells.widths[at], self.height() - top)
                    self._paint_title(
                        painter, area, column_title(view.sheet.study, columns[at]), not stage, bool(stage)
                    )
            painter.fillRect(0, self.height() - 1, self.width(), 1, colours.rule)

    def _paint_title(self, painter: QPainter, area: QRect, title: str, is_bold: bool, is_centred: bool) -> None:
        painter.fillRect(area, tones().header)
        painter.fillRect(area.right(), area.top(), 1, area.height(), tones().rule)
        painter.setFont(styled(self.font(), size=1.0 if is_bold else 0.9, bold=is_bold))
        painter.setPen(tones().ink)
        room = area.adjusted(1, 0, -2, 0) if is_centred else area.adjusted(5, 0, -3, 0)
        across = Qt.AlignmentFlag.AlignHCenter if is_centred else Qt.AlignmentFlag.AlignLeft
        shown = painter.fontMetrics().elidedText(
            title, Qt.TextElideMode.ElideRight, room.width() * (1 if is_centred else 2)
        )
        painter.drawText(room, across | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap, shown)


class ArrangingHeader(SheetHeader):
    rename_requested = Signal()

    def __init__(self, view: SheetView, workspace: Workspace) -> None:
        super().__init__(view)
        self._workspace = workspace
        self._press = QPoint()
        self._resized: Column | None = None
        self._dragged: Column | None = None
        self._drop: int | None = None
        self.setMouseTracking(True)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._drop is not None and self._dragged:
            is_after = self._drop > index_of(self._view.sheet.columns, self._dragged)
            x = self._view.left_of(self._drop) + self._view.cells.widths[self._drop] * is_after
            with QPainter(self) as painter:
                painter.fillRect(x - 2, 0, 4, self.height(), tones().accent)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._workspace.finish_typing():
            return
        self._press, sheet = event.position().toPoint(), self._view.sheet
        edge, at = self._edge_at(self._press.x()), self._view.column_at(self._press.x())
        if edge is None and at is not None:
            sheet.go(sheet.at._replace(column=at))
            self._view.viewport().update()
        if event.button() == Qt.MouseButton.LeftButton:
            self._resized = None if edge is None else sheet.columns[edge]
            self._dragged = None if at is None or self._resized else sheet.columns[at]

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x = round(event.position().x())
        if self._resized:
            self._workspace.document.preview(lambda edit: self._resize(edit, x))
        elif self._dragged and abs(x - self._press.x()) > QApplication.startDragDistance():
            self._drop = self._view.column_at(x)
            self.update()
        else:
            self.setCursor(Qt.CursorShape.ArrowCursor if self._edge_at(x) is None else Qt.CursorShape.SplitHCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        workspace, dragged, x = self._workspace, self._dragged, round(event.position().x())
        workspace.document.end_preview()
        if self._resized:
            workspace.attempt(lambda: workspace.edit(tr("Resize column"), lambda edit: self._resize(edit, x)))
        elif dragged and self._drop is not None:
            columns = workspace.study.all(Column)
            index = index_of(columns, self._view.sheet.columns[self._drop])
            workspace.attempt(
                lambda: workspace.edit(tr("Move column"), lambda edit: edit.move(dragged, columns, index))
            )
        self._resized = self._dragged = self._drop = None
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._edge_at(round(event.position().x())) is None:
            self.rename_requested.emit()

    def _resize(self, edit: Edit, x: int) -> None:
        if self._resized:
            width = self._resized.width + round((x - self._press.x()) / text_scale())
            edit.update(self._resized, width=min(max(width, _NARROWEST), _WIDEST))

    def _edge_at(self, x: int) -> int | None:
        at = self._view.column_at(x - _GRIP)
        return at if at is not None and at != self._view.column_at(x + _GRIP) else None
