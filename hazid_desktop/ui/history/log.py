"""Who changed what, and when."""

from collections.abc import Sequence

from PySide6.QtWidgets import QHBoxLayout, QPlainTextEdit, QWidget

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

_LINES = 3
"""Of an entry, in the table. A longer one is shown whole beneath it."""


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
                TableColumn(tr("What changed"), 640, lambda at: self._log[at].details, shown=self._start_of),
            ],
            key=lambda at: at,
            open=self._go,
            empty=tr("No changes to show."),
        )
        self.table = RecordTable(workspace, spec)
        self.whole = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.whole.setAccessibleName(tr("All that this step changed"))
        purpose = tr("Every edit, undo and redo, the newest first, in local time. Press Enter on one to go to it.")
        self.add_introduction(tr("Change log"), purpose)
        row = QHBoxLayout()
        row.setContentsMargins(14, 0, 14, 8)
        row.setSpacing(12)
        row.addWidget(self.search, 2)
        row.addWidget(self.count, 3)
        self.column.addLayout(row)
        self.column.addWidget(self.table, 5)
        self.column.addSpacing(6)
        self.column.addWidget(self.whole, 2)
        self.table.selectionModel().currentRowChanged.connect(self._show_whole)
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
        self._show_whole()

    def panes(self) -> list[QWidget]:
        return [self.search, self.table, self.whole]

    def _start_of(self, at: int) -> str:
        lines = self._log[at].details.split("\n")
        if len(lines) > _LINES:
            lines[_LINES - 1 :] = [tr("… Select to see more.")]
        return "\n".join(lines)

    def _show_whole(self) -> None:
        details = "" if (at := self.table.current) is None else self._log[at].details
        self.whole.setPlainText(details)
        self.whole.setVisible(details.count("\n") >= _LINES)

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
