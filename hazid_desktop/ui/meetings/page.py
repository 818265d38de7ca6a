"""The team and its meetings."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QTabWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.meetings.notes import hazards_by_meeting, lapse_note, lost_links
from hazid_desktop.study.edit import Step
from hazid_desktop.study.language import tr
from hazid_desktop.study.meetings import clock, edits
from hazid_desktop.study.meetings.records import Attendance, Meeting, MeetingHazard, Member, Session
from hazid_desktop.study.record import Record
from hazid_desktop.study.worksheet.records import Hazard
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.meetings import tables
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.workspace import Workspace


def start_command(workspace: Workspace) -> Command:
    def start() -> None:
        meeting = workspace.edit(tr("Start meeting"), lambda edit: edits.start_today(edit, clock.today()))
        workspace.said.emit(tr("{meeting} is in session.", meeting=meeting.label))

    return Command(tr("&Start today's meeting"), start, "Ctrl+M", tr("Start today's meeting"))


class MeetingPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Meetings"))
        study = self.study
        self.team = RecordTable(workspace, tables.team_spec(study))
        self.meetings = RecordTable(workspace, tables.meeting_spec(study))
        self.attendance = RecordTable(workspace, tables.attendance_spec(study))
        self.hazards = RecordTable(workspace, tables.hazard_spec(study, self._hazards, self._show_hazard))
        self._tables: list[RecordTable[Any]] = [self.team, self.meetings, self.attendance, self.hazards]
        self.listed = Choice(tr("Hazards to list"))
        self.listed.setMinimumContentsLength(34)
        self.listed.activated.connect(self.hazards.refresh)
        self.state, self.warning = Label(tone="muted"), Banner()
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.team, tr("Team"))
        self.tabs.addTab(self._meeting_tab(), tr("Meetings"))
        self.tabs.addTab(self.attendance, tr("Attendance"))
        self.tabs.currentChanged.connect(self._turned)
        self.setFocusProxy(self.team)
        heading = QVBoxLayout()
        heading.setContentsMargins(14, 10, 14, 10)
        heading.setSpacing(2)
        heading.addWidget(Label(tr("Team and meetings"), size=1.3, bold=True))
        heading.addWidget(self.state)
        self.column.addLayout(heading)
        self.column.addWidget(self.warning)
        self.column.addWidget(self.tabs, 1)
        self.set_commands(self._commands())
        for table in self._tables:
            self.add_context_menu(table)
        self.meetings.selectionModel().currentRowChanged.connect(self._list_hazards)
        workspace.changed.connect(self._say_lost_links)

    def refresh(self) -> None:
        super().refresh()
        for table in (self.team, self.meetings, self.attendance):
            table.refresh()
        self._list_hazards()
        if meeting := edits.in_session(self.study, clock.today()):
            text = tr("{meeting} is in session, and is noted for each hazard added today.", meeting=meeting.label)
            self.state.say(text, "accent")
        else:
            self.state.say(tr("No meeting is in session. Start one, and it is noted for each new hazard."), "muted")
        self.warning.say(lapse_note(self.study, clock.today()), is_error=False)

    def reveal(self, record: Record) -> None:
        if isinstance(record, Member):
            self._turn_to(0).select(record.id)
        elif isinstance(record, Attendance):
            self._turn_to(2).select(record.member_id)
        elif isinstance(record, Meeting):
            self._turn_to(1).select(record.id)
        elif isinstance(record, Session | MeetingHazard):
            self._turn_to(1).select(record.meeting_id)
            self.hazards.select(getattr(record, "hazard_id", None))

    def chosen(self) -> Record | None:
        current: Record | None = self._table().current
        return current

    def panes(self) -> list[QWidget]:
        return [*self._tables[:3], self.listed, self.hazards]

    def _meeting_tab(self) -> QWidget:
        lower, row = QWidget(), QHBoxLayout()
        row.setContentsMargins(14, 6, 14, 6)
        row.setSpacing(10)
        row.addWidget(Label(tr("Hazards"), bold=True, wrap=False))
        row.addWidget(self.listed)
        row.addWidget(Label(tr("To correct one, type another meeting under Recorded in."), "muted"), 1)
        column = QVBoxLayout(lower)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(row)
        column.addWidget(self.hazards, 1)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.meetings)
        splitter.addWidget(lower)
        splitter.setSizes([200, 300])
        return splitter

    def _commands(self) -> Commands:
        workspace, start = self.workspace, start_command(self.workspace)

        def start_and_show() -> None:
            start.run()
            self.reveal(self.study.only(Session))

        return [
            Command(start.text, start_and_show, start.keys, start.button),
            Command(
                tr("&End the meeting"),
                lambda: workspace.edit(tr("End meeting"), edits.end_session),
                "Ctrl+Shift+M",
                tr("End the meeting"),
                lambda: edits.session_of(self.study),
            ),
            None,
            *row_commands(self._table),
            None,
            Command(
                tr("Show the &hazard in the worksheet"),
                lambda: self._show_hazard(self.hazards.current),
                applies=lambda: self.hazards.isVisible() and self.hazards.current,
            ),
            Command(tr("Next &tab"), lambda: self._turn_to(self.tabs.currentIndex() + 1), "Ctrl+Tab"),
        ]

    def _table(self) -> RecordTable[Any]:
        focused = self.focusWidget()
        is_in_hazards = self.hazards.isVisible() and focused is not None and self.hazards.isAncestorOf(focused)
        return self.hazards if is_in_hazards else self._tables[self.tabs.currentIndex()]

    def _turn_to(self, index: int) -> RecordTable[Any]:
        self.tabs.setCurrentIndex(index % self.tabs.count())
        return self._tables[self.tabs.currentIndex()]

    def _turned(self, index: int) -> None:
        self.setFocusProxy(self._tables[index])
        if not self.tabs.tabBar().hasFocus():
            self.setFocus()

    def _list_hazards(self) -> None:
        meeting = self.meetings.current
        own = tr("Recorded in {meeting}", meeting=meeting.label) if meeting else tr("Recorded in the chosen meeting")
        self.listed.offer([(own, True), (tr("Recorded in no meeting"), False)], self.listed.value)
        self.hazards.refresh()

    def _hazards(self) -> Sequence[Hazard]:
        if self.listed.value is False:
            return hazards_by_meeting(self.study).get(None, [])
        return hazards_by_meeting(self.study).get(meeting.id, []) if (meeting := self.meetings.current) else []

    def _show_hazard(self, hazard: Hazard | None) -> None:
        self.workspace.reveal_requested.emit(hazard)

    def _say_lost_links(self, step: Step) -> None:
        if text := lost_links(step):
            self.workspace.said.emit(text)
