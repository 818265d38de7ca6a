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


def failure_text(error: Exception) -> str:
    """Reports an unexpected error of work on another thread, and gives what to show in place of its result."""
    report_unexpected(error)
    return tr("This could not be calculated, because of a fault in the program.")


def run_with_progress(parent: QWidget, title: str, work: Callable[[Callable[[float], None]], T]) -> T | None:
    """`work` reports from 0 to 1 through its argument, which raises once the user cancels. Then this gives None.

    Give `work` a snapshot of the study, never the study itself.
    """
    fraction, is_cancelled = 0.0, False

    def report(done: float) -> None:
        nonlocal fraction
        fraction = done
        if is_cancelled:
            raise CancelledError

    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work, report)
        with suppress(TimeoutError):
            future.exception(timeout=0.25)  # Quick work needs no dialog.
        if not future.done():
            dialog = QProgressDialog(title, tr("Cancel"), 0, 101, parent)
            dialog.setWindowModality(Qt.WindowModality.WindowModal)
            timer = QTimer(dialog, interval=50)
            timer.timeout.connect(lambda: dialog.accept() if future.done() else dialog.setValue(int(fraction * 100)))
            timer.start()
            try:
                dialog.exec()
            finally:
                timer.stop()
                is_cancelled = not future.done()
                dialog.deleteLater()
        try:
            return future.result()
        except CancelledError:
            return None
