"""Brings in a table of accident records, from a file or the clipboard."""

from functools import partial

from PySide6.QtWidgets import QWidget

from hazid_desktop.engines.accidents.ladder import Verdict
from hazid_desktop.exchange.accident_table import Reading, add_records, names_columns, pasted_accidents, read_accidents
from hazid_desktop.study.language import tr
from hazid_desktop.ui.importing.ambiguity import read_asking
from hazid_desktop.ui.importing.table_file import ask_table_file, read_file
from hazid_desktop.ui.widgets.clipboard import clipboard_text, pasted_table
from hazid_desktop.ui.widgets.dialogs import show_notes
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.workspace import Workspace


class AccidentTable(RecordTable[Verdict]):
    def paste(self) -> None:
        """Cells under titles of their own go by those, wherever the cursor is."""
        titles = pasted_table()[0]
        if names_columns(titles) and titles != [column.title for column in self.table.columns]:
            import_clipboard(self.workspace, self)
        else:
            super().paste()


def import_file(workspace: Workspace, parent: QWidget) -> None:
    if path := ask_table_file(workspace, parent, tr("Import accident records")):
        _bring_in(workspace, parent, read_file(parent, partial(read_accidents, path)))


def import_clipboard(workspace: Workspace, parent: QWidget) -> None:
    _bring_in(workspace, parent, read_asking(parent, partial(pasted_accidents, clipboard_text())))


def _bring_in(workspace: Workspace, parent: QWidget, reading: Reading | None) -> None:
    if reading is not None:
        add = partial(add_records, accidents=reading.accidents)
        added, known = workspace.edit(tr("Import accident records"), add)
        workspace.said.emit(tr("Records added: {n}. Known already, and brought up to date: {m}.", n=added, m=known))
        show_notes(parent, reading.notes)
