"""Shows one page of a drawing, and draws the part in sight again whenever the zoom or the place changes."""

from concurrent.futures import Future

from PySide6.QtCore import QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QTransform, QWheelEvent
from PySide6.QtWidgets import QApplication, QWidget

from hazid_desktop.study.drawings.edits import Sheet
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.ui.drawings.rendering import RENDERER, Patch, part_of_page, whole_page
from hazid_desktop.ui.theme import tones

ZOOM_STEP = 1.4

_MOST_ZOOM, _OVERVIEW, _MARGIN = 64, 1200, 4
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}


class SheetPicture(QWidget):
    """Until the sharp patch arrives from the renderer's thread, the coarse whole page stands in for it."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.sheet: Sheet | None = None
        self.zoom = 1.0
        """1 fits the page."""
        self.fault = ""
        self._centre: QPointF | None = None
        self._whole: Patch | None = None
        self._patch: Patch | None = None
        self._asked: tuple[QRectF, float] | None = None
        self._job: Future[Patch] | None = None
        self._timer = QTimer(self, interval=15)
        self._timer.timeout.connect(self._collect)
        self.setAccessibleName(tr("Drawing"))

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    def show_sheet(self, sheet: Sheet | None) -> None:
        former, self.sheet = self.sheet, sheet
        if not (sheet and former and sheet.file is former.file and sheet.page == former.page):
            if self._job:
                self._job.cancel()
            self._whole = self._patch = self._asked = self._job = None
            self.fault = ""
            self.fit()
        elif sheet.drawing.turns != former.drawing.turns:
            self.fit()

    def fit(self) -> None:
        self.zoom, self._centre = 1.0, None
        self.update()

    def zoom_by(self, factor: float, around: QPointF | None = None) -> None:
        if self._whole:
            around = around or QRectF(self.rect()).center()
            fixed = self._placing().inverted()[0].map(around)
            self.zoom = min(max(self.zoom * factor, 1.0), _MOST_ZOOM)
            self.pan(self._placing().map(fixed) - around)

    def pan(self, by: QPointF) -> None:
        if self._whole:
            back, page = self._placing().inverted()[0], self._whole.area
            seen = back.mapRect(QRectF(self.rect()).translated(by))
            across, down = min(seen.width(), page.width()) / 2, min(seen.height(), page.height()) / 2
            self._centre = QPointF(
                min(max(seen.center().x(), across), page.width() - across),
                min(max(seen.center().y(), down), page.height() - down),
            )
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        self._ask()
        with QPainter(self) as painter:
            if self._whole and not self.fault:
                placing = self._placing()
                frame = placing.mapRect(self._whole.area)
                painter.fillRect(frame, Qt.GlobalColor.white)
                painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
                painter.setTransform(placing)
                for patch in filter(None, (self._whole, self._patch)):
                    painter.fillRect(patch.area, Qt.GlobalColor.white)
                    painter.drawImage(patch.area, patch.image)
                painter.resetTransform()
                painter.setPen(tones().rule)
                painter.drawRect(frame)
            elif self.sheet:
                painter.setPen(tones().error if self.fault else tones().muted)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(8, 0, -8, 0), flags, self.fault or tr("Opening…"))
            if self.hasFocus():
                painter.setPen(QPen(tones().accent, 2))
                painter.drawRect(self.rect().adjusted(1, 1, -1, -1))

    def _scale(self) -> float:
        assert self._whole and self.sheet
        size = self._whole.area.size().transposed() if self.sheet.drawing.turns % 2 else self._whole.area.size()
        width, height = max(self.width() - 2 * _MARGIN, 1), max(self.height() - 2 * _MARGIN, 1)
        return self.zoom * min(width / size.width(), height / size.height())

    def _placing(self) -> QTransform:
        """From the page to the widget."""
        assert self._whole and self.sheet
        centre, scale = self._centre or self._whole.area.center(), self._scale()
        placing = QTransform.fromTranslate(self.width() / 2, self.height() / 2).rotate(90 * self.sheet.drawing.turns)
        return placing.scale(scale, scale).translate(-centre.x(), -centre.y())

    def _ask(self) -> None:
        if self._job or self.fault or self.sheet is None:
            return
        _, file, page = self.sheet
        if self._whole is None:
            self._job = RENDERER.submit(whole_page, file, page, _OVERVIEW)
        else:
            seen = self._placing().inverted()[0].mapRect(QRectF(self.rect())).intersected(self._whole.area)
            wanted = seen, self._scale() * self.devicePixelRatioF()
            if wanted == self._asked or seen.isEmpty():
                return
            self._asked, self._job = wanted, RENDERER.submit(part_of_page, file, page, self._whole.area.size(), *wanted)
        self._timer.start()

    def _collect(self) -> None:
        if self._job and not self._job.done():
            return
        job, self._job = self._job, None
        self._timer.stop()
        if job and self.sheet:
            try:
                self._whole, self._patch = (self._whole, job.result()) if self._whole else (job.result(), None)
            except InputError as error:
                self.fault = tr("{name} cannot be shown: {reason}", name=self.sheet.file.name, reason=error)
            self._ask()
            self.update()


class SheetView(SheetPicture):
    """Takes the keys and the mouse."""

    paged = Signal(int)
    """With the page that the user asks for."""
    paste_requested = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._held: QPointF | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setMinimumSize(200, 150)

    def copy(self) -> None:
        """What is in sight, as a picture."""
        if (patch := self._patch or self._whole) and self.sheet:
            QApplication.clipboard().setImage(
                patch.image.transformed(QTransform().rotate(90 * self.sheet.drawing.turns))
            )

    def paste(self) -> None:
        self.paste_requested.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _ARROWS:
            self.pan(QPointF(*_ARROWS[key]) * min(self.width(), self.height()) / 6)
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self.zoom_by(1 / ZOOM_STEP if key == Qt.Key.Key_Minus else ZOOM_STEP)
        elif key in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown) and self.sheet:
            self.paged.emit(self.sheet.page + (1 if key == Qt.Key.Key_PageDown else -1))
        elif key in (Qt.Key.Key_Home, Qt.Key.Key_End) and self.sheet:
            self.paged.emit(1 if key == Qt.Key.Key_Home else self.sheet.file.pages)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())
        else:
            self.pan(-QPointF(event.angleDelta()) * 0.7)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._held = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held is not None:
            self.pan(self._held - event.position())
            self._held = event.position()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.zoom_by(2, event.position())
