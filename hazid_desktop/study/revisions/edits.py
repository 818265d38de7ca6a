"""Adding, renaming, deleting and restoring revisions."""

from collections.abc import Mapping
from dataclasses import dataclass

from hazid_desktop.study.edit import Change, Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.record import Record, field_names
from hazid_desktop.study.revisions import records
from hazid_desktop.study.revisions.records import Attachment, AttachmentUse, Revision, RevisionImage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import NumberSeries

CONTENT_KINDS = tuple(kind for kind in KINDS if kind not in records.KINDS)
"""What a revision holds. Revisions do not nest."""


@dataclass(frozen=True)
class Packed:
    """A revision that is ready to be added."""

    revision: Revision
    image: bytes
    attachments: Mapping[str, bytes]
    """By digest."""


def add_revision(edit: Edit, packed: Packed, name: str = "") -> Revision:
    study = edit.study
    wanted = name or tr("Revision {n}", n=study.count(Revision) + 1)
    revision = edit.add(packed.revision, name=unused_name(wanted, (other.name for other in study.each(Revision))))
    edit.add(RevisionImage(revision_id=revision.id, content=packed.image))
    for digest, content in packed.attachments.items():
        kept = study.where(Attachment, "digest", digest) or [edit.add(Attachment(digest=digest))]
        edit.update(kept[0], content=content)  # This also mends a copy that was damaged.
        edit.add(AttachmentUse(revision_id=revision.id, attachment_id=kept[0].id))
    return revision


def rename_revision(edit: Edit, revision: Revision, name: str) -> None:
    if not (name := " ".join(name.split())):
        raise InputError(tr("A revision needs a name."))
    if any(other.id != revision.id and fold(other.name) == fold(name) for other in edit.study.each(Revision)):
        raise InputError(tr("There is already a revision “{name}”. Choose another name.", name=name))
    edit.update(revision, name=name)


def delete_revision(edit: Edit, revision: Revision) -> None:
    edit.delete(revision)
    for attachment in list(edit.study.each(Attachment)):
        if not edit.study.has(AttachmentUse, "attachment_id", attachment.id):
            edit.delete(attachment)


def changes_between(before: Study, after: Study) -> list[Change]:
    """Every record that differs, but for revisions and the counters of numbers, which a restore leaves running."""
    changes: list[Change] = []
    for kind in CONTENT_KINDS:
        if kind is NumberSeries:
            continue
        old = {record.id: record for record in before.each(kind)}
        found = [Change(was, record) for record in after.each(kind) if (was := old.pop(record.id, None)) != record]
        changes += sorted([*found, *(Change(was, None) for was in old.values())], key=lambda change: change.record.id)
    return changes


def restore(edit: Edit, old: Study) -> None:
    """Makes the study what `old` holds. Records come back under their own ids, and revisions stay."""
    study, changes = edit.study, changes_between(edit.study, old)
    returning: list[Record] = [change.record for change in changes if change.before is None]
    if not study.contents().keys().isdisjoint(record.id for record in returning):
        raise InputError(tr("This revision does not belong to this study. Open it, and use Save As."))
    edit.add_numbered(returning)
    for before, after in changes:
        if before and after:
            edit.update(before, **{name: getattr(after, name) for name in field_names(type(after))})
    for before, after in changes:  # Last, when nothing that stays belongs to them any more.
        if before and after is None:
            edit.delete(before)
    running = {(series.numbered, series.prefix): series for series in study.each(NumberSeries)}
    for series in old.each(NumberSeries):
        current = running.get((series.numbered, series.prefix)) or edit.add(series)
        edit.update(current, last=max(current.last, series.last))
    edit.kinds.clear()  # Followers were up to date in the revision, and would take what returns for new work.
