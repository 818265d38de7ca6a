"""The parking lot, and the command that parks a remark from another page."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCompleter, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from hazid_desktop.study.edit import Edit, clean_text
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.meetings.edits import meeting_named, team_labels
from hazid_desktop.study.meetings.parking import make_hazard, node_label, node_named, park
from hazid_desktop.study.meetings.records import Meeting, ParkedItem
from hazid_desktop.study.record import Record
from hazid_desktop.study.worksheet.records import Hazard, Node
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.lists.table_page import TablePage
from hazid_desktop.ui.meetings.tables import suggest_meetings
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

_NO_LIMIT = 2**31 - 1


class ParkingPage(TablePage):
    def __init__(self, workspace: Workspace) -> None:
        study = workspace.study
        spec: TableSpec[ParkedItem] = TableSpec(
            tr("parked item"),
            lambda: study.all(ParkedItem),
            self._columns,
            add=lambda edit, after: park(edit, ParkedItem(), clock.today(), after),
            delete=Edit.delete,
            move=lambda edit, item, index: edit.move(item, study.all(ParkedItem), index),
            open=self._show,
            empty=tr("Nothing is parked. Type here, or press Ctrl+Shift+P in the worksheet."),
        )
        commands = [
            Command(tr("Turn into a &hazard"), self._make_hazard, "Ctrl+H", tr("Turn into a hazard"), self.chosen),
            Command(tr("&Show in the worksheet"), lambda: self._show(self.table.current), applies=self.chosen),
        ]
        purpose = tr("What was raised and set aside, so that the meeting could go on. Open items count as gaps.")
        super().__init__(workspace, tr("Parking lot"), purpose, spec, commands)

    def chosen(self) -> ParkedItem | None:
        current: ParkedItem | None = self.table.current
        return current

    def _columns(self) -> list[TableColumn[ParkedItem]]:
        study = self.study
        return [
            attribute(tr("What was raised"), 300, "text"),
            attribute(tr("Raised by"), 130, "raised_by", suggest=lambda typed: best_matches(typed, team_labels(study))),
            TableColumn(
                tr("Node"),
                160,
                lambda item: node_label(study.find(Node, item.node_id)),
                lambda edit, item, text: edit.update(item, node_id=_id(node_named(study, text))),
                suggest=lambda typed: best_matches(typed, map(node_label, study.all(Node))),
            ),
            TableColumn(
                tr("Meeting"),
                170,
                lambda item: meeting.label if (meeting := study.find(Meeting, item.meeting_id)) else "",
                lambda edit, item, text: edit.update(item, meeting_id=_id(meeting_named(study, text))),
                suggest=suggest_meetings(study),
            ),
            attribute(tr("Resolution"), 260, "resolution"),
            flag(tr("Settled"), 64, lambda item: item.is_settled, lambda e, item, on: e.update(item, is_settled=on)),
            TableColumn(
                tr("Hazard"), 64, lambda item: made.number if (made := study.find(Hazard, item.hazard_id)) else ""
            ),
        ]

    def _make_hazard(self) -> None:
        if item := self.chosen():
            hazard = self.workspace.edit(tr("Turn into a hazard"), lambda edit: make_hazard(edit, item))
            self.workspace.reveal_requested.emit(hazard)
            self.workspace.said.emit(tr("It is now hazard {number}. Give it a guideword.", number=hazard.number))

    def _show(self, item: ParkedItem | None) -> None:
        if item and (record := self.study.find(Hazard, item.hazard_id) or self.study.find(Node, item.node_id)):
            self.workspace.reveal_requested.emit(record)


class ParkDialog(QDialog):
    def __init__(self, parent: QWidget, node: Node | None, team: list[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Park a remark"))
        self.setMinimumWidth(scaled(560))
        self.remark, self.raised_by = QLineEdit(maxLength=_NO_LIMIT), QLineEdit(maxLength=_NO_LIMIT)
        completer = QCompleter(team, self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
        self.raised_by.setCompleter(completer)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        confirm = buttons.addButton(tr("Park"), QDialogButtonBox.ButtonRole.AcceptRole)
        confirm.setEnabled(False)
        self.remark.textChanged.connect(lambda text: confirm.setEnabled(bool(text.strip())))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        for label, field in ((tr("What was raised"), self.remark), (tr("Raised by"), self.raised_by)):
            field.setAccessibleName(label)
            form.addRow(label, field)
        if node:
            form.addRow(tr("Node"), Label(excerpt(node_label(node), 70), "muted", wrap=False))
        form.addRow(buttons)
        confirm.setDefault(True)  # Only a button that is in its dialog already takes Enter.


def park_command(workspace: Workspace, parent: QWidget, node_getter: Callable[[], Node | None]) -> Command:
    """Asks for the remark over the page in use, whose cursor stays where it is."""

    def run() -> None:
        if reason := workspace.document.read_only_reason:
            raise InputError(reason)
        node = node_getter()
        dialog = ParkDialog(parent, node, team_labels(workspace.study))
        is_accepted = dialog.exec() == QDialog.DialogCode.Accepted
        dialog.deleteLater()
        if is_accepted:
            text, raised_by = clean_text(dialog.remark.text()), clean_text(dialog.raised_by.text())
            item = ParkedItem(text=text, raised_by=raised_by, node_id=_id(node))
            workspace.edit(tr("Park a remark"), lambda edit: park(edit, item, clock.today()))
            count = len(workspace.study.where(ParkedItem, "is_settled", False))
            workspace.said.emit(plural(count, "Parked. {n} item is open.", "Parked. {n} items are open."))

    return Command(tr("Par&k a remark…"), run, "Ctrl+Shift+P")


def _id(record: Record | None) -> int | None:
    return record.id if record else None
