"""Who changed what, and when."""

from collections.abc import Sequence

from PySide6.QtWidgets import QHBoxLayout

from hazid_desktop.store.log import LogEntry
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.revisions.times import local_time
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.history.going import go_to
from hazid_desktop.ui.history.searching import SearchBox, searchable
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace


class LogPage(Page):
    """Its rows are places in the log."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Log"))
        self._log: Sequence[LogEntry] = ()
        self._texts: list[str] = []
        """Of the entries that have been searched. A log only grows."""
        self.search, self.count = SearchBox(tr("Search the log (Ctrl+F)")), Label(tone="muted", wrap=False)
        spec: TableSpec[int] = TableSpec(
            tr("change"),
            self._rows,
            lambda: [
                TableColumn(tr("When"), 150, lambda at: local_time(self._log[at].time, "seconds")),
                TableColumn(tr("Who"), 110, lambda at: self._log[at].user),
                TableColumn(tr("Step"), 190, lambda at: self._log[at].step),
                TableColumn(tr("What changed"), 640, lambda at: self._log[at].details),
            ],
            key=lambda at: at,
            open=self._go,
            empty=tr("No changes to show."),
        )
        self.table = RecordTable(workspace, spec)
        purpose = tr("Every edit, undo and redo, the newest first, in local time. Press Enter on one to go to it.")
        self.add_introduction(tr("Change log"), purpose)
        row = QHBoxLayout()
        row.setContentsMargins(14, 0, 14, 8)
        row.setSpacing(12)
        row.addWidget(self.search, 2)
        row.addWidget(self.count, 3)
        self.column.addLayout(row)
        self.column.addWidget(self.table, 1)
        self.setFocusProxy(self.table)
        self.set_commands(
            [
                Command(tr("&Search"), self.search.begin, "Ctrl+F"),
                Command(
                    tr("&Go to what changed"),
                    lambda: self._go(self.table.current),
                    applies=lambda: self.table.current is not None,
                ),
            ]
        )
        self.add_context_menu(self.table)
        self.search.textChanged.connect(self.refresh)
        self.search.returnPressed.connect(self.table.setFocus)

    def refresh(self) -> None:
        known, self._log = len(self.table.table.rows), self.workspace.document.log
        self.table.refresh()
        shown = len(self.table.table.rows)
        if shown != known and shown:
            self.table.select(self.table.table.rows[0])
            self.table.scrollToTop()
        total = plural(len(self._log), "{n} entry", "{n} entries")
        self.count.setText(tr("{n:,} of {total}", n=shown, total=total) if self.search.words else total)

    def _rows(self) -> Sequence[int]:
        if self.search.words:
            self._texts += (
                searchable((local_time(entry.time, "seconds"), entry.user, entry.step, entry.details))
                for entry in self._log[len(self._texts) :]
            )
        return self.search.matching(range(len(self._log) - 1, -1, -1), self._texts)

    def _go(self, at: int | None) -> None:
        if at is not None:
            go_to(self.workspace, [self._log[at].record])
