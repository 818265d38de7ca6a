"""The records of the worksheet."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, link, owner


class Status(StrEnum):
    OPEN = "open"
    IN_PROGRESS = "in progress"
    CLOSED = "closed"
    REJECTED = "rejected"

    @property
    def label(self) -> str:
        return {
            "open": tr("Open"),
            "in progress": tr("In progress"),
            "closed": tr("Closed"),
            "rejected": tr("Rejected"),
        }[self]

    @property
    def is_finished(self) -> bool:
        return self in (Status.CLOSED, Status.REJECTED)


class FollowUp(StrEnum):
    """The fields of an action that have no column in the worksheet."""

    RESPONSE = "response"
    CLOSE_OUT = "close_out"
    CLOSED_ON = "closed_on"
    CLOSED_BY = "closed_by"

    @property
    def label(self) -> str:
        return {
            "response": tr("Response"),
            "close_out": tr("Close-out note"),
            "closed_on": tr("Closed on"),
            "closed_by": tr("Closed by"),
        }[self]

    def text(self, action: "Action") -> str:
        return str(getattr(action, self) or "")


class Verdict(StrEnum):
    NO_HAZARD = "no hazard"
    NOT_APPLICABLE = "not applicable"

    @property
    def label(self) -> str:
        return tr("Considered, no hazard") if self is Verdict.NO_HAZARD else tr("Not applicable")


@dataclass(frozen=True, slots=True)
class Node(Ordered):
    """A part of the system, or a step of the operation, that the workshop looks at."""

    table = "nodes"
    number: str = ""
    text: str = ""
    description: str = ""


@dataclass(frozen=True, slots=True)
class Topic(Ordered):
    """One guideword, discussed for one node."""

    table = "topics"
    node_id: int = owner("nodes")
    text: str = ""
    guideword_id: int | None = link("guidewords")
    """Set where the text is a guideword of the study's list, whose name it then follows."""
    verdict: Verdict | None = None
    """Why it has no hazards. It counts only while it has none."""
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Hazard(Ordered):
    table = "hazards"
    topic_id: int = owner("topics")
    number: str = ""
    text: str = ""
    remarks: str = ""


@dataclass(frozen=True, slots=True)
class Cause(Ordered):
    table = "causes"
    hazard_id: int = owner("hazards")
    text: str = ""


@dataclass(frozen=True, slots=True)
class Consequence(Ordered):
    table = "consequences"
    hazard_id: int = owner("hazards")
    text: str = ""


@dataclass(frozen=True, slots=True)
class Safeguard(Record):
    """It lasts as long as a hazard uses it."""

    table = "safeguards"
    text: str = ""


@dataclass(frozen=True, slots=True)
class SafeguardUse(Ordered):
    table = "hazard_safeguards"
    hazard_id: int = owner("hazards")
    safeguard_id: int = owner("safeguards")


@dataclass(frozen=True, slots=True)
class Action(Record):
    """It lasts as long as a hazard uses it."""

    table = "actions"
    number: str = ""
    text: str = ""
    owner: str = ""
    due: date | None = None
    status: Status = Status.OPEN
    response: str = ""
    """The owner's answer."""
    close_out: str = ""
    """Why it may be closed: the evidence, or the reason for rejecting it."""
    closed_on: date | None = None
    closed_by: str = ""


@dataclass(frozen=True, slots=True)
class ActionUse(Ordered):
    table = "hazard_actions"
    hazard_id: int = owner("hazards")
    action_id: int = owner("actions")


@dataclass(frozen=True, slots=True)
class CustomValue(Record):
    """What a hazard says in a column that the user added."""

    table = "custom_values"
    hazard_id: int = owner("hazards")
    column_id: int = owner("worksheet_columns")
    text: str = ""


@dataclass(frozen=True, slots=True)
class Origin(Record):
    """Where an imported hazard stood."""

    table = "origins"
    hazard_id: int = owner("hazards")
    file: str = ""
    """Its name, without the folder."""
    sheet: str = ""
    row: int = 0
    last_row: int = 0
    """Rows count from 1, as a spreadsheet shows them."""


@dataclass(frozen=True, slots=True)
class NumberSeries(Record):
    """The highest number ever given after a prefix such as "A-", so that none is given twice."""

    table = "number_series"
    numbered: str = ""
    """The table whose records carry the numbers."""
    prefix: str = ""
    last: int = 0


Use = SafeguardUse | ActionUse
Item = Cause | Consequence | Use
"""An entry in one of a hazard's four lists."""
Part = Node | Topic | Hazard | Item
"""Anything that has a cell of its own."""

ITEM_KINDS: tuple[type[Item], ...] = (Cause, Consequence, SafeguardUse, ActionUse)
