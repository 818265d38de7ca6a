"""Beside the worksheet: the node, the guideword's typical causes and safeguards, and who else shares the cell."""

from hazid_desktop.engines.meetings.notes import meeting_note
from hazid_desktop.engines.scenarios.links import hazard_note
from hazid_desktop.study.guidewords import Guideword, wording
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.worksheet.grid import shared, uses_of
from hazid_desktop.study.worksheet.numbering import set_number
from hazid_desktop.study.worksheet.records import ActionUse, Hazard, Origin, SafeguardUse
from hazid_desktop.ui.drawings.beside import NodeDrawings
from hazid_desktop.ui.system.locator import ElementLocator
from hazid_desktop.ui.widgets.form import FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.worksheet.cursor import Cursor
from hazid_desktop.ui.workspace import Workspace

_MOST_SHARERS = 12


class WorksheetDetails(Panel):
    def __init__(self, workspace: Workspace, cursor: Cursor) -> None:
        super().__init__()
        self._study, self._sheet = workspace.study, cursor
        self._node, self._sharing = Label(bold=True), Label(bold=True)
        self._typical = {"causes": (Label(bold=True), Label()), "safeguards": (Label(bold=True), Label())}
        self._sharers, self.origin = Label(), Label(tone="muted")
        self._fields = (
            FormField(workspace, tr("Node number"), self._number),
            FormField(workspace, tr("Design intent and limits"), self._description, lines=3),
        )
        typical = (label for labels in self._typical.values() for label in labels)
        self.drawings, self.locator = NodeDrawings(workspace), ElementLocator(workspace)
        self.fill(
            self._node, self.locator, *self._fields, self.drawings, *typical, self._sharing, self._sharers, self.origin
        )

    def refresh(self) -> None:
        study, (node, topic, hazard), use = self._study, self._sheet.cell.block, self._sheet.part
        self._node.say(
            node.text if node else tr("The node, typical causes and safeguards, and shared items show here.")
        )
        for field in self._fields:
            field.refresh()
        self.drawings.show_node(node)
        self.locator.show_node(node)
        listed = study.find(Guideword, topic.guideword_id) if topic else None
        for key, title in (("causes", tr("Typical causes")), ("safeguards", tr("Typical safeguards"))):
            typical = getattr(wording(study, listed), key).splitlines() if listed else []
            self._typical[key][0].say(title if typical else "")
            self._typical[key][1].say("\n".join(f"• {line}" for line in typical))
        origins = study.children(hazard, Origin) if hazard else []
        places = (
            tr("Imported from {file}, {sheet}, row {row}", file=o.file, sheet=o.sheet, row=o.row) for o in origins
        )
        notes = (meeting_note(study, hazard), hazard_note(study, hazard)) if hazard else ()
        self.origin.say("\n".join(filter(None, [*places, *notes])))
        uses = uses_of(study, shared(study, use)) if isinstance(use, SafeguardUse | ActionUse) else ()
        hazards = [study.get(Hazard, other.hazard_id) for other in uses[:_MOST_SHARERS]] if len(uses) > 1 else []
        self._sharing.say(tr("Shared by {n} hazards", n=len(uses)) if hazards else "")
        lines = [f"{hazard.number}  {excerpt(hazard.text, 60)}" for hazard in hazards]
        self._sharers.say("\n".join(lines + ["…"] * (len(uses) > _MOST_SHARERS)))

    def _number(self) -> Entry | None:
        if (node := self._sheet.cell.block.node) is None:
            return None
        return Entry(node.number, tr("Number node"), lambda edit, text: set_number(edit, node, text))

    def _description(self) -> Entry | None:
        return record_entry(self._sheet.cell.block.node, "description", tr("Describe node"))
