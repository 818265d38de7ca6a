"""The worksheet as plain values, a list for each column of each hazard, for every format to lay out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.risk.ratings import rating_result
from hazid_desktop.study.risk.records import Rating, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.grid import Block, cell_text
from hazid_desktop.study.worksheet.records import Action, ActionUse, Cause, Consequence, Safeguard, SafeguardUse
from hazid_desktop.study.worksheet.topics import verdict_text

OTHER_CATEGORY = "–"
"""Stands for the risk in a category, where the consequence is rated in another one at that stage."""


@dataclass(frozen=True, eq=False)
class Reading:
    """What a rating says and what it comes to. Equal ratings share one."""

    likelihood: str
    severity: str
    result: str
    risk: Risk | None = None


class Lists(NamedTuple):
    """A hazard's four lists."""

    causes: Sequence[Cause] = ()
    consequences: Sequence[Consequence] = ()
    safeguards: Sequence[Safeguard] = ()
    actions: Sequence[Action] = ()


def lists_of(study: Study, block: Block) -> Lists:
    if block.hazard is None:
        return Lists()
    key = block.hazard.id
    return Lists(
        study.where(Cause, "hazard_id", key),
        study.where(Consequence, "hazard_id", key),
        [study.get(Safeguard, use.safeguard_id) for use in study.where(SafeguardUse, "hazard_id", key)],
        [study.get(Action, use.action_id) for use in study.where(ActionUse, "hazard_id", key)],
    )


Values = Callable[[Block, Lists], Sequence[str | date | None]]


def values_in(study: Study, column: Column) -> Values:
    """Reads a column other than a rating: a value for each item of a list, and otherwise just one."""
    readers: dict[Content, Values] = {
        Content.NODE: lambda block, _: [block.node.text if block.node else ""],
        Content.GUIDEWORD: lambda block, _: [block.topic.text if block.topic else ""],
        Content.NUMBER: lambda block, _: [block.hazard.number if block.hazard else ""],
        Content.HAZARD: lambda block, _: [block.hazard.text if block.hazard else verdict_text(block.topic)],
        Content.REMARKS: lambda block, _: [block.hazard.remarks if block.hazard else ""],
        Content.CUSTOM: lambda block, _: [cell_text(study, column, block.hazard)],
        Content.CAUSE: lambda _, lists: [cause.text for cause in lists.causes],
        Content.CONSEQUENCE: lambda _, lists: [consequence.text for consequence in lists.consequences],
        Content.SAFEGUARD: lambda _, lists: [safeguard.text for safeguard in lists.safeguards],
        Content.ACTION: lambda _, lists: [action.text for action in lists.actions],
        Content.OWNER: lambda _, lists: [action.owner for action in lists.actions],
        Content.DUE: lambda _, lists: [action.due for action in lists.actions],
        Content.STATUS: lambda _, lists: [action.status.label for action in lists.actions],
    }
    return readers[column.content]


def action_numbers(_block: Block, lists: Lists) -> list[str]:
    return [action.number for action in lists.actions]


class Readings:
    """Every rating of a study, read once."""

    def __init__(self, study: Study) -> None:
        matrix = risk_matrix(study)
        self._unrated = Reading("", "", tr("Unrated"))
        self._elsewhere = Reading("", "", OTHER_CATEGORY)
        self._rated: dict[Stage | None, set[int]] = {stage: set() for stage in Stage}
        self._columns: dict[tuple[Stage | None, int | None], dict[int, Reading]] = {
            (column.stage, column.category_id): {} for column in study.each(Column) if column.stage
        }
        known: dict[object, Reading] = {}
        for rating in study.each(Rating):
            key = rating.likelihood_id, rating.severity_id, rating.written_likelihood, rating.written_severity
            if key not in known:
                known[key] = Reading(*matrix.codes(rating), rating_result(matrix, rating), matrix.risk(rating))
            self._columns.setdefault((rating.stage, rating.category_id), {})[rating.consequence_id] = known[key]
            self._rated[rating.stage].add(rating.consequence_id)

    def has_any(self, column: Column) -> bool:
        return bool(self._columns[column.stage, column.category_id])

    def of(self, column: Column, lists: Lists) -> list[Reading]:
        """One for each consequence. A hazard with no consequence has one, so that it shows as unrated."""
        given, rated = self._columns[column.stage, column.category_id], self._rated[column.stage]
        return [
            given.get(consequence.id) or (self._elsewhere if consequence.id in rated else self._unrated)
            for consequence in lists.consequences
        ] or [self._unrated]
