"""Says that a solve is taking a while, or why it stopped."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QInputDialog, QProgressBar

from hazid_desktop.study.language import tr
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.preferences import MEMORY_RANGE_MB, Preferences
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.widgets.labels import Banner

_TICK_MS = 200


class SolveStrip(Banner):
    def __init__(self, answers: Sequence[Answer[Any]]) -> None:
        super().__init__()
        self._answers = answers
        self._was_busy = False
        self._progress = QProgressBar(textVisible=False)
        self._progress.setMaximumWidth(160)
        self.add_widget(self._progress)
        self.cancel_button = self.add_button(tr("Cancel"))
        self._limit_button = self.add_button(tr("Memory limit…"))
        self.again_button = self.add_button(tr("Solve again"))
        self.cancel_button.clicked.connect(self.cancel)
        self._limit_button.clicked.connect(self.ask_limit)
        self.again_button.clicked.connect(self.solve_again)
        timer = QTimer(self, interval=_TICK_MS)
        timer.timeout.connect(self._tick)
        timer.start()

    def commands(self) -> list[Command]:
        return [
            Command(tr("Cancel solving"), self.cancel, "Shift+F5", applies=self.is_busy),
            Command(tr("Solve again"), self.solve_again, "F5"),
            Command(tr("Memory limit…"), self.ask_limit),
        ]

    def is_busy(self) -> bool:
        return any(answer.share is not None for answer in self._answers)

    def cancel(self) -> None:
        for answer in self._answers:
            answer.cancel()

    def solve_again(self) -> None:
        for answer in self._answers:
            answer.again()

    def ask_limit(self) -> None:
        preferences = Preferences()
        text = tr("A solve stops when it would need more than this many MB:")
        limit, is_accepted = QInputDialog.getInt(
            self, tr("Memory limit"), text, preferences.memory_mb, *MEMORY_RANGE_MB, 500
        )
        if is_accepted:
            preferences.set("memory_mb", limit)
            self.solve_again()

    def _tick(self) -> None:
        """A solve must last over a whole tick to be mentioned, so that quick ones cause no flicker."""
        shares = [answer.share for answer in self._answers if answer.share is not None]
        is_slow, self._was_busy = bool(shares) and self._was_busy, bool(shares)
        stopped = next((answer.error for answer in self._answers if answer.is_stopped), "")
        self._progress.setValue(round(100 * max(shares, default=0)))
        for widget in (self._progress, self.cancel_button):
            widget.setVisible(is_slow)
        for widget in (self._limit_button, self.again_button):
            widget.setVisible(not is_slow)
        starting = tr("Starting the solver. The first time after installing, it must be compiled.")
        text = stopped if not is_slow else tr("Solving…") if any(shares) else starting
        if text != self.label.text():
            self.say(text, is_error=False)
