"""One thing in which a workbook that has come back differs from the study."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr

Operation = Callable[[Edit], object]


class Kind(StrEnum):
    CHANGE = "change"
    ADDITION = "addition"
    CONFLICT = "conflict"
    MISSING = "missing"
    UNREADABLE = "unreadable"

    @property
    def label(self) -> str:
        return {
            "change": tr("Change"),
            "addition": tr("Addition"),
            "conflict": tr("Conflict"),
            "missing": tr("Missing"),
            "unreadable": tr("Unreadable"),
        }[self]


@dataclass(frozen=True)
class Difference:
    kind: Kind
    place: str
    subject: str
    ours: str = ""
    theirs: str = ""
    note: str = ""
    record_id: int | None = None
    operation: Operation | None = field(default=None, compare=False, repr=False)
    """Takes the workbook's side. It finds its records by id, and does nothing where they have gone."""

    @property
    def can_apply(self) -> bool:
        return self.operation is not None

    @property
    def is_suggested(self) -> bool:
        return self.can_apply and self.kind in (Kind.CHANGE, Kind.ADDITION)
