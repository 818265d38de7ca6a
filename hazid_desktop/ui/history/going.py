"""From a line of history to where its record is shown."""

from collections.abc import Iterable

from hazid_desktop.engines.revisions.naming import Side
from hazid_desktop.study.language import tr
from hazid_desktop.ui.shell.sections import sections
from hazid_desktop.ui.workspace import Workspace


def go_to(workspace: Workspace, ids: Iterable[int | None]) -> None:
    """To the first that the study still has; or to what it belongs to, where it has no page of its own."""
    shown = {kind for section in sections() for kind in section.home_of}
    records = list(filter(None, map(workspace.study.locate, ids)))
    for record in records:
        if type(record) in shown:
            workspace.reveal_requested.emit(record)
            return
        records += Side(workspace.study).owners(record)
    workspace.refused.emit(tr("No page shows this.") if records else tr("This is no longer in the study."))
