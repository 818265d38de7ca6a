"""Commands as data. One list gives an editor its menu, its context menu, its buttons and its keys."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

Runner = Callable[[Callable[[], object]], None]


@dataclass(frozen=True)
class Command:
    text: str
    run: Callable[[], object]
    keys: str | QKeySequence.StandardKey = ""
    """Several are separated by "|". The first is the one shown."""
    button: str = ""
    """Its label on the editor's bar, if it has a button there."""
    applies: Callable[[], object] = lambda: True
    checked: Callable[[], bool] | None = None


Commands = Iterable[Command | None]
"""None separates groups."""


class CommandAction(QAction):
    def __init__(self, command: Command, runner: Runner, parent: QObject) -> None:
        super().__init__(command.text, parent)
        self.command = command
        if isinstance(command.keys, str):
            self.setShortcuts([QKeySequence(keys) for keys in command.keys.split("|") if keys])
        else:
            self.setShortcuts(command.keys)
        self.setCheckable(command.checked is not None)
        self.setIconText(command.button)
        self.setShortcutVisibleInContextMenu(True)
        keys = self.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        self.setToolTip(command.text.replace("&", "") + (f" ({keys})" if keys else ""))
        self._runner = runner
        self.triggered.connect(self._run)

    def show_state(self) -> None:
        if self.command.checked:
            self.setChecked(self.command.checked())

    def _run(self) -> None:
        # Whether it applies is asked after what was being typed is confirmed, which can change the answer.
        self._runner(lambda: self.command.applies() and self.command.run())


def make_actions(commands: Commands, runner: Runner, parent: QObject) -> list[QAction]:
    actions: list[QAction] = []
    for command in commands:
        actions.append(CommandAction(command, runner, parent) if command else QAction(parent))
        actions[-1].setSeparator(command is None)
    return actions


class CommandMenu(QMenu):
    """Greys out what does not apply, but only while it is open, so that a key never meets a stale state."""

    def __init__(self, title: str, parent: QWidget, actions: Iterable[QAction] = ()) -> None:
        super().__init__(title, parent)
        self.addActions(list(actions))
        self.aboutToShow.connect(self._grey_out)
        self.aboutToHide.connect(self._restore)

    def _commands(self) -> list[CommandAction]:
        return [action for action in self.actions() if isinstance(action, CommandAction)]

    def _grey_out(self) -> None:
        for action in self._commands():
            action.setEnabled(bool(action.command.applies()))
            action.show_state()

    def _restore(self) -> None:
        for action in self._commands():
            action.setEnabled(True)


def menu_text(text: str) -> str:
    """Users' text, in a menu or on a button, where & would mark a key."""
    return text.replace("&", "&&").replace("\t", " ")
