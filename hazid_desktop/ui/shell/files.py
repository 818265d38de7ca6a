"""Making, opening, copying, exporting and closing studies."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.store.backups import Backups
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import SUFFIX, UnreadableError
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.study import Study
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.shell.backing_up import BackingUp
from hazid_desktop.ui.shell.restore_dialog import RestoreDialog
from hazid_desktop.ui.widgets.background import run_with_progress
from hazid_desktop.ui.widgets.dialogs import ask_file_to_open, ask_file_to_write, message_box, show_notes


class StudyFiles(QObject):
    switched = Signal()
    """Another study is open, or none."""
    said = Signal(str)

    def __init__(self, window: QWidget, preferences: Preferences) -> None:
        super().__init__(window)
        self._window, self._preferences = window, preferences
        self.document: Document | None = None
        self.backing_up = BackingUp(Backups(preferences.data / "backups"), self)

    def new(self) -> None:
        if self.may_leave() and (path := self._ask_study_name(tr("New study"), self.folder() / tr("New study"))):
            self._switch(lambda: Document.create(path, new_study(path.stem)))

    def create(self, study: Study, suggested: Path) -> None:
        """Asks where to keep a study that is already made, and opens it."""
        if self.may_leave() and (path := self._ask_study_name(tr("New study"), suggested)):
            self._switch(lambda: Document.create(path, study))

    def choose(self) -> None:
        if path := ask_file_to_open(
            self._window, tr("Open a study"), self.folder(), f"{tr('HAZID studies')} (*{SUFFIX})"
        ):
            self.open(path)

    def open(self, path: Path) -> None:
        current = self.document
        is_open = current and current.path.resolve() == path.resolve() and not current.read_only_reason
        if not is_open and self.may_leave():
            self._switch(lambda: Document.open(path), path)

    def restore(self, wanted: Path | None = None) -> None:
        """Opens a backup as a new file. Those of `wanted`, or else of the open study, are offered first."""
        if not (backups := self.backing_up.backups.all()):
            text = tr("There are no backups yet. One is made when a study is opened, and every few minutes of editing.")
            message_box(self._window, text, QMessageBox.Icon.Information).open()
            return
        dialog = RestoreDialog(self._window, backups, wanted or (self.document.path if self.document else None))
        is_accepted, backup = dialog.exec(), dialog.chosen
        dialog.deleteLater()
        if not (is_accepted and self.may_leave()):
            return
        folder = backup.original.parent if os.path.isdir(backup.original.parent) else self._preferences.documents  # noqa: PTH112
        stem = tr(
            "{name} (backup of {time})", name=backup.original.stem, time=f"{backup.time.astimezone():%Y-%m-%d %H%M}"
        )
        path = self._ask_study_name(tr("Restore a backup"), folder / f"{stem}{SUFFIX}")
        if path and self.attempt(lambda: backup.restore(path)):
            self._switch(lambda: Document.open(path))

    def show_revision(self, document: Document) -> None:
        self._switch(lambda: document)

    def take_over(self) -> None:
        """Reads a read-only study again, and edits it unless someone certainly still holds it."""
        if (document := self.document) and not document.past:
            self._switch(lambda: Document.open(document.path, override_lock=True))

    def open_example(self, name: str) -> None:
        """Each time as a new file among the user's documents, so that no earlier try is overwritten."""
        folder = self._preferences.documents / tr("HAZID examples")
        with suppress(OSError):  # Writing the study then says what is wrong.
            folder.mkdir(parents=True, exist_ok=True)
        stem = unused_name(name, (path.stem for path in folder.glob(f"*{SUFFIX}")))
        if self.may_leave():
            self._switch(lambda: Document.create(folder / f"{stem}{SUFFIX}", build_example(name)))

    def save(self) -> None:
        """There is nothing to save unless a write has failed, but the habit deserves an answer."""
        if self.document:
            self.document.write_again()
        if self.document and self.document.past:
            self.said.emit(self.document.past)
        elif self.document and not self.document.write_error:
            self.said.emit(tr("Every edit is already in {path}", path=self.document.path))

    def save_as(self) -> bool:
        if (document := self.document) is None:
            return False
        folder = document.path.parent if document.path.parent.is_dir() else self._preferences.documents
        path = self._ask_study_name(tr("Save as"), folder / document.path.stem)
        if path is None or not self.attempt(lambda: document.save_as(path)):
            return False
        self._preferences.add_recent(path)
        self.backing_up.take(was_just_read=True)
        self.said.emit(tr("Now working in {path}", path=path))
        return True

    def export(self) -> None:
        from hazid_desktop.exchange.export import export  # Keeps the spreadsheet writer out of start-up.

        if (document := self.document) is None:
            return
        semicolon = tr("CSV with semicolons")
        kinds = {
            tr("Excel workbook"): ".xlsx",
            tr("CSV with commas"): ".csv",
            semicolon: ".csv",
            tr("Open-PSA model"): ".xml",
        }
        if (answer := ask_file_to_write(self._window, tr("Export"), document.path.with_suffix(""), kinds)) is None:
            return
        path, study, delimiter = answer[0], document.study.snapshot(), ";" if answer[1] == semicolon else ","

        memory_mb = self._preferences.memory_mb

        def run() -> None:
            warnings = run_with_progress(
                self._window,
                tr("Exporting…"),
                lambda report: export(study, path, delimiter=delimiter, progress=report, memory_mb=memory_mb),
            )
            self.said.emit(tr("The export was cancelled.") if warnings is None else tr("Exported {path}", path=path))
            show_notes(self._window, warnings or ())

        self.attempt(run)

    def close(self) -> None:
        if self.may_leave():
            self._switch(lambda: None)

    def may_leave(self) -> bool:
        """False where edits are not on disk and the user would keep them."""
        if self.document:
            self.document.write_again()
        if not (self.document and self.document.write_error):
            return True
        box = message_box(
            self._window, f"{self.document.write_error}\n\n{tr('Your latest edits are only in this window.')}"
        )
        keep = box.addButton(tr("Save &as…"), QMessageBox.ButtonRole.AcceptRole)
        lose = box.addButton(tr("&Lose them"), QMessageBox.ButtonRole.DestructiveRole)
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.setDefaultButton(keep)
        box.exec()
        return box.clickedButton() is lose or (box.clickedButton() is keep and self.save_as())

    def folder(self) -> Path:
        return next(
            (path.parent for path in self._preferences.recent[:1] if path.parent.is_dir()), self._preferences.documents
        )

    def _ask_study_name(self, title: str, suggested: Path) -> Path | None:
        answer = ask_file_to_write(self._window, title, suggested, {tr("HAZID study"): SUFFIX})
        return answer[0] if answer else None

    def _switch(self, opening: Callable[[], Document | None], path: Path | None = None) -> None:
        """The study that is open stays so unless the other one opens. `path` is the file that is to be read."""
        try:
            former, self.document = self.document, opening()
        except InputError as error:
            box = message_box(self._window, str(error))
            if isinstance(error, UnreadableError) and path and path.suffix.lower() == SUFFIX:
                box.setEscapeButton(box.addButton(QMessageBox.StandardButton.Ok))
                offer = box.addButton(tr("&Restore a backup…"), QMessageBox.ButtonRole.ActionRole)
                offer.clicked.connect(lambda: QTimer.singleShot(0, self, lambda: self.restore(path)))
            box.open()
            return
        self.backing_up.follow(self.document)
        if former:
            former.close()
        if self.document and not self.document.past:
            self._preferences.add_recent(self.document.path)
        self.switched.emit()

    def attempt(self, action: Callable[[], object]) -> bool:
        try:
            action()
        except InputError as error:
            message_box(self._window, str(error)).open()
            return False
        return True
