"""The chosen action's hazards, its response and its close-out."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout

from hazid_desktop.engines.meetings.actions import hazards_of
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.worksheet.cells import set_follow_up
from hazid_desktop.study.worksheet.records import Action, FollowUp
from hazid_desktop.ui.widgets.form import FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

_NAMED_HAZARDS = 3


class FollowUpForm(Panel):
    def __init__(self, workspace: Workspace, action: Callable[[], Action | None]) -> None:
        super().__init__(14)
        self._study, self._action = workspace.study, action
        self._title, self._hazards = Label(bold=True), Label(tone="muted")
        self.fields = {
            field: FormField(workspace, field.label, partial(self._entry, field), lines)
            for field, lines in zip(FollowUp, (4, 4, 1, 1), strict=True)
        }
        grid = QGridLayout()
        grid.setHorizontalSpacing(10)
        places = ((0, 0, 2, 1), (0, 1, 2, 1), (0, 2, 1, 1), (1, 2, 1, 1))
        for field, place in zip(self.fields.values(), places, strict=True):
            grid.addWidget(field, *place, Qt.AlignmentFlag.AlignTop)
        for at, share in enumerate((2, 2, 1)):
            grid.setColumnStretch(at, share)
        self.column.setSpacing(4)
        self.column.addWidget(self._title)
        self.column.addWidget(self._hazards)
        self.column.addLayout(grid)
        self.column.addStretch(1)

    def refresh(self) -> None:
        action = self._action()
        hazards = hazards_of(self._study, action) if action else []
        lines = [
            tr("Hazard {number}: {text}", number=hazard.number, text=excerpt(hazard.text, 100))
            for hazard in hazards[:_NAMED_HAZARDS]
        ]
        if len(hazards) > _NAMED_HAZARDS:
            lines.append(tr("…and {n} more.", n=len(hazards) - _NAMED_HAZARDS))
        self._title.say(f"{action.number}  {excerpt(action.text, 90)}" if action else "")
        self._hazards.say("\n".join(lines))
        for field in self.fields.values():
            field.refresh()

    def _entry(self, field: FollowUp) -> Entry | None:
        if (action := self._action()) is None:
            return None
        return Entry(field.text(action), tr("Edit action"), lambda edit, text: set_follow_up(edit, action, field, text))
