"""What the questionnaire and the Bayesian updates share: records that each have a plot and yield a parameter."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice
from typing import Any

from PySide6.QtWidgets import QCheckBox, QStackedWidget, QWidget

from hazid_desktop.engines.yielding import name_parameter, parameter_name
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study
from hazid_desktop.ui.commands import Command, make_actions
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import picture_commands
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.table_model import TableColumn
from hazid_desktop.ui.workspace import Workspace


class EvidencePage(Page):
    def __init__(self, workspace: Workspace, menu_title: str, invitation: Invitation) -> None:
        super().__init__(workspace, menu_title)
        self.invitation, self.plot, self._stack = invitation, Plot(), QStackedWidget()
        self.plot.setMinimumSize(280, 170)
        self.pictures = picture_commands(
            workspace, self, lambda: self.plot.picture() if self.plot.chart.series else None
        )
        offered = make_actions([Command(c.text, c.run) for c in self.pictures], workspace.attempt, self)
        self.add_context_menu(self.plot, lambda: offered)

    def arrange(self, editor: QWidget) -> None:
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(editor)
        self.column.addWidget(self._stack, 1)

    def row_commands(self, table: Callable[[], RecordTable[Any]]) -> list[Command]:
        """With a letter for Move up that the picture commands leave free."""
        add, delete, up, down = row_commands(table)
        return [add, delete, replace(up, text=tr("&Move up")), down]

    def show_editor(self, first: QWidget | None) -> None:
        """`first` takes the page's focus. Without it the invitation shows."""
        self.turn_stack(self._stack, first is not None, first or self.invitation.button)


class FieldTick(QCheckBox):
    """For a yes-or-no field of whichever record is chosen."""

    def __init__(self, workspace: Workspace, label: str, field: str, chosen: Callable[[], Record | None]) -> None:
        super().__init__(label)
        self._workspace, self._field, self._chosen = workspace, field, chosen
        self.clicked.connect(self._write)

    def refresh(self) -> None:
        self.setEnabled(self._chosen() is not None)
        self.setChecked(getattr(self._chosen(), self._field, False))

    def _write(self, is_ticked: bool) -> None:
        if record := self._chosen():
            step, values = tr("Change “{label}”", label=self.text()), {self._field: is_ticked}
            self._workspace.attempt(lambda: self._workspace.edit(step, lambda edit: edit.update(record, **values)))
        self.refresh()


def first_faults(placed: Iterable[tuple[int, str, str]], most: int = 3) -> str:
    """A line for each, starting with its row or field."""
    return "\n".join(f"{where[:1].upper()}{where[1:]}: {fault}" for _, where, fault in islice(placed, most))


def parameter_column(study: Study, unit: Callable[[Any], str] = lambda _evidence: "") -> TableColumn[Any]:
    return TableColumn(
        tr("Parameter"),
        170,
        lambda evidence: parameter_name(study, evidence),
        lambda edit, evidence, name: name_parameter(edit, evidence, name, unit(evidence)),
    )
