"""A change to one record as lines of what, before and after; and a step as an entry of the change log."""

from collections.abc import Iterator
from typing import NamedTuple

from hazid_desktop.engines.casualties.wording import row_changes
from hazid_desktop.engines.revisions.naming import Side, field_label
from hazid_desktop.study.casualties.records import Block, Listing
from hazid_desktop.study.edit import Change, Step
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.study.record import field_names
from hazid_desktop.study.revisions.records import Attachment, AttachmentUse, RevisionImage
from hazid_desktop.study.risk.records import Rating
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import (
    Action,
    ActionUse,
    CustomValue,
    Hazard,
    NumberSeries,
    Safeguard,
    SafeguardUse,
)

MOST_LINES = 12
LONGEST_VALUE = 200

_UNLOGGED = (NumberSeries, RevisionImage, Attachment, AttachmentUse)
_CONTEXT = 30


class FieldChange(NamedTuple):
    label: str
    """Blank for the record's main text."""
    before: str
    after: str


def field_changes(change: Change, old: Side, new: Side) -> Iterator[FieldChange]:
    """At least one. A record that is added or removed gives one, of what it says."""
    before, after = change
    if isinstance(change.record, Block):
        side, blocks = new if after else old, [each if isinstance(each, Block) else None for each in change]
        (listing,) = (owner for owner in side.owners(change.record) if isinstance(owner, Listing))
        yield from map(FieldChange._make, row_changes(side.study, blocks[0], blocks[1], listing))
        return
    if before is None or after is None:
        yield FieldChange("", old.summary(before) if before else "", new.summary(after) if after else "")
        return
    if isinstance(after, Rating) and old.summary(before) != new.summary(after):
        yield FieldChange("", old.summary(before), new.summary(after))
        return
    for name in field_names(type(after)):
        if (was := getattr(before, name)) == (now := getattr(after, name)):
            continue
        label = "" if name in ("text", "safeguard_id", "action_id") else field_label(type(after), name)
        if name == "position":
            yield FieldChange(label, "", tr("moved down") if now > was else tr("moved up"))
        else:
            yield FieldChange(label, old.value(before, name), new.value(after, name))


def describe_step(study: Study, step: Step) -> tuple[str, int | None]:
    """What a step that `study` already holds has changed, and the id of the record to go to."""
    changes = [change for change in step.changes if not isinstance(change.record, _UNLOGGED)]
    if any(isinstance(change.record, SafeguardUse | ActionUse) for change in changes):
        # The line of the use names the safeguard or action that comes and goes with it.
        changes = [change for change in changes if all(change) or not isinstance(change.record, Safeguard | Action)]
    old = Side(study, {before.id: before for before, _ in step.changes if before})
    new = Side(study)
    lines: list[str] = []
    for at, change in enumerate(changes):
        if len(lines) >= MOST_LINES:
            lines.append(
                plural(len(changes) - at, "…and {n} more change, not listed.", "…and {n} more changes, not listed.")
            )
            break
        lines += _lines(change, old, new)
    if not changes:
        return "", None
    first = next((change for change in changes if isinstance(change.record, Hazard)), changes[0])
    target = first.after or old.hazard_of(first.record) or first.record
    return "\n".join(lines), target.id


def _lines(change: Change, old: Side, new: Side) -> Iterator[str]:
    record, side = change.record, new if change.after else old
    hazard = side.hazard_of(record)
    if hazard and hazard.id != record.id:
        part = side.part(record)
        if not isinstance(record, CustomValue):  # Which is named in the user's own words.
            part = part[:1].lower() + part[1:]
        place = f"{side.place(hazard)}, {part}"
    else:
        place = side.place(record)
    for label, before, after in field_changes(change, old, new):
        where = f"{place}, {label}" if label else place
        if not all(change):
            line = tr("{place} added", place=where) if change.after else tr("{place} removed", place=where)
            said = excerpt(before or after, LONGEST_VALUE)
            yield f"{line}: {said}" if said and f"{said}”" not in place else line
        elif label == field_label(type(record), "position"):
            yield f"{place}: {after}"
        else:
            yield "{}: {} → {}".format(where, *_shortened(before, after))


def _shortened(before: str, after: str) -> list[str]:
    """Long texts are shown from just before where they differ."""
    start = 0
    if max(len(before), len(after)) > LONGEST_VALUE:
        unlike = (at for at, (old, new) in enumerate(zip(before, after, strict=False)) if old != new)
        start = max(next(unlike, min(len(before), len(after))) - _CONTEXT, 0)
    return ["…" * bool(start) + excerpt(text[start:], LONGEST_VALUE) or tr("(blank)") for text in (before, after)]
