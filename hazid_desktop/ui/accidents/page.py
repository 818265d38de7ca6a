"""Accident records, and the rules that turn them into data points."""

from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.workspace import Workspace


class AccidentPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
