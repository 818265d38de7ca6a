"""A register that has been read, and is not yet in a study."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from hazid_desktop.study.risk.records import Axis, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Status


class DraftRating(NamedTuple):
    stage: Stage
    category: str
    likelihood: str
    severity: str


class DraftConsequence(NamedTuple):
    text: str
    ratings: tuple[DraftRating, ...]


class DraftAction(NamedTuple):
    """Equal ones are one action."""

    number: str
    text: str
    owner: str
    due: date | None
    status: Status


@dataclass(slots=True)
class DraftHazard:
    number: str
    text: str
    sheet: str
    row: int
    last_row: int
    causes: list[str] = field(default_factory=list)
    consequences: list[DraftConsequence] = field(default_factory=list)
    safeguards: list[str] = field(default_factory=list)
    actions: list[DraftAction] = field(default_factory=list)
    texts: list[tuple[str, str]] = field(default_factory=list)
    """Each with the title of its custom column, which is blank for a remark."""

    @property
    def is_bare(self) -> bool:
        return not (self.number or self.causes or self.consequences or self.safeguards or self.actions or self.texts)


@dataclass(slots=True)
class DraftNode:
    number: str
    text: str
    description: str = ""
    topics: list[tuple[str, list[DraftHazard]]] = field(default_factory=list)


@dataclass
class Reading:
    file: str
    summary: str = ""
    notes: list[str] = field(default_factory=list)
    source_rows: int = 0
    written: dict[Axis, Counter[str]] = field(default_factory=lambda: {axis: Counter() for axis in Axis})
    labels: dict[str, str] = field(default_factory=dict)
    """The words beside a written value, where they are the same wherever it stands."""
    axis_labels: set[tuple[Axis, str, str]] = field(default_factory=set)
    """Every written value with every label that it had."""
    nodes: list[DraftNode] = field(default_factory=list)
    titles: dict[str, None] = field(default_factory=dict)
    """Of the custom columns, in order."""
    results: dict[str, set[tuple[str, str, str]]] = field(default_factory=dict)
    """For a column of resulting risks, each likelihood and severity with what it made of them."""
    is_own: bool = False
    """Whether this program exported it."""
    set_up: Study | None = None
    """The matrix, categories and columns that an exported workbook carries."""

    def hazards(self) -> list[DraftHazard]:
        return [hazard for node in self.nodes for _, hazards in node.topics for hazard in hazards]
