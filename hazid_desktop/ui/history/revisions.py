"""The study's revisions, and their comparison."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from hazid_desktop.store.revisions import pack, unpack
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.revisions.edits import (
    Packed,
    add_revision,
    changes_between,
    delete_revision,
    rename_revision,
    restore,
)
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.revisions.times import local_time
from hazid_desktop.study.study import Study
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.history.comparing import ComparisonPane
from hazid_desktop.ui.history.revision_window import RevisionWindow
from hazid_desktop.ui.widgets.background import run_with_progress
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute
from hazid_desktop.ui.workspace import Workspace

T = TypeVar("T")


class RevisionPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Revisions"))
        spec: TableSpec[Revision] = TableSpec(
            tr("revision"),
            lambda: self.study.all(Revision)[::-1],
            lambda: [
                attribute(tr("Revision"), 240, "name", write=rename_revision),
                attribute(tr("Note"), 380, "note"),
                TableColumn(tr("Taken"), 140, lambda revision: local_time(revision.time)),
                TableColumn(tr("By"), 110, lambda revision: revision.user),
                TableColumn(tr("Hazards"), 80, lambda revision: str(revision.hazards), is_number=True),
                TableColumn(tr("Program version"), 110, lambda revision: revision.program),
            ],
            delete=delete_revision,
            open=lambda _revision: workspace.attempt(self.open),
        )
        self.table, self.comparison = RecordTable(workspace, spec), ComparisonPane(workspace)
        purpose = tr(
            "A revision keeps the whole study as it is now, inside the same file. Take one after a workshop or before "
            "you issue a report. Later you can see what has changed since, open it read-only, or restore it."
        )
        if workspace.document.past:
            purpose = tr("This window shows one revision. The others are listed in the study's own window.")
        self.invitation = Invitation(purpose, tr("Take a revision"))
        self._split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._split.addWidget(self.table)
        self._split.addWidget(self.comparison)
        self._split.setSizes([160, 480])
        self.column.addWidget(self.invitation, 1)
        self.column.addWidget(self._split, 1)
        self.set_commands(self._commands())
        self.add_context_menu(self.table)
        self.add_context_menu(self.comparison.table)
        self.invitation.button.clicked.connect(lambda: workspace.attempt(self.take))
        self.table.chosen.connect(self._compare_chosen)
        self.table.editor.advanced.connect(self._compare_chosen)
        self._show_either()

    def refresh(self) -> None:
        super().refresh()
        self._show_either()
        self.table.refresh()
        self.comparison.refresh()

    def reveal(self, record: Record) -> None:
        self.table.select(record.id)

    def panes(self) -> list[QWidget]:
        return [self.table, self.comparison.first, self.comparison.table] if self.study.count(Revision) else [self]

    def take(self) -> None:
        self._refuse_if_read_only()
        if packed := self._on_snapshot(tr("Taking a revision…"), pack):
            revision = self.workspace.edit(tr("Take a revision"), lambda edit: add_revision(edit, packed))
            self.comparison.choose(revision.id)
            self.table.setFocus()
            self.table.select(revision.id, 0)
            self.workspace.said.emit(tr("Took “{name}”. Type to rename it.", name=revision.name))

    def open(self) -> None:
        revision = self.table.current
        if revision and (old := self._on_snapshot(tr("Opening…"), lambda study: unpack(study, revision))):
            RevisionWindow(self.window(), self.workspace.document, revision, old)

    def restore(self) -> None:
        """What it replaces is kept as a revision, because Undo lasts only until the study is closed."""
        self._refuse_if_read_only()
        if (revision := self.table.current) is None:
            return

        def prepare(study: Study) -> tuple[Study, Packed]:
            if not changes_between(study, old := unpack(study, revision)):
                raise InputError(tr("The study is already as it was at “{name}”.", name=revision.name))
            return old, pack(study)

        if prepared := self._on_snapshot(tr("Restoring…"), prepare):
            with self.workspace.document.edit(tr("Restore “{name}”", name=revision.name)) as edit:
                kept = add_revision(edit, prepared[1], tr("Before restoring {name}", name=revision.name))
                restore(edit, prepared[0])
            self.comparison.choose(kept.id)
            said = tr("Restored “{name}”. What it replaced is kept as “{kept}”.", name=revision.name, kept=kept.name)
            self.workspace.said.emit(said)

    def _commands(self) -> Commands:
        pane = self.comparison

        def is_chosen() -> bool:
            return self.table.current is not None

        def is_compared() -> bool:
            return pane.calculation.is_fresh

        def rename() -> None:
            self.table.setFocus()
            self.table.select(getattr(self.table.current, "id", None), 0)
            self.table.editor.begin()

        return [
            Command(tr("&Take a revision"), self.take, "Ctrl+Return|Ctrl+Enter|Ins", tr("Take a revision")),
            Command(tr("Re&name"), rename, applies=is_chosen),
            Command(tr("&Open read-only"), self.open, "", tr("Open read-only"), is_chosen),
            Command(tr("&Restore"), self.restore, "", tr("Restore"), is_chosen),
            Command(tr("&Delete revision"), self.table.delete_rows, "Ctrl+Del", tr("Delete"), is_chosen),
            None,
            Command(tr("&Search the differences"), pane.search.begin, "Ctrl+F", applies=is_chosen),
            Command(
                tr("&Go to the difference"), lambda: pane.go(pane.table.current), applies=lambda: pane.table.current
            ),
            Command(tr("Save the &comparison…"), pane.save, "", tr("Save the comparison…"), is_compared),
            None,
            *pane.strip.commands(),
        ]

    def _compare_chosen(self) -> None:
        if revision := self.table.current:
            self.comparison.choose(revision.id)

    def _show_either(self) -> None:
        has_any, had_focus = bool(self.study.count(Revision)), self.isAncestorOf(self.window().focusWidget() or self)
        if has_any == self.invitation.isHidden() and self.focusProxy():
            return
        self.invitation.setVisible(not has_any)
        self.invitation.button.setVisible(not self.workspace.document.past)
        self._split.setVisible(has_any)
        self.bar.setVisible(has_any)
        self.setFocusProxy(self.table if has_any else self.invitation.button)
        if had_focus:
            self.setFocus()

    def _refuse_if_read_only(self) -> None:
        if reason := self.workspace.document.read_only_reason:
            raise InputError(reason)

    def _on_snapshot(self, title: str, work: Callable[[Study], T]) -> T | None:
        study = self.study.snapshot()

        def run(report: Callable[[float], None]) -> T:
            report(0.5)
            result = work(study)
            report(1)
            return result

        return run_with_progress(self, title, run)
