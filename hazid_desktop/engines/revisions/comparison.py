"""The differences between two states of one study. Records are paired by id, which is never reused."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from hazid_desktop.engines.register import Worst, worst_ratings
from hazid_desktop.engines.revisions.naming import Side, noun
from hazid_desktop.engines.revisions.wording import field_changes
from hazid_desktop.study.edit import Change
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import Rank, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.numbering import natural_order
from hazid_desktop.study.worksheet.records import Action, ActionUse, Hazard, Safeguard, SafeguardUse

MOST_LISTED = 25
"""More changes than this to one kind of record, outside the hazards, are only counted."""


class Group(Enum):
    RANK = 1
    ADDED = 2
    CHANGED = 3
    REMOVED = 4
    FREQUENCY = 5
    OTHER = 6

    @property
    def label(self) -> str:
        return {
            Group.RANK: tr("Rank moved"),
            Group.ADDED: tr("Hazard added"),
            Group.CHANGED: tr("Hazard changed"),
            Group.REMOVED: tr("Hazard removed"),
            Group.FREQUENCY: tr("Number changed"),
            Group.OTHER: tr("Other"),
        }[self]


class Difference(NamedTuple):
    group: Group
    place: str
    what: str
    before: str = ""
    after: str = ""
    ids: tuple[int, ...] = ()
    """The records to go to: the first that the study still has."""
    colours: tuple[str | None, str | None] = (None, None)
    """Of the ranks before and after."""


def record_differences(before: Study, after: Study, changes: Sequence[Change]) -> list[Difference]:
    """Every one of `changes` is in a row of a hazard, or in a count."""
    old, new = Side(before), Side(after)
    by_hazard: defaultdict[int, list[Change]] = defaultdict(list)
    others: defaultdict[type[Record], list[Change]] = defaultdict(list)
    for change in changes:
        hazard_ids = _hazards(change, old, new)
        for key in hazard_ids:
            by_hazard[key].append(change)
        if not hazard_ids:
            others[type(change.record)].append(change)
    pairs = [Change(before.find(Hazard, key), after.find(Hazard, key)) for key in by_hazard]
    rows = [
        row
        for pair in sorted(pairs, key=lambda pair: natural_order(getattr(pair.record, "number", "")))
        for row in _hazard_rows(pair, by_hazard[pair.record.id], old, new)
    ]
    return rows + [row for kind, found in others.items() for row in _other_rows(kind, found, old, new)]


def rank_differences(before: Study, after: Study) -> list[Difference]:
    """Of the hazards that both have, at each stage."""
    moved: list[tuple[Hazard, Difference]] = []
    for stage in Stage:
        old, new = worst_ratings(before, stage), worst_ratings(after, stage)
        for key in old.keys() | new.keys():
            was, now = old.get(key), new.get(key)
            if _standing(was) != _standing(now) and before.find(Hazard, key) and (hazard := after.find(Hazard, key)):
                what = f"{stage.label}: {_direction(was, now, after)}"
                texts = _label(was), _label(now)
                row = Difference(Group.RANK, _place(hazard), what, *texts, (key,), (_colour(was), _colour(now)))
                moved.append((hazard, row))
    return [row for _, row in sorted(moved, key=lambda each: natural_order(each[0].number))]


def _hazards(change: Change, old: Side, new: Side) -> set[int]:
    """Those that a change touches. A shared safeguard or action touches all that use it."""
    found = set()
    for record, side in zip(change, (old, new), strict=True):
        if isinstance(record, Safeguard):
            found |= {use.hazard_id for use in side.study.children(record, SafeguardUse)}
        elif isinstance(record, Action):
            found |= {use.hazard_id for use in side.study.children(record, ActionUse)}
        elif record and (hazard := side.hazard_of(record)):
            found.add(hazard.id)
    if all(change) and isinstance(change.record, Safeguard | Action):  # An added or removed hazard lists no parts.
        return {key for key in found if old.study.find(Hazard, key) and new.study.find(Hazard, key)}
    return found


def _hazard_rows(pair: Change, changes: Sequence[Change], old: Side, new: Side) -> Iterator[Difference]:
    hazard = pair.record
    place = _place(hazard)
    if not all(pair):
        side = new if pair.after else old
        worst = worst_ratings(side.study, Stage.CURRENT).get(hazard.id)
        what, ids = tr("Current risk"), (hazard.id,)
        if pair.after:
            yield Difference(Group.ADDED, place, what, "", _label(worst), ids, (None, _colour(worst)))
        else:
            yield Difference(Group.REMOVED, place, what, _label(worst), "", ids, (_colour(worst), None))
        return
    for change in changes:
        if isinstance(change.record, Safeguard | Action) and not all(change):
            continue  # The row of its use names it.
        owners = [side.hazard_of(record) if record else None for record, side in zip(change, (old, new), strict=True)]
        if all(owners) and len({owner.id for owner in owners if owner}) > 1:  # It went from one hazard to another.
            is_here = owners[1] is not None and owners[1].id == hazard.id
            change = Change(None, change.after) if is_here else Change(change.before, None)
        part = (new if change.after else old).part(change.record)
        for label, was, now in field_changes(change, old, new):
            yield Difference(Group.CHANGED, place, _what(part, label, change), was, now, (change.record.id, hazard.id))


def _other_rows(kind: type[Record], changes: Sequence[Change], old: Side, new: Side) -> Iterator[Difference]:
    counts = Counter((change.before is not None, change.after is not None) for change in changes)
    parts = {
        tr("{n:,} added", n=counts[False, True]): counts[False, True],
        tr("{n:,} changed", n=counts[True, True]): counts[True, True],
        tr("{n:,} removed", n=counts[True, False]): counts[True, False],
    }
    if len(changes) > 1:
        ids = tuple(change.record.id for change in changes if change.after)[:1]
        yield Difference(Group.OTHER, noun(kind), ", ".join(text for text, count in parts.items() if count), ids=ids)
    for change in changes if len(changes) <= MOST_LISTED else ():
        place = (new if change.after else old).place(change.record)
        for label, was, now in field_changes(change, old, new):
            what = label[:1].upper() + label[1:] or tr("Changed")
            if not all(change):
                what = tr("Added") if change.after else tr("Removed")
            yield Difference(Group.OTHER, place, what, was, now, (change.record.id,))


def _what(part: str, label: str, change: Change) -> str:
    if all(change):
        return f"{part}, {label}" if label else part
    return tr("{place} added", place=part) if change.after else tr("{place} removed", place=part)


def _place(hazard: Record) -> str:
    assert isinstance(hazard, Hazard)
    return f"{hazard.number} {hazard.text}".strip()


def _standing(worst: Worst | None) -> int | None:
    return None if worst is None else worst.risk.rank.id if worst.risk.rank else 0


def _direction(was: Worst | None, now: Worst | None, after: Study) -> str:
    if was is None or now is None:
        return tr("now rated") if now else tr("now unrated")
    # Both are placed on the later matrix, because its ranks may have been added to or reordered.
    old, new = after.find(Rank, _standing(was)), now.risk.rank
    if old is None or new is None:
        return tr("another rank")
    return tr("higher") if new.position > old.position else tr("lower")


def _label(worst: Worst | None) -> str:
    return worst.label if worst else tr("Unrated")


def _colour(worst: Worst | None) -> str | None:
    return worst.risk.rank.colour if worst and worst.risk.rank else None
