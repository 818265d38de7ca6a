"""What was exported and has not come back. Accepting one of these deletes it."""

from collections.abc import Iterator
from functools import partial

from hazid_desktop.exchange.round_trip.differences import Difference, Kind
from hazid_desktop.exchange.round_trip.fields import name_of
from hazid_desktop.exchange.round_trip.returned import Returned
from hazid_desktop.exchange.workbook.manifest import Form, Manifest
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import LIST_TEXTS
from hazid_desktop.study.worksheet.grid import shared
from hazid_desktop.study.worksheet.records import ITEM_KINDS, Action, ActionUse, Hazard, Item, SafeguardUse


def missing_rows(study: Study, manifest: Manifest, sheet: Returned, found: set[int]) -> Iterator[Difference]:
    """`found` are the records that rows without a key turned out to show."""
    if sheet.layout.form is Form.OWNER:
        return  # It never had the actions of other owners, and an owner does not delete an action.
    if any(row.is_lost for row in sheet.rows):
        return  # Any record could be in such a row.
    seen = found | {record_id for row in sheet.rows if row.key and not row.is_copy for record_id in row.key.ids}
    note = tr("Its row is not in the workbook. Accepting deletes it from the study.")
    records: list[Hazard | Action | Item] = []
    records += study.all(Action) if sheet.layout.form is Form.ACTIONS else study.all(Hazard)
    if sheet.layout.form is Form.WORKSHEET:
        for kind in ITEM_KINDS:
            records += [i for i in study.each(kind) if i.id not in seen and i.hazard_id in seen and _text(study, i)]
    for record in records:
        if record.id not in seen and manifest.has(record.id):
            yield removal(study, Kind.MISSING, record, sheet.name, note)


def removal(study: Study, kind: Kind, record: Hazard | Action | Item, place: str, note: str) -> Difference:
    subject = name_of(study, record)
    for content in LIST_TEXTS:
        if isinstance(record, content.kind) and not isinstance(record, ActionUse):
            subject = f"{subject}: {content.label}"
    return Difference(kind, place, subject, _text(study, record), "", note, record.id, partial(_delete, record))


def _text(study: Study, record: Hazard | Action | Item) -> str:
    return (shared(study, record) if isinstance(record, SafeguardUse | ActionUse) else record).text


def _delete(record: Hazard | Action | Item, edit: Edit) -> None:
    for part in edit.study.children(record, ActionUse) if isinstance(record, Action) else [record]:
        structure.delete(edit, part)
