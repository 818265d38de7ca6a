"""Opens the presentation from the worksheet, and has it follow the scribe."""

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QWidget

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.presentation.window import TOGGLE_KEY, Presentation
from hazid_desktop.ui.worksheet.editing import EditableSheet
from hazid_desktop.ui.workspace import Workspace

_TYPING = (QEvent.Type.Resize, QEvent.Type.InputMethod)
"""The editor changes size as it opens and closes."""


class _Presenter(QObject):
    def __init__(self, workspace: Workspace, parent: QWidget, view: EditableSheet) -> None:
        super().__init__(parent)
        self._workspace, self._parent, self._view = workspace, parent, view
        self._window: Presentation | None = None
        self._soon = QTimer(self, singleShot=True, interval=0)  # Once the key has done all that it does.
        self._soon.timeout.connect(self._follow)

    def is_open(self) -> bool:
        return self._window is not None and self._window.isVisible()

    def toggle(self) -> None:
        if self._window is None:
            self._window = Presentation(self._workspace, self._parent)
            for signal in (self._view.moved, self._view.editor.textChanged, self._workspace.changed):
                signal.connect(self._note)
            self._view.editor.installEventFilter(self)
        if self.is_open():
            self._window.close()
        else:
            self._follow()
            self._window.present()

    def next_drawing(self) -> None:
        if self._window and not self._window.next_drawing():
            raise InputError(tr("This node has no drawing. Attach one in the details, which F4 shows."))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _TYPING:
            self._note()
        return False

    def _note(self) -> None:
        if self.is_open():
            self._soon.start()

    def _follow(self) -> None:
        if self._window:
            editor, cursor = self._view.editor, self._view.editor.textCursor()
            # Qt counts in UTF-16, and keeps what an input method is still converting apart from the text.
            units, at = editor.typed_text().encode("utf-16-le", "replace"), 2 * cursor.position()
            composing = cursor.block().layout().preeditAreaText()
            typed = units[:at].decode("utf-16-le", "replace") + composing + units[at:].decode("utf-16-le", "replace")
            self._window.show_cell(self._view.sheet.cell)
            self._window.show_typing(typed if editor.entry else None)


def _presenter(workspace: Workspace, parent: QWidget, view: EditableSheet) -> _Presenter:
    return parent.findChild(_Presenter) or _Presenter(workspace, parent, view)


def presentation_command(workspace: Workspace, parent: QWidget, view: EditableSheet) -> Command:
    presenter = _presenter(workspace, parent, view)
    return Command(
        tr("&Present to the room"),
        presenter.toggle,
        TOGGLE_KEY,
        tr_as("to the room", "Present"),
        checked=presenter.is_open,
    )


def drawing_command(workspace: Workspace, parent: QWidget, view: EditableSheet) -> Command:
    presenter = _presenter(workspace, parent, view)
    return Command(tr("Present the node's &drawing"), presenter.next_drawing, "Ctrl+Shift+D", applies=presenter.is_open)
