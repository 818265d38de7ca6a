"""A page that is one table."""

from typing import Any

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Commands
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.table_model import TableSpec
from hazid_desktop.ui.workspace import Workspace


class TablePage(Page):
    def __init__(
        self, workspace: Workspace, title: str, purpose: str, spec: TableSpec[Any], more: Commands = ()
    ) -> None:
        super().__init__(workspace, tr("&Table"))
        self.table = RecordTable(workspace, spec)
        self.add_introduction(title, purpose)
        self.column.addWidget(self.table, 1)
        self.setFocusProxy(self.table)
        self.set_commands([*row_commands(lambda: self.table, spec), None, *more])
        self.add_context_menu(self.table)

    def refresh(self) -> None:
        self.table.refresh()

    def reveal(self, record: Record) -> None:
        self.table.select(record.id)

    def chosen(self) -> Record | None:
        return row if isinstance(row := self.table.current, Record) else None
