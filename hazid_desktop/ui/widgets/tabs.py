"""The tabs of a page."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from hazid_desktop.study.language import tr
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.workspace import Workspace


class PartTabs(QTabBar):
    """They do not turn while what is being typed is refused. The page places the bar and `parts` as it likes."""

    turned = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(expanding=False)
        self._workspace = workspace
        self.parts = QStackedWidget()
        self.setAccessibleName(tr("Parts of the page"))
        self.currentChanged.connect(self._turn)

    def add_part(self, title: str, part: QWidget) -> None:
        with QSignalBlocker(self):
            self.addTab(title)
        self.parts.addWidget(part)

    def commands(self, turn_to: Callable[[int], object]) -> list[Command]:
        return [Command(self.tabText(tab), partial(turn_to, tab), f"Ctrl+{tab + 1}") for tab in range(self.count())]

    def _turn(self, index: int) -> None:
        if self._workspace.finish_typing():
            self.parts.setCurrentIndex(index)
            self.turned.emit()
        else:
            with QSignalBlocker(self):
                self.setCurrentIndex(self.parts.currentIndex())
