"""Labelled fields, each confirmed as one edit when it is left."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from hazid_desktop.study.record import Record
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.typing import TAB_KEYS, Entry, TypingBox
from hazid_desktop.ui.workspace import Workspace


def record_entry(record: Record | None, field: str, step: str, **options: Any) -> Entry | None:
    """For a text field of a record that takes any text."""
    if record is None:
        return None
    return Entry(getattr(record, field), step, lambda edit, text: edit.update(record, **{field: text}), **options)


class FormField(QWidget):
    """It hides itself where `source` has nothing to edit."""

    def __init__(self, workspace: Workspace, label: str, source: Callable[[], Entry | None], lines: int = 1) -> None:
        super().__init__()
        self._source = source
        self._note = Label(size=0.92)
        self.box = _Box(workspace, source, self._note, lines)
        self._label = Label(tone="muted", size=0.92)
        self.set_label(label)
        self.setFocusProxy(self.box)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        for widget in (self._label, self.box, self._note):
            column.addWidget(widget)

    def set_label(self, label: str) -> None:
        self._label.setText(label)
        self.box.setAccessibleName(label)

    def restyle(self) -> None:
        self.box.state_changed()

    def refresh(self) -> None:
        if self.box.entry is None:
            self.setVisible(self._source() is not None)
            self.box.state_changed()


class _Box(TypingBox):
    def __init__(self, workspace: Workspace, source: Callable[[], Entry | None], note: Label, lines: int) -> None:
        super().__init__(workspace)
        self._source, self._note, self._lines = source, note, lines
        self._is_showing = False
        self.document().documentLayout().documentSizeChanged.connect(self._fit)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def state_changed(self) -> None:
        entry = self.entry or self._source()
        if self.entry is None and entry and entry.text != self.typed_text() and not self._composing:
            self._is_showing = True
            self.show_text(entry.text)
            self._is_showing = False
        self.setReadOnly(bool(self.workspace.document.read_only_reason))
        hint = entry.hint(self.typed_text()) if entry and entry.hint else ""
        self._note.say(self.error or hint, "error" if self.error else "muted")
        self._fit()

    def confirmed_by(self, event: QKeyEvent) -> None:
        if event.key() in TAB_KEYS:
            self.window().focusNextPrevChild(event.key() == Qt.Key.Key_Tab)

    def event(self, event: QEvent) -> bool:
        is_override = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride
        history = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
        if isinstance(event, QKeyEvent) and is_override and self.entry is None and any(map(event.matches, history)):
            event.ignore()  # With nothing typed, these are the study's.
            return True
        return super().event(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if event.preeditString():
            self._start()
        super().inputMethodEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        self.setFixedHeight(max(self.text_height(), self._lines * self.fontMetrics().lineSpacing() + 12))

    def _start(self) -> None:
        if self.entry is None and not self._is_showing and (entry := self._source()):
            self.start(entry)

    def _typed(self) -> None:
        if self.hasFocus():
            self._start()
        super()._typed()


class Choice(QComboBox):
    """A drop-down list of values. `activated` fires only for the user's own choice."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(11)
        self._options: list[tuple[str, object]] = []

    @property
    def value(self) -> object:
        return self._options[self.currentIndex()][1] if self._options else None

    def offer(self, options: list[tuple[str, object]], chosen: object) -> None:
        """Shows `chosen`, or the first option where that is not among them."""
        if options != self._options:
            self._options = options
            self.clear()
            self.addItems([" ".join(label.split()) for label, _ in options])
            self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 520))
        self.setCurrentIndex(next((at for at, (_, value) in enumerate(options) if value == chosen), 0))
