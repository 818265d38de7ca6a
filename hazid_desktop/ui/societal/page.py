"""Losses, PLL, F-N curves and their criteria."""

from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.workspace import Workspace


class SocietalPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
