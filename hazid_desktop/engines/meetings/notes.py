"""What the meetings recorded, and the sentences that say so."""

from datetime import date

from hazid_desktop.study.edit import Step
from hazid_desktop.study.language import tr
from hazid_desktop.study.meetings.edits import recorded_in, session_of
from hazid_desktop.study.meetings.records import Meeting, MeetingHazard, ParkedItem
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.grid import blocks
from hazid_desktop.study.worksheet.records import Hazard


def meeting_note(study: Study, hazard: Hazard) -> str:
    """Blank where no meeting recorded the hazard."""
    meeting = recorded_in(study, hazard)
    return tr("Recorded in {meeting}.", meeting=meeting.label) if meeting else ""


@derived
def hazards_by_meeting(study: Study) -> dict[int | None, list[Hazard]]:
    """By the meeting's id, in the order of the worksheet. Under None are those that no meeting recorded."""
    meetings = {one.hazard_id: one.meeting_id for one in study.each(MeetingHazard)}
    found: dict[int | None, list[Hazard]] = {}
    for block in blocks(study):
        if block.hazard:
            found.setdefault(meetings.get(block.hazard.id), []).append(block.hazard)
    return found


def lapse_note(study: Study, today: date) -> str:
    """Blank unless a meeting was left in session on another day."""
    session = session_of(study)
    if session is None or session.day == today:
        return ""
    return tr(
        "{meeting} was left in session on {day}, and notes no hazards on other days. Start today's meeting, or end it.",
        meeting=study.get(Meeting, session.meeting_id).title or tr("Untitled meeting"),
        day=session.day.isoformat(),
    )


def lost_links(step: Step) -> str:
    """What `step` left without its meeting by deleting one; blank where there is nothing."""
    gone = {before.id for before, after in step.changes if isinstance(before, Meeting) and after is None}
    bereft = [type(before) for before, _ in step.changes if gone and getattr(before, "meeting_id", None) in gone]
    hazards, items = bereft.count(MeetingHazard), bereft.count(ParkedItem)
    if not hazards and not items:
        return ""
    return tr(
        "Kept, but no longer linked to a meeting: hazards {hazards:,}, parked items {items:,}. Undo restores them.",
        hazards=hazards,
        items=items,
    )
