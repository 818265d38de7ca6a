"""Brings files into the open study, or into a new one, each in the way that its content calls for."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtWidgets import QDialog

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.importing import import_into, import_study
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.registers.adding import add_register
from hazid_desktop.exchange.registers.detect import detect
from hazid_desktop.exchange.registers.mapping import Mapping
from hazid_desktop.exchange.registers.reading import read_register
from hazid_desktop.exchange.registers.saved import fits, mapping_from_json, mapping_to_json
from hazid_desktop.exchange.round_trip.apply import apply_differences
from hazid_desktop.exchange.round_trip.compare import compare, is_export_of
from hazid_desktop.exchange.tables.book import AmbiguityError, Book, Conventions
from hazid_desktop.exchange.tables.reader import SUFFIXES, is_table, read_book
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import FaultTree
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard
from hazid_desktop.ui.importing.ambiguity import settle
from hazid_desktop.ui.importing.register_dialog import RegisterDialog
from hazid_desktop.ui.importing.review_dialog import ReviewDialog
from hazid_desktop.ui.widgets.background import CancelledError, run_with_progress
from hazid_desktop.ui.widgets.dialogs import ask_file_to_open, ask_files_to_open, show_notes

if TYPE_CHECKING:
    from hazid_desktop.ui.shell.window import MainWindow

T = TypeVar("T")


class Importer:
    """Nothing reaches the study until the last step, so a refusal or Cancel leaves it as it was."""

    def __init__(self, window: MainWindow) -> None:
        self._window = window
        self._conventions = Conventions()

    def choose(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in (*SUFFIXES, ".opha", ".xml", ".mef"))
        kinds = f"{tr('Registers and Open-PSA models')} ({patterns})"
        self.bring_in(ask_files_to_open(self._window, tr("Import"), self._window.files.folder(), kinds))

    def choose_workbook(self) -> None:
        kinds = f"{tr('Workbooks')} (*.xlsx *.xlsm *.xls *.ods)"
        if path := ask_file_to_open(self._window, tr("Read back a workbook"), self._window.files.folder(), kinds):
            self._attempt(lambda: self._review(self._read(path)))

    def bring_in(self, paths: Sequence[Path]) -> None:
        """Tables go one by one. Other files go together, because one Open-PSA model can be several."""

        def run() -> None:
            tables = [path for path in paths if is_table(path)]
            for path in tables:
                book, view = self._read(path), self._window.view
                self._review(book) if view and is_export_of(view.study, book) else self._import_register(book)
            if others := [path for path in paths if path not in tables]:
                self._import_others(others)

        self._attempt(run)

    def _attempt(self, action: Callable[[], None]) -> None:
        def run() -> None:
            if self._window.view and (reason := self._window.view.workspace.document.read_only_reason):
                raise InputError(reason)
            try:
                action()
            except CancelledError:
                self._window.statusBar().showMessage(tr("Nothing more was imported."))

        self._window.files.attempt(run)

    def _work(self, title: str, work: Callable[[Progress], T]) -> T:
        """On another thread; and again, once the user has settled what reads two ways."""
        while True:
            try:
                if (done := run_with_progress(self._window, title, lambda report: (work(report),))) is None:
                    raise CancelledError
                return done[0]
            except AmbiguityError as error:
                if (settled := settle(self._window, error, self._conventions)) is None:
                    raise CancelledError from error
                self._conventions = settled

    def _read(self, path: Path) -> Book:
        self._conventions = Conventions()
        return self._work(tr("Reading the file…"), lambda report: read_book(path, self._conventions, report))

    def _ask(self, dialog: QDialog) -> None:
        is_accepted = dialog.exec() == QDialog.DialogCode.Accepted
        dialog.deleteLater()
        if not is_accepted:
            raise CancelledError

    def _import_register(self, book: Book) -> None:
        window, preferences = self._window, self._window.preferences
        study = window.view.study if window.view else new_study(book.path.stem)
        kept = next((text for text in preferences.mappings if fits(text, book)), None)
        mapping: Mapping = mapping_from_json(kept, book) if kept else detect(book)
        dialog = RegisterDialog(window, study, book, mapping, self._conventions)
        dialog.remember.setChecked(kept is not None)
        self._ask(dialog)
        mapping, self._conventions, seen = dialog.mapping, dialog.conventions, dialog.notes.toPlainText()
        others = [text for text in preferences.mappings if text != kept]
        preferences.set_mappings([mapping_to_json(mapping), *others] if dialog.remember.isChecked() else others)

        def work(report: Progress) -> tuple[Edit, str, list[str]]:
            edit = Edit(study.snapshot())
            reading = read_register(book, mapping, self._conventions, between(report, 0.0, 0.4))
            notes = [
                *book.notes,
                *reading.notes,
                *add_register(edit, reading, mapping.scale, between(report, 0.4, 1.0)),
            ]
            return edit, reading.summary, notes

        edit, summary, notes = self._work(tr("Importing…"), work)
        self._finish(edit, book.path)
        window.statusBar().showMessage(summary)
        show_notes(window, [note for note in dict.fromkeys(notes) if note not in seen])

    def _import_others(self, paths: Sequence[Path]) -> None:
        view = self._window.view

        def work(_report: Progress) -> tuple[Edit, list[str]]:
            if view:
                edit = Edit(view.study.snapshot())
                return edit, import_into(edit, paths)
            study, notes = import_study(paths)
            return Edit(study), notes

        edit, notes = self._work(tr("Importing…"), work)
        self._finish(edit, paths[0])
        show_notes(self._window, notes)

    def _finish(self, edit: Edit, source: Path) -> None:
        """`edit` was made on a snapshot, or on a study that has no file yet."""
        if (view := self._window.view) is None:
            self._window.files.create(edit.study, source.with_suffix(""))
            return
        newest, study = view.study.last_id, view.study
        view.workspace.edit(tr("Import {name}", name=source.name), lambda real: real.adopt(edit))
        added = (record for kind in (Hazard, EventTree, FaultTree) for record in study.each(kind) if record.id > newest)
        view.reveal(next(added, None))

    def _review(self, book: Book) -> None:
        if (view := self._window.view) is None:
            return
        study: Study = view.study.snapshot()
        comparison = self._work(tr("Comparing…"), lambda report: compare(study, book, self._conventions, report))
        if not comparison.differences:
            show_notes(
                self._window, [tr("{name} has nothing that the study lacks.", name=book.path.name), *comparison.notes]
            )
            return
        dialog = ReviewDialog(self._window, book.path, comparison)
        self._ask(dialog)
        accepted = dialog.accepted_differences
        view.workspace.edit(tr("Read back {name}", name=book.path.name), lambda edit: apply_differences(edit, accepted))
        view.workspace.said.emit(plural(len(accepted), "Applied {n} change.", "Applied {n} changes."))
