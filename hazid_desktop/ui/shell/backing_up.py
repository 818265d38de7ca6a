"""Backs the open study up as it is opened, edited and closed, on another thread."""

from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress

from PySide6.QtCore import QObject, QTimer, Signal

from hazid_desktop.store.backups import Backups
from hazid_desktop.store.document import Document
from hazid_desktop.study.edit import Step
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

INTERVAL_MS = 5 * 60_000
_RETRY_MS = 10_000
"""While edits are not reaching the study's file, a backup is all that a crash would leave of them."""
_POLL_MS = 100

_THREAD = ThreadPoolExecutor(1, "backups")


def wait_for_backups(seconds: float) -> None:
    wait([_THREAD.submit(lambda: None)], seconds)


class BackingUp(QObject):
    finished = Signal()

    def __init__(self, backups: Backups, parent: QObject) -> None:
        super().__init__(parent)
        self.backups = backups
        self.failure = ""
        """Why the latest backup was not made; blank where it was."""
        self._document: Document | None = None
        self._running: Future[None] | None = None
        self._due, self._poll = QTimer(self, singleShot=True), QTimer(self, interval=_POLL_MS)
        self._due.timeout.connect(self.take)
        self._poll.timeout.connect(self._collect)

    def follow(self, document: Document | None) -> None:
        """Takes a last backup of the study before, where that has changed, and a first one of this."""
        if self._due.isActive():
            self.take()
        self._document = document
        if document:
            document.listeners.append(self._note)
            self.take(was_just_read=True)

    def take(self, *, was_just_read: bool = False) -> None:
        self._due.stop()
        if (document := self._document) is None or document.past:
            return
        backups, path, is_written = self.backups, document.path, not document.write_error
        study, log = document.confirmed_study(), list(document.log)

        def work() -> None:
            if is_written:
                with suppress(InputError):
                    return backups.copy_file(path, was_just_read=was_just_read)
            backups.write_study(path, study, log)

        self._running = _THREAD.submit(work)
        self._poll.start()

    def _note(self, step: Step) -> None:
        if step.name and self._document:
            delay = _RETRY_MS if self._document.write_error else INTERVAL_MS
            if not self._due.isActive() or self._due.remainingTime() > delay:
                self._due.start(delay)

    def _collect(self) -> None:
        if self._running and self._running.done():
            self._poll.stop()
            error, self._running = self._running.exception(), None
            self.failure = tr("No backup was made: {reason}", reason=error) if error else ""
            self.finished.emit()
            if error and not isinstance(error, InputError):
                raise error
