"""Gaps: parked items that await an answer, and a meeting that was left in session."""

from hazid_desktop.engines.meetings.notes import lapse_note
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.meetings.records import ParkedItem, Session
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study


def meeting_problems(study: Study) -> list[Problem]:
    found = []
    if lapse := lapse_note(study, clock.today()):
        found.append(Problem(False, study.only(Session).meeting_id, tr("Meetings"), lapse))
    for item in study.all(ParkedItem):
        place = tr("Parking lot, “{text}”", text=excerpt(item.text))
        if not item.is_settled:
            found.append(Problem(False, item.id, place, tr("It is still open. Settle it, or turn it into a hazard.")))
        elif not item.resolution and item.hazard_id is None:
            message = tr("It is settled, but has neither a resolution nor a hazard. Type how it was settled.")
            found.append(Problem(False, item.id, place, message))
    return found
