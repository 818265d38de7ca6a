"""Risk control options."""

from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.workspace import Workspace


class OptionPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
