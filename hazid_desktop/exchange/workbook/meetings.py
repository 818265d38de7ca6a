"""The team, its meetings and the parking lot. Adds nothing where the study has nothing of the kind."""

from collections.abc import Iterator

from hazid_desktop.engines.meetings.notes import hazards_by_meeting
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import CAUTION, CODE, DATE, NUMBER, TEXT, Cell
from hazid_desktop.exchange.workbook.table import add_table
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.meetings.edits import attendance
from hazid_desktop.study.meetings.parking import node_label
from hazid_desktop.study.meetings.records import Meeting, Member, ParkedItem
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard, Node


def add_meetings(book: Book, study: Study, progress: Progress) -> None:
    if study.count(Member):
        columns = [(tr("Name"), 180), (tr("Organisation"), 180), (tr("Role"), 180), (tr("Expertise"), 280)]
        add_table(book, tr("Team"), [*columns, (tr("Meetings attended"), 260)], member_rows(study))
    if study.count(Meeting):
        columns = [
            (tr("Meeting"), 160),
            (tr("Date"), 90),
            (tr_as("of a meeting", "Place"), 140),
            (tr("Notes"), 260),
            (tr("Present"), 260),
        ]
        columns += [(tr("Hazards recorded"), 90), (tr("Their numbers"), 300)]
        add_table(book, tr("Meetings"), columns, meeting_rows(study))
    if study.count(ParkedItem):
        columns = [(tr("What was raised"), 340), (tr("Raised by"), 140), (tr("Node"), 170), (tr("Meeting"), 170)]
        columns += [(tr("Resolution"), 300), (tr("Status"), 80), (tr("Hazard"), 80)]
        add_table(book, tr("Parking lot"), columns, parked_rows(study))
    progress(1)


def member_rows(study: Study) -> Iterator[list[Cell]]:
    for member in study.all(Member):
        attended = "\n".join(meeting.label for meeting in study.all(Meeting) if attendance(study, meeting, member))
        yield [(text, TEXT) for text in (member.name, member.organisation, member.role, member.expertise, attended)]


def meeting_rows(study: Study) -> Iterator[list[Cell]]:
    for meeting in study.all(Meeting):
        present = [member.label for member in study.all(Member) if attendance(study, meeting, member)]
        hazards = hazards_by_meeting(study).get(meeting.id, [])
        yield [
            (meeting.title, TEXT),
            (meeting.day, DATE),
            (meeting.place, TEXT),
            (meeting.notes, TEXT),
            ("; ".join(present), TEXT),
            (len(hazards), NUMBER),
            (", ".join(hazard.number for hazard in hazards), TEXT),
        ]


def parked_rows(study: Study) -> Iterator[list[Cell]]:
    for item in study.all(ParkedItem):
        meeting, hazard = study.find(Meeting, item.meeting_id), study.find(Hazard, item.hazard_id)
        yield [
            (item.text, TEXT),
            (item.raised_by, TEXT),
            (node_label(study.find(Node, item.node_id)), TEXT),
            (meeting.label if meeting else "", TEXT),
            (item.resolution, TEXT),
            (tr("Settled"), TEXT) if item.is_settled else (tr_as("not settled", "Open"), CAUTION),
            (hazard.number if hazard else "", CODE),
        ]
