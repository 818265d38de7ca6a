"""Brings in a table of guidewords and factors, from a file or the clipboard."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from hazid_desktop.exchange.scenario_table import add_factors, pasted_factors, read_factors
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.columns import Table
from hazid_desktop.exchange.tables.reader import SUFFIXES
from hazid_desktop.study.language import tr
from hazid_desktop.ui.importing.ambiguity import read_asking
from hazid_desktop.ui.widgets.background import run_with_progress
from hazid_desktop.ui.widgets.clipboard import clipboard_text
from hazid_desktop.ui.widgets.dialogs import ask_file_to_open, show_notes
from hazid_desktop.ui.workspace import Workspace


def import_file(workspace: Workspace, parent: QWidget) -> None:
    kinds = f"{tr('Tables')} ({' '.join(f'*{suffix}' for suffix in SUFFIXES)})"
    if path := ask_file_to_open(parent, tr("Import factors"), workspace.document.path.parent, kinds):
        title = tr("Reading the file…")
        _bring_in(workspace, parent, lambda how: run_with_progress(parent, title, partial(read_factors, path, how)))


def import_clipboard(workspace: Workspace, parent: QWidget) -> None:
    _bring_in(workspace, parent, partial(pasted_factors, clipboard_text()))


def _bring_in(workspace: Workspace, parent: QWidget, read: Callable[[Conventions], Table | None]) -> None:
    if (table := read_asking(parent, read)) is not None:
        done = workspace.edit(tr("Import factors"), partial(add_factors, table=table))
        workspace.said.emit(tr("Guidewords added: {n}. Updated: {m}.", n=done.added, m=done.updated))
        show_notes(parent, done.notes)
