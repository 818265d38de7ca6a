"""Says that a solve is taking a while, or why it stopped."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtWidgets import QInputDialog

from hazid_desktop.study.language import tr
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.preferences import MEMORY_RANGE_MB, Preferences
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.widgets.work_strip import WorkStrip


class SolveStrip(WorkStrip):
    def __init__(self, answers: Sequence[Answer[Any]]) -> None:
        super().__init__(answers)
        self._answers = answers
        self.add_idle_button(tr("Memory limit…")).clicked.connect(self.ask_limit)
        self.again_button = self.add_idle_button(tr("Solve again"))
        self.again_button.clicked.connect(self.again)

    def commands(self) -> list[Command]:
        return [
            Command(tr("Cancel solving"), self.cancel, "Shift+F5", applies=self.is_busy),
            Command(tr("Solve again"), self.again, "F5"),
            Command(tr("Memory limit…"), self.ask_limit),
        ]

    def ask_limit(self) -> None:
        preferences = Preferences()
        text = tr("A solve stops when it would need more than this many MB:")
        limit, is_accepted = QInputDialog.getInt(
            self, tr("Memory limit"), text, preferences.memory_mb, *MEMORY_RANGE_MB, 500
        )
        if is_accepted:
            preferences.set("memory_mb", limit)
            self.again()

    def while_busy(self, shares: Sequence[float]) -> tuple[str, float]:
        starting = tr("Starting the solver. The first time after installing, it must be compiled.")
        return tr("Solving…") if any(shares) else starting, max(shares)

    def while_idle(self) -> str:
        return next((answer.error for answer in self._answers if answer.is_stopped), "")
