"""A strip that shows the progress of slow work in the background, and lets it be cancelled and started again."""

from collections.abc import Sequence
from typing import Protocol

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QPushButton

from hazid_desktop.study.language import tr
from hazid_desktop.ui.widgets.labels import Banner

_TICK_MS = 200


class Work(Protocol):
    @property
    def share(self) -> float | None:
        """None unless it is being worked on."""

    def cancel(self) -> None: ...

    def again(self) -> None: ...


class WorkStrip(Banner):
    def __init__(self, works: Sequence[Work]) -> None:
        super().__init__()
        self._works = works
        self._was_busy = False
        self._idle_buttons: list[QPushButton] = []
        self._progress = QProgressBar(textVisible=False)
        self._progress.setMaximumWidth(160)
        self.add_widget(self._progress)
        self.cancel_button = self.add_button(tr("Cancel"))
        self.cancel_button.clicked.connect(self.cancel)
        timer = QTimer(self, interval=_TICK_MS)
        timer.timeout.connect(self._tick)
        timer.start()

    def add_idle_button(self, text: str) -> QPushButton:
        """It is hidden while the progress shows."""
        self._idle_buttons.append(self.add_button(text))
        return self._idle_buttons[-1]

    def is_busy(self) -> bool:
        return any(work.share is not None for work in self._works)

    def cancel(self) -> None:
        for work in self._works:
            work.cancel()

    def again(self) -> None:
        for work in self._works:
            work.again()

    def while_busy(self, shares: Sequence[float]) -> tuple[str, float]:
        """What to say, and the share to show, given those of the works that are under way."""
        raise NotImplementedError

    def while_idle(self) -> str:
        """Why the work has stopped short. Blank hides the strip."""
        raise NotImplementedError

    def _tick(self) -> None:
        """Work must last over a whole tick to be mentioned, so that quick work causes no flicker."""
        shares = [work.share for work in self._works if work.share is not None]
        is_slow, self._was_busy = bool(shares) and self._was_busy, bool(shares)
        text, share = self.while_busy(shares) if is_slow else (self.while_idle(), 0.0)
        self._progress.setValue(round(100 * share))
        for widget in (self._progress, self.cancel_button):
            widget.setVisible(is_slow)
        for button in self._idle_buttons:
            button.setVisible(not is_slow)
        if text != self.label.text():
            self.say(text, is_error=False)
