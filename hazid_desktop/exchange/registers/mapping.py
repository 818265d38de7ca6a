"""What the sheets and columns of a register mean. It is found from their names, and the user can correct it."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.risk.written import Scale


class Meaning(StrEnum):
    CUSTOM = "custom"
    """Kept in a column of its own, under its own title."""
    NODE_NUMBER = "node number"
    NODE = "node"
    GUIDEWORD = "guideword"
    NUMBER = "number"
    HAZARD = "hazard"
    CAUSE = "cause"
    CONSEQUENCE = "consequence"
    SAFEGUARD = "safeguard"
    CATEGORY = "category"
    """Says for each row what its ratings are about: people, the environment or the like."""
    LIKELIHOOD = "likelihood"
    SEVERITY = "severity"
    RATING = "rating"
    """Both in one cell, as in 3C."""
    RESULT = "result"
    """A rank or an index. It is kept like a custom column, unless it only repeats what the matrix gives."""
    ACTION_NUMBER = "action number"
    ACTION = "action"
    OWNER = "owner"
    DUE = "due"
    STATUS = "status"
    REMARKS = "remarks"

    @property
    def is_rating(self) -> bool:
        return self in (Meaning.LIKELIHOOD, Meaning.SEVERITY, Meaning.RATING, Meaning.RESULT)

    @property
    def label(self) -> str:
        return {
            "custom": tr("Its own column"),
            "node number": tr("Node number"),
            "node": tr("Node"),
            "guideword": tr("Guideword"),
            "number": tr("Hazard number"),
            "hazard": tr("Hazard"),
            "cause": tr("Cause"),
            "consequence": tr("Consequence"),
            "safeguard": tr("Safeguard"),
            "category": tr("Category of the ratings"),
            "likelihood": tr("Likelihood"),
            "severity": tr("Severity"),
            "rating": tr("Likelihood and severity"),
            "result": tr("Resulting risk"),
            "action number": tr("Action number"),
            "action": tr("Action"),
            "owner": tr("Action owner"),
            "due": tr("Action due date"),
            "status": tr("Action status"),
            "remarks": tr("Remarks"),
        }[self]


@dataclass(frozen=True)
class ColumnMapping:
    title: str
    """From the header, with the group label above it where there is one."""
    meaning: Meaning = Meaning.CUSTOM
    stage: Stage = Stage.CURRENT
    category: str = ""
    """Of a rating. Blank: the study's first, or for a likelihood every category that has a severity."""


@dataclass(frozen=True)
class SheetMapping:
    name: str
    is_used: bool
    header_top: int
    header_rows: int
    """The header is these rows from row `header_top`, counted from 0."""
    columns: tuple[ColumnMapping, ...]
    """One for each column of the sheet."""


@dataclass(frozen=True)
class Mapping:
    sheets: tuple[SheetMapping, ...]
    """One for each sheet of the book, in order."""
    scale: Scale | None = None
    """None: ratings are taken only where all of them are plainly classes of the study's matrix."""
