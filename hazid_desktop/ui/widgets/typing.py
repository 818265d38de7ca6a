"""A text box that confirms its text as one edit, and is safe to use with a Japanese input method."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFocusEvent, QGuiApplication, QInputMethodEvent, QKeyEvent, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from hazid_desktop.study.edit import Edit, clean_text
from hazid_desktop.study.errors import InputError
from hazid_desktop.ui.workspace import Workspace

ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
TAB_KEYS = (Qt.Key.Key_Tab, Qt.Key.Key_Backtab)

_NEW_LINE = Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.ShiftModifier
_AWAY_FOR_NOW = (
    Qt.FocusReason.ActiveWindowFocusReason,
    Qt.FocusReason.PopupFocusReason,
    Qt.FocusReason.MenuBarFocusReason,
)


@dataclass(frozen=True)
class Entry:
    """Something that can be typed over."""

    text: str
    step: str
    """The name that Undo shows."""
    apply: Callable[[Edit, str], Any]
    is_live: bool = False
    """Results follow each key, before the text is confirmed."""
    suggest: Callable[[str], Sequence[str]] | None = None
    hint: Callable[[str], str] | None = None
    done: Callable[[Any], object] | None = None
    """Given what `apply` returned."""


class TypingBox(QPlainTextEdit):
    def __init__(self, workspace: Workspace, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.workspace = workspace
        self.entry: Entry | None = None
        """Set while there is text to confirm or cancel."""
        self.error = ""
        self._composing = ""
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.textChanged.connect(self._typed)

    def typed_text(self) -> str:
        return self.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n")

    def show_text(self, text: str) -> None:
        self.setPlainText(text)
        self.moveCursor(QTextCursor.MoveOperation.End)

    def text_height(self) -> int:
        lines = max(self.document().documentLayout().documentSize().height(), 1)
        line = self.fontMetrics().lineSpacing() + 1
        if not self.typed_text().isascii():  # Japanese comes from a taller font than the box's own.
            line = max(line, self.fontMetrics().boundingRect("漢").height(), round(line * 1.2))
        return round(lines * line + 2 * self.document().documentMargin()) + 6

    def start(self, entry: Entry) -> bool:
        if not self.workspace.finish_typing():
            return False
        if reason := self.workspace.document.read_only_reason:
            self.workspace.refused.emit(reason)
            return False
        self.entry, self.workspace.typing = entry, self.confirm
        return True

    def confirm(self) -> bool:
        """False where the text is refused. It then stays in the box, with the reason."""
        if self.entry is None:
            return True
        self._end_composition()
        entry = self.entry
        try:
            text = clean_text(self.typed_text())
            is_changed = text != entry.text
            result = self.workspace.edit(entry.step, lambda edit: entry.apply(edit, text)) if is_changed else None
        except InputError as error:
            self.error = str(error)
            self.state_changed()
            self.setFocus()
            return False
        self.cancel()
        if is_changed and entry.done:
            entry.done(result)
        return True

    def cancel(self) -> None:
        if self.entry is not None:
            self.entry, self.workspace.typing, self.error, self._composing = None, None, "", ""
            self.workspace.document.end_preview()
        self.state_changed()

    def state_changed(self) -> None:
        """Typing began or ended, or the text or the error changed."""

    def confirmed_by(self, event: QKeyEvent) -> None:
        """Enter or Tab has confirmed the text."""

    def event(self, event: QEvent) -> bool:
        # While composing, every key is the input method's. Ctrl+Del in text deletes a word, never a row.
        is_override = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride
        if isinstance(event, QKeyEvent) and is_override and (self._composing or event.key() == Qt.Key.Key_Delete):
            event.accept()
            return True
        return super().event(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        self._composing = event.preeditString()
        super().inputMethodEvent(event)
        self.state_changed()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if self._composing and key in (*ENTER_KEYS, *TAB_KEYS, Qt.Key.Key_Escape):
            return  # It chooses or drops a conversion, and says nothing about the cell.
        if key in ENTER_KEYS and event.modifiers() & _NEW_LINE:
            self.insertPlainText("\n")
        elif key in (*ENTER_KEYS, *TAB_KEYS):
            if self.confirm():
                self.confirmed_by(event)
        elif key == Qt.Key.Key_Escape:
            self.cancel()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in _AWAY_FOR_NOW and not self.error:
            self.confirm()

    def _end_composition(self) -> None:
        """Keeps text that is still being converted, also where the input method would drop it."""
        if self._composing:
            QGuiApplication.inputMethod().commit()
        if self._composing:
            event = QInputMethodEvent()
            event.setCommitString(self._composing)
            QGuiApplication.inputMethod().reset()
            self.inputMethodEvent(event)

    def _typed(self) -> None:
        if (entry := self.entry) is None:
            return
        self.error = ""
        if entry.is_live:
            try:
                text = clean_text(self.typed_text())
                self.workspace.document.preview(lambda edit: text != entry.text and entry.apply(edit, text))
            except InputError:
                self.workspace.document.end_preview()  # Half typed. Confirming it would say what is wrong.
        self.state_changed()
