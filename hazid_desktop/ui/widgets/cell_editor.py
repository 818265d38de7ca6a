"""Editing in place, for sheets, tables and diagrams alike."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QFocusEvent, QHideEvent, QInputMethodEvent, QKeyEvent, QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from hazid_desktop.ui.theme import scaled, tones
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.typing import ENTER_KEYS, TAB_KEYS, Entry, TypingBox
from hazid_desktop.ui.workspace import Workspace


class CellEditor(TypingBox):
    """Holds the keyboard focus for its view at all times, shrunk to nothing until the user types.

    Moving the focus at the first key would make an input method drop what it is composing.
    """

    advanced = Signal(int)
    """With the Enter or Tab key that confirmed the text."""

    def __init__(
        self,
        workspace: Workspace,
        view: QAbstractScrollArea,
        entry_here: Callable[[], Entry | None],
        place: Callable[[], QRect],
        navigate: Callable[[QKeyEvent], object],
    ) -> None:
        """`place` scrolls the current cell into sight and gives its rectangle; `navigate` takes the other keys."""
        super().__init__(workspace, view.viewport())
        self.view, self._entry_here, self._place, self._navigate = view, entry_here, place, navigate
        self._cell = QRect()
        self._assist: _Assist | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(view.accessibleName())
        view.setFocusProxy(self)
        view.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.state_changed()

    def begin(self, *, keep: bool = True, entry: Entry | None = None) -> bool:
        """Opens the current cell, with its text if `keep`, or else empty to be typed over."""
        entry = entry or self._entry_here()
        if entry is None or self.entry is not None:
            return False
        self._cell = self._place()
        self.show_text(entry.text if keep else "")
        if not self.start(entry):
            self.clear()
            return False
        self.setFocus()
        self.state_changed()
        return True

    def state_changed(self) -> None:
        is_open = self.entry is not None
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents, not is_open)
        self.setContextMenuPolicy(
            Qt.ContextMenuPolicy.DefaultContextMenu if is_open else Qt.ContextMenuPolicy.NoContextMenu
        )
        if self.entry is None:
            self.setGeometry(-2, -2, 1, 1)
            if not self.document().isEmpty():
                self.clear()
            if self._assist:
                self._assist.hide()
            return
        room = self.view.viewport().rect()
        width = min(max(self._cell.width(), scaled(150)), room.width())
        self.resize(width, self.height())
        height = min(max(self.text_height(), min(self._cell.height(), scaled(90))), room.height())
        left, top = min(self._cell.left(), room.width() - width), min(self._cell.top(), room.height() - height)
        self.setGeometry(max(left, 0), max(top, 0), width, height)
        self._assist = self._assist or _Assist(self)
        text = self.typed_text()
        suggestions = self.entry.suggest(text) if self.entry.suggest and not (self.error or self._composing) else ()
        hint = self.entry.hint(text) if self.entry.hint else ""
        self._assist.offer(self.error or hint, bool(self.error), list(suggestions))

    def confirmed_by(self, event: QKeyEvent) -> None:
        self.advanced.emit(event.key())

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self.entry is None:
            event.ignore()  # Copy, Undo and the like are for the view.
            return True
        return super().event(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if self.entry is not None or ((event.preeditString() or event.commitString()) and self.begin(keep=False)):
            super().inputMethodEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if self.entry is not None:
            if self._composing or not (self._assist and self._assist.takes(event)):
                super().keyPressEvent(event)
        elif key == Qt.Key.Key_Backspace:
            self.begin(keep=False)
        elif _is_text(event):
            if self.begin(keep=False):
                super().keyPressEvent(event)
        elif key != Qt.Key.Key_F2 or not self.begin():
            self._navigate(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            painter.setPen(QPen(tones().error if self.error else tones().accent, 4))
            painter.drawRect(self.viewport().rect())

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.view.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.view.viewport().update()

    def hideEvent(self, event: QHideEvent) -> None:
        if self._assist and not event.spontaneous():
            self._assist.hide()


def _is_text(event: QKeyEvent) -> bool:
    held = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
    is_command = held == Qt.KeyboardModifier.ControlModifier  # Both together are AltGr, which types.
    return bool(event.text().strip()) and event.text().isprintable() and not is_command


class _Assist(QFrame):
    """Suggestions, hints and errors under the editor. It is no window of its own, so it never takes the focus."""

    def __init__(self, editor: CellEditor) -> None:
        super().__init__(editor.window())
        self._editor = editor
        self._label = Label(size=0.95)
        self._list = QListWidget()
        self._list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._list.setFrameShape(QFrame.Shape.NoFrame)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.itemClicked.connect(self._choose)
        self._label.setMargin(5)
        self.setFrameStyle(QFrame.Shape.Box | QFrame.Shadow.Plain)
        self.setAutoFillBackground(True)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._label)
        column.addWidget(self._list)
        editor.destroyed.connect(self.deleteLater)

    def offer(self, note: str, is_error: bool, suggestions: list[str]) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.WindowText, tones().rule)  # Of the frame.
        self.setPalette(palette)
        self._label.say(note, "error" if is_error else "muted")
        self._list.clear()
        for text in suggestions:
            item = QListWidgetItem(" ".join(text.split()))
            item.setData(Qt.ItemDataRole.UserRole, text)
            self._list.addItem(item)
        self._list.setVisible(bool(suggestions))
        self.setVisible(bool(note or suggestions))
        window: QWidget = self._editor.window()
        longest = self._list.sizeHintForColumn(0) + 12 if suggestions else 0
        width = min(max(self._editor.width(), scaled(280) if note else 0, min(longest, scaled(460))), window.width())
        self._list.setFixedHeight(len(suggestions) * max(self._list.sizeHintForRow(0), 0) + 2)
        height = (self._label.heightForWidth(width - 2) if note else 0) + self._list.height() + 2
        corner = self._editor.mapTo(window, QPoint(0, 0))
        below = corner.y() + self._editor.height()
        top = below if below + height <= window.height() else max(corner.y() - height, 0)
        self.setGeometry(min(corner.x(), window.width() - width), top, width, height)
        self.raise_()

    def takes(self, event: QKeyEvent) -> bool:
        """Nothing is chosen until Down is pressed, so Enter never takes a suggestion by accident."""
        key, row, count = event.key(), self._list.currentRow(), self._list.count()
        if self.isVisible() and count and (key == Qt.Key.Key_Down or (key == Qt.Key.Key_Up and row >= 0)):
            self._list.setCurrentRow(min(row + 1, count - 1) if key == Qt.Key.Key_Down else row - 1)
            return True
        if self.isVisible() and row >= 0 and key in (*ENTER_KEYS, *TAB_KEYS):
            self._choose(self._list.item(row))
        return False

    def _choose(self, item: QListWidgetItem) -> None:
        self._editor.show_text(item.data(Qt.ItemDataRole.UserRole))
