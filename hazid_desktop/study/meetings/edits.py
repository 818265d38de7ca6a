"""Adding to the team, holding meetings, and saying which of them recorded a hazard."""

from datetime import date
from itertools import count

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.meetings.records import Attendance, Meeting, MeetingHazard, Member, Session
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard


def add_member(edit: Edit, after: Member | None = None) -> Member:
    return edit.add(Member(position=edit.position_after(edit.study.all(Member), after)))


def team_labels(study: Study) -> list[str]:
    return list(dict.fromkeys(member.label for member in study.all(Member) if member.label))


def add_meeting(edit: Edit, after: Meeting | None = None) -> Meeting:
    meetings = edit.study.all(Meeting)
    taken = {meeting.title for meeting in meetings}
    titles = (tr("Meeting {number}", number=number) for number in count(len(meetings) + 1))
    title = next(title for title in titles if title not in taken)
    return edit.add(Meeting(position=edit.position_after(meetings, after), title=title))


def meeting_named(study: Study, text: str) -> Meeting | None:
    """By its label, title or date. Blank is no meeting."""
    if not (typed := fold(text)):
        return None
    meetings = study.all(Meeting)
    found = [meeting for meeting in meetings if fold(meeting.label) == typed] or [
        meeting for meeting in meetings if typed in (fold(meeting.title), meeting.day and meeting.day.isoformat())
    ]
    if not found:
        raise InputError(tr("There is no meeting “{text}”. Type the title or the date of one.", text=text))
    if len(found) > 1:
        raise InputError(tr("Several meetings match “{text}”. Give each a title of its own.", text=text))
    return found[0]


def attendance(study: Study, meeting: Meeting, member: Member) -> Attendance | None:
    return next((one for one in study.children(member, Attendance) if one.meeting_id == meeting.id), None)


def set_present(edit: Edit, meeting: Meeting, member: Member, is_present: bool) -> None:
    known = attendance(edit.study, meeting, member)
    if is_present and not known:
        edit.add(Attendance(meeting_id=meeting.id, member_id=member.id))
    elif known and not is_present:
        edit.delete(known)


def session_of(study: Study) -> Session | None:
    """Also one that has lapsed."""
    return next(iter(study.each(Session)), None)


def in_session(study: Study, today: date) -> Meeting | None:
    session = session_of(study)
    return study.get(Meeting, session.meeting_id) if session and session.day == today else None


def start_session(edit: Edit, meeting: Meeting, today: date) -> Meeting:
    end_session(edit)
    edit.add(Session(meeting_id=meeting.id, day=today))
    return edit.update(meeting, day=edit.study.get(Meeting, meeting.id).day or today)


def start_today(edit: Edit, today: date) -> Meeting:
    """The last meeting that has today's date, or else a new one in the place of the one before."""
    if running := in_session(edit.study, today):
        return running
    meetings = edit.study.all(Meeting)
    planned = [meeting for meeting in meetings if meeting.day == today]
    meeting = planned[-1] if planned else edit.update(add_meeting(edit), place=meetings[-1].place if meetings else "")
    return start_session(edit, meeting, today)


def end_session(edit: Edit) -> None:
    if session := session_of(edit.study):
        edit.delete(session)


def recorded_in(study: Study, hazard: Hazard) -> Meeting | None:
    return next((study.get(Meeting, one.meeting_id) for one in study.children(hazard, MeetingHazard)), None)


def set_recorded_in(edit: Edit, hazard: Hazard, meeting: Meeting | None) -> None:
    known = next(iter(edit.study.children(hazard, MeetingHazard)), None)
    if meeting and known:
        edit.update(known, meeting_id=meeting.id)
    elif meeting:
        edit.add(MeetingHazard(meeting_id=meeting.id, hazard_id=hazard.id))
    elif known:
        edit.delete(known)
