"""The presentation's own window, for a projector or a second screen."""

from PySide6.QtCore import QPoint, QRectF, Qt
from PySide6.QtGui import QContextMenuEvent, QGuiApplication, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from hazid_desktop.study.drawings.edits import sheets_beside
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.worksheet.grid import Cell
from hazid_desktop.ui.commands import Command, CommandMenu, make_actions
from hazid_desktop.ui.drawings.view import SheetPicture
from hazid_desktop.ui.presentation.painting import SlidePainter
from hazid_desktop.ui.presentation.slide import Slide, present_cell, slide_of
from hazid_desktop.ui.workspace import Workspace

TOGGLE_KEY = "Ctrl+Shift+F11"


class Presentation(QWidget):
    """All its work is done in painting, so there is none while it is hidden. It goes when `parent` does."""

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        # As a dialog it stays in front of the worksheet, which would hide it where both share a screen.
        kind = Qt.WindowType
        super().__init__(parent, kind.Dialog | kind.WindowMaximizeButtonHint | kind.WindowCloseButtonHint)
        self._study, self._scribe = workspace.study, parent
        self._cell: Cell | None = None
        self._typed: str | None = None
        self._drawing: int | None = None
        """Which of the node's drawings is shown."""
        self.picture = SheetPicture(self)
        self.picture.hide()
        self.setWindowTitle(tr("Presentation – HAZID Desktop"))
        self.setAccessibleName(tr("Presentation"))
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.setMinimumSize(480, 320)
        self.resize(parent.screen().availableSize() * 0.55)
        commands = (
            Command(tr("&Full screen"), self.toggle_full_screen, "F11", checked=self.isFullScreen),
            Command(tr("Next &drawing, or none"), self.next_drawing, "Ctrl+Shift+D"),
            Command(tr("&Close"), self.close, TOGGLE_KEY),
        )
        self.addActions(make_actions(commands, lambda run: run(), self))  # type: ignore[arg-type]
        workspace.changed.connect(self._follow)
        workspace.recomputed.connect(self._follow)

    @property
    def slide(self) -> Slide:
        return slide_of(self._study, present_cell(self._study, self._cell), self._typed)

    def show_cell(self, cell: Cell) -> None:
        if cell != self._cell:
            self._cell = cell
            self.update()

    def show_typing(self, text: str | None) -> None:
        if text != self._typed:
            self._typed = text
            self.update()

    def present(self) -> None:
        """Fills another screen where there is one."""
        scribe = self._scribe.window()
        if others := [screen for screen in QGuiApplication.screens() if screen is not scribe.screen()]:
            self.setScreen(others[0])
            self.move(others[0].availableGeometry().topLeft())
            self.setWindowState(Qt.WindowState.WindowFullScreen)  # showFullScreen would take the keyboard.
        else:
            self.setWindowState(Qt.WindowState.WindowNoState)
            self.move(scribe.geometry().bottomRight() - self.rect().bottomRight() - QPoint(24, 64))
        self.setVisible(True)
        scribe.activateWindow()

    def toggle_full_screen(self) -> None:
        self.setWindowState(self.windowState() ^ Qt.WindowState.WindowFullScreen)

    def next_drawing(self) -> bool:
        """Goes through the node's drawings, and then to none. False where it has none to show."""
        cell = present_cell(self._study, self._cell)
        count = len(sheets_beside(self._study, cell.block.node)) if cell and cell.block.node else 0
        following = 0 if self._drawing is None else self._drawing + 1
        self._drawing = following if following < count else None
        self.update()
        return count > 0

    def paintEvent(self, event: QPaintEvent) -> None:
        cell, sheet = present_cell(self._study, self._cell), None
        if self._drawing is not None and cell and cell.block.node:
            sheets = sheets_beside(self._study, cell.block.node)
            sheet = sheets[min(self._drawing, len(sheets) - 1)] if sheets else None
        with QPainter(self) as painter:
            slides = SlidePainter(painter, QRectF(self.rect()), self.slide, risk_matrix(self._study))
            room = slides.paint(sheet.title if sheet else None)
        if sheet != self.picture.sheet:
            self.picture.show_sheet(sheet)
            self.picture.setVisible(sheet is not None)
        if sheet:
            self.picture.setGeometry(room.toRect())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """It has the keyboard only after a click on it. Typing gives that back."""
        if event.key() == Qt.Key.Key_Escape:
            self.toggle_full_screen() if self.isFullScreen() else self.close()
        elif event.key() not in (Qt.Key.Key_Control, Qt.Key.Key_Shift, Qt.Key.Key_Alt, Qt.Key.Key_Meta):
            scribe = self._scribe.window()
            scribe.activateWindow()
            if field := scribe.focusWidget():
                QGuiApplication.sendEvent(field, event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.toggle_full_screen()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = CommandMenu("", self, self.actions())
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(event.globalPos())

    def _follow(self) -> None:
        self.update()
