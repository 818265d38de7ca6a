"""The three-way comparison of a value: as it was exported, as the study has it, and as it came back."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from hazid_desktop.exchange.round_trip.differences import Difference, Kind
from hazid_desktop.exchange.round_trip.fields import Field, label_of, name_of, understood
from hazid_desktop.exchange.round_trip.pairing import whole
from hazid_desktop.exchange.workbook.keys import SHORTENED, mark_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import in_each_language, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.cells import parse_status
from hazid_desktop.study.worksheet.columns import Content
from hazid_desktop.study.worksheet.grid import uses_of
from hazid_desktop.study.worksheet.records import Action, Safeguard


class Claim(NamedTuple):
    """What an edited cell says."""

    field: Field
    text: str
    exported: str | None
    """The cell's mark, where the row had a key."""
    place: str
    title: str


def changes(study: Study, claims: list[Claim]) -> Iterator[Difference]:
    readable: dict[Field, dict[str, Claim]] = defaultdict(dict)
    for claim in claims:
        try:
            text = _read(study, claim)
        except InputError as error:
            if claim.field.value(study) != claim.text:
                yield _difference(study, Kind.UNREADABLE, claim, claim.text, str(error))
            continue
        if not _was_exported(claim, text):
            readable[claim.field].setdefault(text, claim)
    for field, versions in readable.items():
        ours = field.value(study)
        for text, claim in versions.items():
            if mark_of(text) != mark_of(ours or ""):
                reason = _conflict(claim, ours, [other.place for other in versions.values() if other is not claim])
                kind = Kind.CONFLICT if reason else Kind.CHANGE
                yield _difference(study, kind, claim, text, reason or _reach(study, field, text))


def _was_exported(claim: Claim, text: str) -> bool:
    """A status may have been exported in another language."""
    wordings = (
        in_each_language(lambda: parse_status(text).label) if claim.field.role.field == Content.STATUS else [text]
    )
    return claim.exported is not None and whole(claim.exported) in map(mark_of, wordings)


def _read(study: Study, claim: Claim) -> str:
    if claim.exported and SHORTENED in claim.exported:
        raise InputError(tr("The cell showed only the start of a long text. Make this change in the study."))
    return understood(study, claim.field.role, claim.text)


def _conflict(claim: Claim, ours: str | None, rivals: list[str]) -> str:
    if ours is None:
        return tr("It has been deleted from the study since the export.")
    if rivals:
        return tr("The workbook says otherwise in {places}.", places="; ".join(rivals))
    if claim.exported is None:
        return tr("The row has no key, so it cannot be told which side changed.")
    if not _was_exported(claim, ours):
        return tr("It has also changed in the study since the export.")
    return ""


def _reach(study: Study, field: Field, text: str) -> str:
    record = field.record(study)
    if not text and field.role.field in (Content.CAUSE, Content.CONSEQUENCE):
        return tr("The cell was cleared.")
    if isinstance(record, Safeguard | Action) and (count := len(uses_of(study, record))) > 1:
        return tr("{count:,} hazards share it.", count=count)
    return ""


def _difference(study: Study, kind: Kind, claim: Claim, text: str, note: str) -> Difference:
    field = claim.field
    record, ours, label = field.record(study), field.value(study), label_of(study, field.role, claim.title)
    subject = f"{name_of(study, record)}: {label}" if record else label
    operation = None if kind is Kind.UNREADABLE or ours is None else partial(field.write, text=text)
    return Difference(kind, claim.place, subject, ours or "", text, note, record.id if record else None, operation)
