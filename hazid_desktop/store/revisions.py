"""A revision's content is a compressed study file, so the ordinary migrations and checks apply to it."""

import hashlib
import sqlite3
import zlib
from contextlib import closing
from dataclasses import replace

import sqlite_utils

from hazid_desktop import __version__
from hazid_desktop.store import schema
from hazid_desktop.store.file import check_pages, read_records, upgraded
from hazid_desktop.store.lock import user_name
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.revisions import records
from hazid_desktop.study.revisions.edits import CONTENT_KINDS, Packed
from hazid_desktop.study.revisions.records import Attachment, Revision, RevisionImage
from hazid_desktop.study.revisions.times import utc_now
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard

MOST_BYTES = 1 << 30
"""Of an unpacked revision with its attachments. SQLite holds no more in an image in memory."""


def pack(study: Study) -> Packed:
    """It only reads the study, so it can work on a snapshot on another thread."""
    attachments: dict[str, bytes] = {}
    attached = 0

    def detached(record: Record, name: str) -> Record:
        nonlocal attached
        if (content := getattr(record, name)) is None:
            return record
        digest = hashlib.sha256(content).digest()
        attachments[digest.hex()] = content
        attached += len(content)
        return replace(record, **{name: digest})  # type: ignore[arg-type]

    with closing(sqlite3.connect(":memory:")) as connection, without_collection():
        db = sqlite_utils.Database(connection, execute_plugins=False)
        with db.atomic():
            schema.create_tables(db)
            db.table("file").insert({"last_id": study.last_id, "state": ""})
            for kind in CONTENT_KINDS:
                rows = list(study.each(kind))
                for name in schema.blob_fields(kind):
                    rows = [detached(row, name) for row in rows]
                schema.write_rows(db, kind, rows)
        image = connection.serialize()
    if len(image) + attached > MOST_BYTES:
        raise InputError(tr("The study is too large for a revision. Keep a copy with Save As."))
    revision = Revision(user=user_name(), time=utc_now(), program=__version__, hazards=study.count(Hazard))
    return Packed(revision, zlib.compress(image, 1), attachments)


def unpack(study: Study, revision: Revision) -> Study:
    """The study as it was at one of its revisions."""
    try:
        with closing(sqlite3.connect(":memory:")) as connection, without_collection():
            image = _image(study, revision)
            connection.deserialize(image)
            db = sqlite_utils.Database(connection, execute_plugins=False)
            version = check_pages(db, len(image))
            if version > schema.format_version():
                message = tr(
                    "Revision “{name}” was taken by a newer HAZID Desktop. Update the program to open it.",
                    name=revision.name,
                )
                raise InputError(message)
            with db.atomic():
                _attach(db, study, MOST_BYTES - len(image))
                # A migration that adds rows must not give them ids that the study has used since.
                db.execute("UPDATE file SET last_id = max(last_id, ?)", [study.last_id])
            old = read_records(upgraded(db, version))[0]
            if any(map(old.count, records.KINDS)):
                raise schema.DamageError(tr("it holds other revisions"))
            return old
    except (sqlite3.Error, zlib.error, schema.DamageError, UnicodeDecodeError) as error:
        message = tr(
            "Revision “{name}” is damaged: {fault}. The study itself is whole. Look for the revision in a backup.",
            name=revision.name,
            fault=error,
        )
        raise InputError(message) from error


def _image(study: Study, revision: Revision) -> bytes:
    stored = study.children(revision, RevisionImage)
    inflating = zlib.decompressobj()
    image = inflating.decompress(stored[0].content if stored else b"", MOST_BYTES + 1)
    if len(image) > MOST_BYTES:
        raise schema.DamageError(tr("it is larger than a revision can be"))
    if not inflating.eof:
        raise schema.DamageError(tr("its end is missing"))
    if int.from_bytes(image[68:72]) != schema.APPLICATION_ID:
        raise schema.DamageError(tr("it is not a study"))
    return image


def _attach(db: sqlite_utils.Database, study: Study, room: int) -> None:
    """Goes by the image's own tables, which may be of an older format."""
    query = (
        "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c "
        "WHERE t.type = 'table' AND c.type = 'BLOB'"
    )
    for names in db.execute(query).fetchall():
        table, column = ('"{}"'.format(name.replace('"', '""')) for name in names)
        for row, digest in db.execute(f"SELECT rowid, {column} FROM {table} WHERE {column} NOT NULL").fetchall():
            kept = study.where(Attachment, "digest", digest.hex()) if isinstance(digest, bytes) else []
            if not kept or hashlib.sha256(kept[0].content).digest() != digest:
                raise schema.DamageError(tr("one of its drawings is missing or altered"))
            if (room := room - len(kept[0].content)) < 0:
                raise schema.DamageError(tr("it is larger than a revision can be"))
            db.execute(f"UPDATE {table} SET {column} = ? WHERE rowid = ?", [kept[0].content, row])
