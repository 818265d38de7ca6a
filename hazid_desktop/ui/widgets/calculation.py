"""A result that follows the study, worked out on another thread. The latest request wins."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.widgets.background import Progress, failure_text
from hazid_desktop.ui.widgets.work_strip import WorkStrip

T = TypeVar("T")
Report = Callable[[float], None]

_POLL_MS = 15


class Calculation(QObject, Generic[T]):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.value: T | None = None
        """Perhaps the answer to an earlier question: see `is_fresh`."""
        self.error = ""
        """Why the question last asked was refused."""
        self.is_fresh = False
        self.is_cancelled = False
        self._question: object = None
        self._work: Callable[[Report], T] | None = None
        self._running: Future[T] | None = None
        self._progress = Progress()
        self._pool = ThreadPoolExecutor(1, "calculation")
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def share(self) -> float | None:
        """None unless it is being worked on."""
        return self._progress.share if self._running else None

    def ask(self, question: object, work: Callable[[Report], T]) -> None:
        """Does nothing where `question` equals the last. `work` must touch only snapshots and values that never change.

        It reports from 0 to 1 through its argument, which raises once the answer is no longer wanted.
        """
        if self._work is None or question != self._question:
            self._question, self._work = question, work
            self._start()

    def forget(self) -> None:
        self._stop()
        self._work, self.value, self.error, self.is_fresh, self.is_cancelled = None, None, "", False, False

    def cancel(self) -> None:
        if self._running:
            self._stop()
            self.is_cancelled = True
            self.changed.emit()

    def again(self) -> None:
        if self.is_cancelled:
            self._start()

    def _stop(self) -> None:
        self._progress.cancel()
        if self._running:
            self._running.cancel()
            self.destroyed.disconnect(self._on_destroyed)
        self._running = None
        self._timer.stop()

    def _start(self) -> None:
        self._stop()
        if self._work:
            progress = self._progress = Progress()
            self._on_destroyed = lambda: progress.cancel()
            self.destroyed.connect(self._on_destroyed)
            self.is_fresh, self.is_cancelled, self.error = False, False, ""
            self._running = self._pool.submit(self._work, progress.report)
            self._timer.start()

    def _poll(self) -> None:
        if (future := self._running) is None or not future.done():
            return
        self._stop()
        try:
            self.value, self.is_fresh = future.result(), True
        except InputError as error:
            self.value, self.error = None, str(error)
        except Exception as error:
            self.value, self.error = None, failure_text(error)
        self.changed.emit()


class CalculationStrip(WorkStrip):
    """Says that calculations are taking a while, or that one was cancelled."""

    def __init__(self, calculations: Sequence[Calculation[Any]], text: str) -> None:
        """`text` says what is being done, as in "Counting…"."""
        super().__init__(calculations)
        self._calculations, self._text = calculations, text
        self.again_button = self.add_idle_button(tr("Calculate again"))
        self.again_button.clicked.connect(self.again)

    def commands(self) -> list[Command]:
        return [
            Command(tr("Cancel calculating"), self.cancel, "Shift+F5", applies=self.is_busy),
            Command(tr("Calculate again"), self.again, "F5", applies=self._is_cancelled),
        ]

    def _is_cancelled(self) -> bool:
        return any(calculation.is_cancelled for calculation in self._calculations)

    def while_busy(self, shares: Sequence[float]) -> tuple[str, float]:
        return self._text, min(shares)

    def while_idle(self) -> str:
        return tr("Cancelled. The results are out of date.") if self._is_cancelled() else ""
