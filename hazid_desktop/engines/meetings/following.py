"""Notes the meeting in session for each hazard that is added."""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.meetings.edits import session_of
from hazid_desktop.study.meetings.records import MeetingHazard
from hazid_desktop.study.record import Record
from hazid_desktop.study.worksheet.records import Hazard, Origin

READS: tuple[type[Record], ...] = (Hazard,)


def follow(edit: Edit) -> None:
    study = edit.study
    session = session_of(study)
    if session is None or session.day != clock.today():
        return
    for before, after in edit.step("").changes:
        # Ids only rise, so a hazard with a lower one than the session's is an old one being restored.
        is_new = before is None and isinstance(after, Hazard) and after.id > session.id
        if after and is_new and not any(study.has(kind, "hazard_id", after.id) for kind in (Origin, MeetingHazard)):
            edit.add(MeetingHazard(meeting_id=session.meeting_id, hazard_id=after.id))
