"""Brings accidents and ships into a study, from a file or the clipboard."""

from functools import partial
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from hazid_desktop.exchange.casualty_tables import ReadListing, pasted_listing, read_listing
from hazid_desktop.study.casualties import edits
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList, Listing
from hazid_desktop.study.casualties.rows import rows_of
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import plural, tr
from hazid_desktop.ui.importing.ambiguity import read_asking
from hazid_desktop.ui.importing.table_file import ask_table_file, read_file
from hazid_desktop.ui.widgets.background import run_with_progress
from hazid_desktop.ui.widgets.clipboard import clipboard_text
from hazid_desktop.ui.widgets.dialogs import show_notes
from hazid_desktop.ui.workspace import Workspace

L = TypeVar("L", bound=Listing)


def import_file(
    workspace: Workspace, parent: QWidget, kind: type[L], chosen: L | None, history: AccidentHistory | None = None
) -> L | None:
    """Into `chosen` where that is empty, or else a new one. A `history` that lacks an exposure takes the fleet."""
    title = tr("Import a fleet list") if kind is FleetList else tr("Import accidents")
    if (path := ask_table_file(workspace, parent, title)) is None:
        return None
    if (read := read_file(parent, partial(read_listing, path, kind))) is None:
        return None

    def add(edit: Edit) -> L:
        listing = chosen if chosen and not rows_of(edit.study, chosen) else edits.add_listing(edit, kind, path.stem)
        listing = edit.update(listing, name=listing.name or path.stem, source=listing.source or path.name)
        edits.add_table(edit, listing, read.others, read.rows)
        if history and not history.exposure and history.fleet_id is None:
            edit.update(history, fleet_id=listing.id)
        return listing

    added = workspace.edit(title, add)
    _tell(workspace, parent, read)
    return added


def paste_rows(workspace: Workspace, parent: QWidget, listing: Listing) -> None:
    """After the rows that it has."""
    paste, reading = partial(pasted_listing, clipboard_text(), listing), tr("Reading the table…")
    if read := read_asking(parent, lambda how: run_with_progress(parent, reading, lambda _report: paste(how))):
        workspace.edit(tr("Paste"), lambda edit: edits.add_table(edit, listing, read.others, read.rows))
        _tell(workspace, parent, read)


def _tell(workspace: Workspace, parent: QWidget, read: ReadListing) -> None:
    workspace.said.emit(plural(len(read.rows), "{n} row was added.", "{n} rows were added."))
    show_notes(parent, read.notes)
