"""An open study: every edit is applied, written, kept for undo and announced, in that order."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from hazid_desktop.engines.following import follow
from hazid_desktop.store.containing import contained, report_unexpected
from hazid_desktop.store.file import StudyFile
from hazid_desktop.store.lock import Holder, StudyLock
from hazid_desktop.store.log import LogEntry, log_entry
from hazid_desktop.study.edit import Edit, Step
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import clear_abandoned
from hazid_desktop.study.integrity import step_fault
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study

Listener = Callable[[Step], None]


class Document:
    def __init__(self, file: StudyFile, study: Study, lock: StudyLock, holder: Holder | None = None) -> None:
        self.study = study
        self.holder = holder
        """Who has the study open for writing, where that is not us."""
        self.write_error = ""
        """Why the latest edits are not on disk; blank where they are."""
        self.done: list[Step] = []
        self.undone: list[Step] = []
        self.listeners: list[Listener] = []
        """Called after each change, previews included; with an empty step where only the file's state changed."""
        self._file = file
        self._lock = lock
        self._write_protected = not os.access(file.path, os.W_OK)
        self._unwritten: list[Step] = []
        self._unwritten_log: list[LogEntry] = []
        self._preview: Step | None = None
        self.past = ""
        """Says which revision this is, where it is one: then it is read-only, and has no file."""

    @classmethod
    def create(cls, path: Path, study: Study) -> "Document":
        file, lock = _create_locked(path, study, [])
        return cls(file, study, lock)

    @classmethod
    def open(cls, path: Path, override_lock: bool = False) -> "Document":
        file, study = StudyFile.read(path)
        clear_abandoned(path.parent)
        lock = StudyLock(path)
        return cls(file, study, lock, lock.acquire(override_lock) if os.access(path, os.W_OK) else None)

    @classmethod
    def of_revision(cls, path: Path, study: Study, log: list[LogEntry], description: str) -> "Document":
        """`path` only names it, and what is exported from it."""
        document = cls(StudyFile(path, "", log, 0), study, StudyLock(path))
        document.past = description
        return document

    @property
    def log(self) -> list[LogEntry]:
        """The oldest first. Do not change it."""
        return self._file.log + self._unwritten_log if self._unwritten_log else self._file.log

    @property
    def path(self) -> Path:
        return self._file.path

    @property
    def read_only_reason(self) -> str:
        """Blank where the study can be edited."""
        if self.past:
            return self.past
        if self.holder:
            return tr("This study is read-only here, because it is held by {holder}.", holder=self.holder)
        return tr("This study is read-only, because its file is write-protected.") if self._write_protected else ""

    @contextmanager
    def edit(self, name: str) -> Iterator[Edit]:
        """One step, named for Undo. If the block raises, the study is as it was."""
        if reason := self.read_only_reason:
            raise InputError(f"{reason} {tr('Use Save As to work on a copy.')}")
        withdrawn = self._withdraw_preview()  # Announced with the edit, so that the views redraw once.
        edit = Edit(self.study)
        try:
            yield edit
            follow(edit)
            step = edit.step(name)
            if fault := step_fault(self.study, step):
                raise InputError(tr("Nothing was changed, because the study could not hold it: {fault}.", fault=fault))
        except BaseException:
            edit.roll_back()
            step = edit.step(name)
            raise
        finally:
            if step.changes:
                self.done.append(step)
                self.undone.clear()
                self._confirm(step)
            elif withdrawn.changes:
                self._announce(withdrawn)

    def undo(self) -> Step:
        if not self.done:
            raise InputError(tr("There is nothing to undo."))
        step = self.done.pop()
        self.undone.append(step)
        return self._replay(Step(tr("Undo {step}", step=step.name), step.inverse().changes))

    def redo(self) -> Step:
        if not self.undone:
            raise InputError(tr("There is nothing to redo."))
        step = self.undone.pop()
        self.done.append(step)
        return self._replay(Step(tr("Redo {step}", step=step.name), step.changes))

    def preview(self, change: Callable[[Edit], object]) -> None:
        """Shows what is being typed, in place of the last preview. It is never written or kept for undo."""
        withdrawn = self._withdraw_preview()
        edit = Edit(self.study)
        try:
            change(edit)
            follow(edit)
        except BaseException:
            edit.roll_back()
            raise
        finally:
            self._preview = edit.step("")
            self._announce(Step("", withdrawn.changes + self._preview.changes))

    def end_preview(self) -> None:
        if (withdrawn := self._withdraw_preview()).changes:
            self._announce(withdrawn)

    def confirmed_study(self) -> Study:
        """A snapshot without what is still being typed."""
        study = self.study.snapshot()
        if self._preview:
            self._preview.inverse().apply(study)
        return study

    def renew_study(self) -> None:
        """Puts a copy in place of `study` that remembers no results, as those may be worded in another language."""
        self._withdraw_preview()
        self.study = self.study.snapshot()

    def write_again(self) -> None:
        """Writes what a failed write left, or else makes sure that the file still holds the study."""
        if not self.read_only_reason:
            self._write()
        self._announce(Step("", ()))

    def save_as(self, path: Path) -> None:
        """Writes the whole study to `path`, and goes on there."""
        self.end_preview()
        log = self.log
        if path.resolve() == self.path.resolve() and not self.holder and not self.past:
            self._file = StudyFile.create(path, self.study, log)
        else:
            file, lock = _create_locked(path, self.study, log)
            self._lock.release()
            self._file, self._lock = file, lock
        self.holder, self._write_protected, self.write_error, self._unwritten = None, False, "", []
        self.past, self._unwritten_log = "", []
        self._announce(Step("", ()))

    def close(self) -> None:
        self.listeners.clear()
        self._lock.release()

    def _replay(self, step: Step) -> Step:
        self.end_preview()
        step.apply(self.study)
        self._confirm(step)
        return step

    def _confirm(self, step: Step) -> None:
        self._unwritten.append(step)
        self._unwritten_log.append(log_entry(self.study, step))
        self._write()
        self._announce(step)

    def _write(self) -> None:
        try:
            if self._unwritten:
                self._file.write(self.study, self._unwritten, self._unwritten_log)
            else:
                self._file.check()
        except InputError as error:
            self.write_error = str(error)
        except Exception as error:
            self.write_error = tr("{path} could not be written: {reason}", path=self.path, reason=f"{error!r}.")
            report_unexpected(error)
        else:
            self.write_error, self._unwritten, self._unwritten_log = "", [], []

    def _withdraw_preview(self) -> Step:
        step, self._preview = (self._preview or Step("", ())).inverse(), None
        step.apply(self.study)
        return step

    def _announce(self, step: Step) -> None:
        for listener in list(self.listeners):
            with contained():
                listener(step)


def _create_locked(path: Path, study: Study, log: list[LogEntry]) -> tuple[StudyFile, StudyLock]:
    lock = StudyLock(path)
    if holder := lock.acquire():
        raise InputError(tr("{path} is held by {holder}. Choose another name.", path=path, holder=holder))
    try:
        return StudyFile.create(path, study, log), lock
    except BaseException:
        lock.release()
        raise
