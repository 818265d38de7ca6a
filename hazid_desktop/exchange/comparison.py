"""Compares two states of a study, computed numbers included, and saves the result as a table."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.logic import DEFAULT_MEMORY_MB
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.revisions.comparison import Difference, Group, rank_differences, record_differences
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.tree_results import end_state_name, solve_trees
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.fault_trees.graph import top_gates
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Input
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.revisions.edits import changes_between
from hazid_desktop.study.study import Study

ROUNDING = 1e-12
"""Numbers this near, relatively, differ only by the order of their arithmetic."""

_QUANTIFIED = {Parameter, EventTree, Heading, Outcome, Branch, EndState, FaultTree, Event, Input, CommonCauseGroup}


@dataclass(frozen=True)
class Comparison:
    rows: Sequence[Difference]
    """There are none only where no record differs."""
    cautions: Sequence[str] = ()

    def summary(self) -> str:
        def hazards(group: Group) -> int:
            return len({row.ids[-1] for row in self.rows if row.group is group})

        numbers = sum(row.group is Group.FREQUENCY for row in self.rows)
        counts = [
            (hazards(Group.ADDED), plural(hazards(Group.ADDED), "{n} hazard added", "{n} hazards added")),
            (hazards(Group.CHANGED), plural(hazards(Group.CHANGED), "{n} hazard changed", "{n} hazards changed")),
            (hazards(Group.REMOVED), plural(hazards(Group.REMOVED), "{n} hazard removed", "{n} hazards removed")),
            (hazards(Group.RANK), plural(hazards(Group.RANK), "{n} hazard moved in rank", "{n} hazards moved in rank")),
            (numbers, plural(numbers, "{n} number changed", "{n} numbers changed")),
            (any(row.group is Group.OTHER for row in self.rows), tr("Other changes")),
        ]
        return "  ·  ".join(text for count, text in counts if count) or tr("No differences.")


class _Number(NamedTuple):
    place: str
    what: str
    value: float
    unit: str
    is_stand_in: bool


def compare(before: Study, after: Study, progress: Progress, memory_mb: int = DEFAULT_MEMORY_MB) -> Comparison:
    """It may solve trees, so give it snapshots."""
    with without_collection():
        changes = changes_between(before, after)
        progress(0.2)
        rows = record_differences(before, after, changes)
    progress(0.4)
    if changes:
        rows += rank_differences(before, after)
    cautions: list[str] = []
    if any(type(change.record) in _QUANTIFIED for change in changes):
        old = dict(_numbers(before, between(progress, 0.5, 0.75), memory_mb, cautions))
        new = dict(_numbers(after, between(progress, 0.75, 1), memory_mb, cautions))
        for key in new | old:
            if row := _number_row(key, old.get(key), new.get(key), after.only(StudyInfo).digits):
                rows.append(row)
    if any(row.group is Group.FREQUENCY and "*" in row.before + row.after for row in rows):
        cautions.append(tr("* rests on a stand-in value."))
    return Comparison(sorted(rows, key=lambda row: row.group.value), list(dict.fromkeys(cautions)))


def save_comparison(path: Path, rows: Sequence[Difference], names: tuple[str, str], notes: Sequence[str]) -> None:
    """`names` head the columns of before and after. `notes` follow the rows."""
    from hazid_desktop.exchange.flat_table import write_flat_table  # Keeps the spreadsheet writer out of the page.

    columns = [(tr("Change"), 130), (tr("Where"), 280), (tr("What"), 240), (names[0], 300), (names[1], 300)]
    lines = [[row.group.label, row.place, row.what, row.before, row.after] for row in rows]
    write_flat_table(path, columns, [*lines, *([tr("Note"), note, "", "", ""] for note in notes)])


def _numbers(
    study: Study, progress: Progress, memory_mb: int, cautions: list[str]
) -> Iterator[tuple[tuple[int, ...], _Number]]:
    solved, values = solve_trees(study, progress, memory_mb), point_values(study)
    cautions += (tr("Not compared: {reason}", reason=warning) for warning in solved.warnings)
    for result in solved.trees:
        tree = result.tree
        for state, total in result.totals.items():
            place = f"{tree.name}: {end_state_name(study, state)}"
            number = _Number(place, tr("End state frequency"), float(total), tree.unit, bool(result.stand_ins))
            yield (tree.id, state or 0), number
    for gate in top_gates(study):
        rests = bool(event_values(study).stand_ins[gate.id])
        value = float(solved.tops.get(gate.id, math.nan))
        yield (gate.id,), _Number(gate.name, tr("Top gate probability"), value, "", rests)
    for parameter in study.all(Parameter):
        value, rests = float(values.by_name[parameter.name]), bool(values.stand_ins[parameter.name])
        yield (parameter.id,), _Number(parameter.name, tr("Parameter"), value, parameter.unit, rests)


def _number_row(key: tuple[int, ...], old: _Number | None, new: _Number | None, digits: int) -> Difference | None:
    latest = new or old
    assert latest
    what = latest.what
    if old and new:
        if math.isclose(old.value, new.value, rel_tol=ROUNDING) or (math.isnan(old.value) and math.isnan(new.value)):
            return None
        while digits < 15 and format_number(old.value, digits) == format_number(new.value, digits):
            digits += 1
        if old.value > 0 and new.value > 0 and old.unit == new.unit:
            what = f"{what}, × {format_number(new.value / old.value)}"
    before, after = (
        f"{format_number(n.value, digits)}{'*' * n.is_stand_in} {n.unit}".strip() if n else "" for n in (old, new)
    )
    return Difference(Group.FREQUENCY, latest.place, what, before, after, key)
