"""Brings ships into a fleet, from a file or the clipboard."""

from functools import partial

from PySide6.QtWidgets import QWidget

from hazid_desktop.exchange.ship_table import ReadShips, pasted_ships, read_ships
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fleets.edits import add_ships
from hazid_desktop.study.fleets.records import DrawnFleet, ShipColumn
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study
from hazid_desktop.ui.importing.ambiguity import read_asking
from hazid_desktop.ui.importing.table_file import ask_table_file, read_file
from hazid_desktop.ui.widgets.clipboard import clipboard_text
from hazid_desktop.ui.widgets.dialogs import show_notes
from hazid_desktop.ui.workspace import Workspace


def import_ships(workspace: Workspace, parent: QWidget, fleet: DrawnFleet) -> None:
    further = _further(workspace.study, fleet)
    if path := ask_table_file(workspace, parent, tr("Import ships")):
        _add(workspace, parent, fleet, read_file(parent, partial(read_ships, path, further)), path.name)


def paste_ships(workspace: Workspace, parent: QWidget, fleet: DrawnFleet) -> None:
    read = read_asking(parent, partial(pasted_ships, clipboard_text(), _further(workspace.study, fleet)))
    _add(workspace, parent, fleet, read, "")


def _further(study: Study, fleet: DrawnFleet) -> list[str]:
    keys = [column.parameter_id for column in study.children(fleet, ShipColumn)]
    if None in keys:
        raise InputError(tr("A further column has no parameter. Name one, or delete the column."))
    return [study.get(Parameter, key).name for key in keys if key]


def _add(workspace: Workspace, parent: QWidget, fleet: DrawnFleet, read: ReadShips | None, source: str) -> None:
    if read is None:
        return

    def add(edit: Edit) -> None:
        add_ships(edit, fleet, read.ships)
        edit.update(fleet, source=fleet.source or source)

    workspace.edit(tr("Add ships"), add)
    workspace.said.emit(plural(len(read.ships), "Added {n} row of ships.", "Added {n} rows of ships."))
    show_notes(parent, read.notes)
