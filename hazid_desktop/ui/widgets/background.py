"""Slow work on another thread, with progress and Cancel."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from hazid_desktop.store.containing import report_unexpected
from hazid_desktop.study.language import tr

T = TypeVar("T")


class CancelledError(Exception):
    pass


class Progress:
    """How far work on another thread has come. Its `report` raises once the work is cancelled."""

    share = 0.0
    is_cancelled = False

    def report(self, share: float) -> None:
        self.share = share
        if self.is_cancelled:
            raise CancelledError

    def cancel(self) -> None:
        self.is_cancelled = True


def failure_text(error: Exception) -> str:
    """Reports an unexpected error of work on another thread, and gives what to show in place of its result."""
    report_unexpected(error)
    return tr("This could not be calculated, because of a fault in the program.")


def run_with_progress(parent: QWidget, title: str, work: Callable[[Callable[[float], None]], T]) -> T | None:
    """`work` reports from 0 to 1 through its argument, which raises once the user cancels. Then this gives None.

    Give `work` a snapshot of the study, never the study itself.
    """
    progress = Progress()
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work, progress.report)
        with suppress(TimeoutError):
            future.exception(timeout=0.25)  # Quick work needs no dialog.
        if not future.done():
            dialog = QProgressDialog(title, tr("Cancel"), 0, 101, parent)
            dialog.setWindowModality(Qt.WindowModality.WindowModal)
            timer = QTimer(dialog, interval=50)
            timer.timeout.connect(
                lambda: dialog.accept() if future.done() else dialog.setValue(int(progress.share * 100))
            )
            timer.start()
            try:
                dialog.exec()
            finally:
                timer.stop()
                progress.is_cancelled = not future.done()
                dialog.deleteLater()
        try:
            return future.result()
        except CancelledError:
            return None
