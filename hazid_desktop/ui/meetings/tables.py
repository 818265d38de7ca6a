"""The tables of the team, the meetings, attendance and a meeting's hazards."""

from collections.abc import Callable, Sequence

from hazid_desktop.study.dates import parse_date
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.meetings import clock, edits
from hazid_desktop.study.meetings.parking import node_label
from hazid_desktop.study.meetings.records import Attendance, Meeting, MeetingHazard, Member
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard, Node, Topic
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag


def suggest_meetings(study: Study) -> Callable[[str], Sequence[str]]:
    return lambda typed: best_matches(typed, (meeting.label for meeting in reversed(study.all(Meeting))))


def team_spec(study: Study) -> TableSpec[Member]:
    def organisations(typed: str) -> list[str]:
        return best_matches(typed, dict.fromkeys(one.organisation for one in study.all(Member) if one.organisation))

    return TableSpec(
        tr("team member"),
        lambda: study.all(Member),
        lambda: [
            attribute(tr("Name"), 200, "name"),
            attribute(tr("Organisation"), 200, "organisation", suggest=organisations),
            attribute(tr("Role"), 200, "role"),
            attribute(tr("Expertise"), 360, "expertise"),
        ],
        add=edits.add_member,
        delete=Edit.delete,
        move=lambda edit, member, index: edit.move(member, study.all(Member), index),
        empty=tr("Type who takes part, or paste a list from a spreadsheet. They are then suggested as action owners."),
    )


def meeting_spec(study: Study) -> TableSpec[Meeting]:
    def is_in_session(meeting: Meeting) -> bool:
        running = edits.in_session(study, clock.today())
        return running is not None and running.id == meeting.id

    def set_in_session(edit: Edit, meeting: Meeting, is_on: bool) -> None:
        if is_on:
            edits.start_session(edit, meeting, clock.today())
        elif is_in_session(meeting):
            edits.end_session(edit)

    def counted(title: str, kind: type[Attendance | MeetingHazard]) -> TableColumn[Meeting]:
        return TableColumn(title, 70, lambda meeting: f"{len(study.children(meeting, kind)):,}", is_number=True)

    return TableSpec(
        tr("meeting"),
        lambda: study.all(Meeting),
        lambda: [
            attribute(tr("Title"), 200, "title"),
            TableColumn(
                tr("Date"),
                100,
                lambda meeting: str(meeting.day or ""),
                lambda edit, meeting, text: edit.update(meeting, day=parse_date(text)),
            ),
            attribute(tr_as("of a meeting", "Place"), 170, "place"),
            attribute(tr("Notes"), 360, "notes"),
            flag(tr("In session"), 80, is_in_session, set_in_session),
            counted(tr("Present"), Attendance),
            counted(tr("Hazards"), MeetingHazard),
        ],
        add=edits.add_meeting,
        delete=Edit.delete,
        move=lambda edit, meeting, index: edit.move(meeting, study.all(Meeting), index),
        empty=tr("Start today's meeting, or type the meetings that are planned."),
    )


def attendance_spec(study: Study) -> TableSpec[Member]:
    def ticks(meeting: Meeting) -> TableColumn[Member]:
        return flag(
            meeting.heading.replace("\n", " \n "),
            100,
            lambda member: edits.attendance(study, meeting, member) is not None,
            lambda edit, member, is_present: edits.set_present(edit, meeting, member, is_present),
        )

    return TableSpec(
        tr("attendance"),
        lambda: study.all(Member) if study.count(Meeting) else (),
        lambda: [
            TableColumn(tr("Team member"), 150, lambda member: member.label),
            TableColumn(tr("Organisation"), 150, lambda member: member.organisation),
            *map(ticks, study.all(Meeting)),
        ],
        empty=tr("Once there is a team and a meeting, tick here who was present."),
    )


def hazard_spec(
    study: Study, rows: Callable[[], Sequence[Hazard]], show: Callable[[Hazard], object]
) -> TableSpec[Hazard]:
    def node(hazard: Hazard) -> str:
        topic = study.find(Topic, hazard.topic_id)
        return node_label(study.find(Node, topic.node_id if topic else None))

    return TableSpec(
        tr("hazard's meeting"),
        rows,
        lambda: [
            TableColumn(tr("No."), 60, lambda hazard: hazard.number),
            TableColumn(tr("Hazard"), 420, lambda hazard: hazard.text),
            TableColumn(tr("Node"), 240, node),
            TableColumn(
                tr("Recorded in"),
                220,
                lambda hazard: meeting.label if (meeting := edits.recorded_in(study, hazard)) else "",
                lambda edit, hazard, text: edits.set_recorded_in(edit, hazard, edits.meeting_named(study, text)),
                suggest=suggest_meetings(study),
            ),
        ],
        open=show,
        empty=tr("None. A hazard is listed under the meeting that was in session when it was added."),
    )
