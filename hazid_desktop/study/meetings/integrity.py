"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.language import tr
from hazid_desktop.study.meetings.records import Attendance, MeetingHazard, Session
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    if study.count(Session) > 1:
        yield tr("more than one meeting is in session")
    if len({(one.meeting_id, one.member_id) for one in study.each(Attendance)}) != study.count(Attendance):
        yield tr("a team member attends a meeting twice")
    if len({one.hazard_id for one in study.each(MeetingHazard)}) != study.count(MeetingHazard):
        yield tr("a hazard was recorded by two meetings")
