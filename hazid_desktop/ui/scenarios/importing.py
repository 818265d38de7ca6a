"""Brings in a table of guidewords and factors, from a file or the clipboard."""

from functools import partial

from PySide6.QtWidgets import QWidget

from hazid_desktop.exchange.scenario_table import add_factors, pasted_factors, read_factors
from hazid_desktop.exchange.tables.columns import Table
from hazid_desktop.study.language import tr
from hazid_desktop.ui.importing.ambiguity import read_asking
from hazid_desktop.ui.importing.table_file import ask_table_file, read_file
from hazid_desktop.ui.widgets.clipboard import clipboard_text
from hazid_desktop.ui.widgets.dialogs import show_notes
from hazid_desktop.ui.workspace import Workspace


def import_file(workspace: Workspace, parent: QWidget) -> None:
    if path := ask_table_file(workspace, parent, tr("Import factors")):
        _bring_in(workspace, parent, read_file(parent, partial(read_factors, path)))


def import_clipboard(workspace: Workspace, parent: QWidget) -> None:
    _bring_in(workspace, parent, read_asking(parent, partial(pasted_factors, clipboard_text())))


def _bring_in(workspace: Workspace, parent: QWidget, table: Table | None) -> None:
    if table is not None:
        done = workspace.edit(tr("Import factors"), partial(add_factors, table=table))
        workspace.said.emit(tr("Guidewords added: {n}. Updated: {m}.", n=done.added, m=done.updated))
        show_notes(parent, done.notes)
