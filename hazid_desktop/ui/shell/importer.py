"""Brings other programs' files into the open study, or into a new one."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import FaultTree
from hazid_desktop.study.language import tr
from hazid_desktop.ui.widgets.dialogs import ask_files_to_open, show_notes

if TYPE_CHECKING:
    from hazid_desktop.ui.shell.window import MainWindow


class Importer:
    def __init__(self, window: MainWindow) -> None:
        self._window = window

    def choose(self) -> None:
        kinds = f"{tr('Open-PSA models')} (*.xml *.mef)"
        if paths := ask_files_to_open(self._window, tr("Import"), self._window.files.folder(), kinds):
            self._window.files.attempt(lambda: self._import_models(paths))

    def _import_models(self, paths: Sequence[Path]) -> None:
        from hazid_desktop.exchange.open_psa.reader import add_open_psa  # Keeps the XML parser out of start-up.

        window = self._window
        if view := window.view:
            newest = view.study.last_id
            notes = view.workspace.edit(tr("Import"), lambda edit: add_open_psa(edit, paths))
            trees = (*view.study.all(EventTree), *view.study.all(FaultTree))
            view.reveal(next((tree for tree in trees if tree.id > newest), None))
        else:
            study = new_study(paths[0].stem)
            notes = add_open_psa(Edit(study), paths)
            window.files.create(study, paths[0].with_suffix(""))
        show_notes(window, notes)
