"""The table of parameters, beside the distribution of the one at the cursor."""

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.lists.table_page import TablePage
from hazid_desktop.ui.parameters.details import ParameterDetails
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.table_model import TableSpec
from hazid_desktop.ui.workspace import Workspace


class ParameterPage(TablePage):
    def __init__(self, workspace: Workspace, spec: TableSpec[Parameter]) -> None:
        purpose = tr(
            "Name a number once, and use the name in any frequency or probability. An expression can be 1e-4, 5%, "
            "1/10,000 or 2 * other_name. Tick Stand-in for an invented value: results that rest on it are marked *."
        )
        panel = ParameterDetails(workspace, lambda: self.table.current)
        commands = [
            Command(tr("Go to its &evidence"), panel.go_to_evidence, "Ctrl+G", applies=panel.its_evidence),
            None,
            *(
                Command(each.text.replace("&", ""), each.run, each.keys)
                for each in picture_commands(workspace, panel, self._picture)
            ),
        ]
        super().__init__(workspace, tr("Parameters"), purpose, spec, commands)
        self.details = self.panel = panel
        self.add_context_menu(panel.plot)
        self.table.selectionModel().currentRowChanged.connect(panel.refresh)

    def refresh(self) -> None:
        super().refresh()
        self.panel.refresh()

    def _picture(self) -> Picture:
        spread = self.panel.spread
        if spread.value is None or not spread.is_fresh or self.panel.fault.text():
            raise InputError(tr("There is no plot. Choose a parameter that has a distribution."))
        return self.panel.plot.picture(spread.value.chart)
