"""The search for the best parameters."""

from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.workspace import Workspace


class OptimisationPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
