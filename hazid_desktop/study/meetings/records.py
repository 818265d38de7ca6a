"""The records of the team, its meetings and the parking lot."""

from dataclasses import dataclass
from datetime import date

from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.record import Ordered, Record, link, owner


@dataclass(frozen=True, slots=True)
class Member(Ordered):
    table = "team_members"
    name: str = ""
    organisation: str = ""
    role: str = ""
    expertise: str = ""

    @property
    def label(self) -> str:
        """A team may be listed by roles alone."""
        return self.name or self.role or self.organisation


@dataclass(frozen=True, slots=True)
class Meeting(Ordered):
    table = "meetings"
    title: str = ""
    day: date | None = None
    place: str = ""
    notes: str = ""

    @property
    def label(self) -> str:
        title = " ".join(self.title.split()) or tr("Untitled meeting")
        return f"{title} ({self.day.isoformat()})" if self.day else title

    @property
    def heading(self) -> str:
        """For a narrow column."""
        return "\n".join(filter(None, (excerpt(self.title, 24), str(self.day or "")))) or self.label


@dataclass(frozen=True, slots=True)
class Attendance(Record):
    table = "attendance"
    meeting_id: int = owner("meetings")
    member_id: int = owner("team_members")


@dataclass(frozen=True, slots=True)
class Session(Record):
    """Says which meeting is in session. There is at most one."""

    table = "meeting_in_session"
    meeting_id: int = owner("meetings")
    day: date = date.min
    """It holds on this day only, so that a forgotten meeting is not credited with later desk work."""


@dataclass(frozen=True, slots=True)
class MeetingHazard(Record):
    """Which meeting recorded a hazard."""

    table = "meeting_hazards"
    meeting_id: int = owner("meetings")
    hazard_id: int = owner("hazards")


@dataclass(frozen=True, slots=True)
class ParkedItem(Ordered):
    """Something raised in a meeting and set aside for later."""

    table = "parked_items"
    text: str = ""
    raised_by: str = ""
    node_id: int | None = link("nodes")
    meeting_id: int | None = link("meetings")
    resolution: str = ""
    is_settled: bool = False
    hazard_id: int | None = link("hazards")
    """The hazard that it was turned into."""


KINDS: tuple[type[Record], ...] = (Member, Meeting, Attendance, Session, MeetingHazard, ParkedItem)
