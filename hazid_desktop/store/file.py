"""Reads and writes study files.

A file is open only while it is read or written. At rest it is one whole file, which a sync client can copy,
and a drive that drops out and comes back needs no reopening.
"""

import math
import os
import sqlite3
import uuid
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import quote

import sqlite_utils

from hazid_desktop.store import schema
from hazid_desktop.store.log import LogEntry, append_log, read_log
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.edit import Step
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import explain, replacing
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study

SUFFIX = ".hazid"

_SQLITE_HEADER = b"SQLite format 3\0"
_WAIT_SECONDS = 2.0
_PAGES_AT_ONCE = 128
_MOST_RESTARTS = 20


class UnreadableError(InputError):
    """The file is damaged or gone, so a backup may help."""


class StudyFile:
    def __init__(self, path: Path, state: str, log: list[LogEntry], version: int) -> None:
        self.path = path
        self.log = log
        self._state = state
        """Changes with every write, so that a write by anyone else is noticed and never mixed with ours."""
        self._version = version

    @classmethod
    def create(cls, path: Path, study: Study, log: Sequence[LogEntry] = ()) -> "StudyFile":
        """Writes a whole study. A file already at `path` is replaced only when the new one is complete."""
        state = uuid.uuid4().hex
        try:
            with replacing(path) as scratch, _connect(scratch) as db:
                db.execute("PRAGMA journal_mode = MEMORY")
                with db.atomic():
                    schema.create_tables(db)
                    db.table("file").insert({"last_id": study.last_id, "state": state})
                    append_log(db, log)
                    for kind in KINDS:
                        schema.write_rows(db, kind, list(study.each(kind)))
                # A journal left by a crash belongs to the old file, and would be played into the new one.
                Path(f"{os.path.realpath(path)}-journal").unlink(missing_ok=True)
        except sqlite3.Error as error:
            raise _not_written(path, error) from error
        return cls(path, state, list(log), schema.format_version())

    @classmethod
    def read(cls, path: Path) -> tuple["StudyFile", Study]:
        """Never changes the file, except that SQLite rolls back a write that a crash cut short."""
        size = _checked_size(path)
        try:
            with _connect(path) as db, without_collection():
                db.execute("BEGIN")
                version = check_pages(db, size)
                source = upgraded(db, version)
                study, state = read_records(source)
                log = read_log(source)
        except (sqlite3.Error, schema.DamageError, UnicodeDecodeError) as error:
            if getattr(error, "sqlite_errorname", "").startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
                raise InputError(tr("{path} is busy in another program. Close it there.", path=path)) from error
            message = tr(
                "{path} is damaged: {fault}. It was left as it is. Open a backup or an earlier copy.",
                path=path,
                fault=error,
            )
            raise UnreadableError(message) from error
        return cls(path, state, log, version), study

    def write(self, study: Study, steps: Sequence[Step], log: Sequence[LogEntry]) -> None:
        """Writes steps that `study` already holds: all of them, or none."""
        written: defaultdict[type[Record], dict[int, Record | None]] = defaultdict(dict)
        for step in steps:
            for change in step.changes:
                written[type(change.record)][change.record.id] = change.after
        state = uuid.uuid4().hex
        try:
            if self._version < schema.format_version():
                self._upgrade()
            with _connect(self.path) as db:
                db.execute("PRAGMA foreign_keys = ON")
                with db.atomic():
                    db.execute("PRAGMA defer_foreign_keys = ON")
                    claim = "UPDATE file SET last_id = ?, state = ? WHERE state = ?"
                    if db.execute(claim, [study.last_id, state, self._state]).rowcount != 1:
                        raise _replaced(self.path)
                    for kind, rows in written.items():
                        schema.delete_rows(db, kind, [key for key, row in rows.items() if row is None])
                        schema.write_rows(db, kind, [row for row in rows.values() if row is not None])
                    append_log(db, log)
        except sqlite3.Error as error:
            raise _not_written(self.path, error) from error
        self._state = state
        self.log += log

    def check(self) -> None:
        """Raises unless the file is still there, as it was last read or written."""
        try:
            with _connect(self.path) as db:
                if db.execute("SELECT state FROM file").fetchall() != [(self._state,)]:
                    raise _replaced(self.path)
        except sqlite3.Error as error:
            raise _not_written(self.path, error) from error

    def _upgrade(self) -> None:
        """Brings the file to this format, and keeps the old one beside it for older versions to open."""
        kept = self.path.with_name(f"{self.path.stem} (format {self._version}){self.path.suffix}")
        with _connect(self.path) as db:
            version = db.execute("PRAGMA user_version").fetchone()[0]
            if version != self._version or db.execute("SELECT state FROM file").fetchall() != [(self._state,)]:
                raise _replaced(self.path)
            if not kept.exists():
                with replacing(kept) as scratch, _connect(scratch) as copy:
                    db.conn.backup(copy.conn)
            _migrate(db, self._version)
        self._version = schema.format_version()


def read_study(path: Path) -> Study:
    return StudyFile.read(path)[1]


def copy_whole(path: Path, copy: Path) -> None:
    """Copies one state of a study that may be being edited, into an empty file.

    It goes a few pages at a time, so that an edit never waits for long. SQLite starts again after each such edit.
    """
    setbacks, left = 0, math.inf

    def watch(_status: int, remaining: int, _total: int) -> None:
        nonlocal setbacks, left
        setbacks, left = setbacks + (remaining >= left), remaining
        if setbacks > _MOST_RESTARTS:
            raise InputError(tr("{path} is busy in another program. Close it there.", path=path))

    try:
        with _connect(path) as source, _connect(copy) as target:
            target.execute("PRAGMA journal_mode = OFF")
            target.execute("PRAGMA synchronous = OFF")
            source.conn.backup(target.conn, pages=_PAGES_AT_ONCE, progress=watch, sleep=0.05)
            check_pages(target, copy.stat().st_size)
    except (sqlite3.Error, schema.DamageError) as error:
        raise InputError(f"{path}: {error}.") from error


def summary(path: Path) -> tuple[str, int]:
    """The state of a file that is known to be whole, and how many hazards it has."""
    with _connect(path) as db:
        state, hazards = db.execute("SELECT max(state), (SELECT count(*) FROM hazards) FROM file").fetchone()
    return state, hazards


def check_pages(db: sqlite_utils.Database, size: int) -> int:
    """Gives the format version of a database that is whole."""
    version: int = db.execute("PRAGMA user_version").fetchone()[0]
    if size % db.execute("PRAGMA page_size").fetchone()[0]:  # SQLite would read the lost bytes as zeros.
        raise schema.DamageError(tr("its end is missing"))
    if (verdict := db.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
        raise schema.DamageError(verdict.splitlines()[-1])
    return version


def read_records(db: sqlite_utils.Database) -> tuple[Study, str]:
    """The checked study in a database of this format, and the file's state."""
    tables = {kind: schema.read_table(db, kind) for kind in KINDS}
    match db.execute("SELECT last_id, state FROM file").fetchall():
        case [(int(last_id), str(state))]:
            study = Study(tables, max(last_id, *(max(table, default=0) for table in tables.values())))
        case _:
            raise schema.DamageError(tr("table {table} must have exactly one row", table="file"))
    if fault := first_fault(study):
        raise schema.DamageError(fault)
    return study, state


@contextmanager
def _connect(path: Path) -> Iterator[sqlite_utils.Database]:
    # mode=rw never creates a file. The host part stays empty, so that \\server\share paths work.
    place = quote(path.absolute().as_posix(), errors="surrogateescape")
    uri = f"file://{'' if place.startswith('/') else '/'}{place}?mode=rw"
    with closing(sqlite3.connect(uri, uri=True, timeout=_WAIT_SECONDS)) as connection:
        yield sqlite_utils.Database(connection, execute_plugins=False)


def _checked_size(path: Path) -> int:
    """Refuses other files before SQLite sees them, because even opening a database can change it."""
    try:
        with path.open("rb") as file:
            header, size = file.read(100), file.seek(0, os.SEEK_END)
    except OSError as error:
        raise UnreadableError(tr("{path} cannot be opened: {reason}", path=path, reason=explain(error))) from error
    if not header.startswith(_SQLITE_HEADER) or int.from_bytes(header[68:72]) != schema.APPLICATION_ID:
        raise UnreadableError(tr("{path} is not a HAZID Desktop study. Choose a .hazid file.", path=path))
    version = int.from_bytes(header[60:64])
    if version > schema.format_version():
        message = tr(
            "{path} was saved by a newer HAZID Desktop (format {found}; this one reads up to {known}). "
            "Update the program to open it.",
            path=path,
            found=version,
            known=schema.format_version(),
        )
        raise InputError(message)
    return size


def upgraded(db: sqlite_utils.Database, version: int) -> sqlite_utils.Database:
    """The database itself, or a migrated copy in memory where its format is older."""
    if version == schema.format_version():
        return db
    if version < 1:
        raise schema.DamageError(tr("it has no format version"))
    copy = sqlite_utils.Database(memory=True, execute_plugins=False)
    db.conn.backup(copy.conn)
    try:
        _migrate(copy, version)
    except ValueError as error:  # How sqlite-utils says that a table is not as the old format has it.
        raise schema.DamageError(error) from error
    return copy


def _migrate(db: sqlite_utils.Database, version: int) -> None:
    with db.atomic():
        for migration in schema.MIGRATIONS[version - 1 :]:
            migration(db)
        db.execute(f"PRAGMA user_version = {schema.format_version()}")


def _replaced(path: Path) -> InputError:
    return InputError(tr("{path} was changed or replaced by someone else.", path=path))


def _not_written(path: Path, error: sqlite3.Error) -> InputError:
    reasons = {
        sqlite3.SQLITE_FULL: tr("the disk is full."),
        sqlite3.SQLITE_CANTOPEN: tr("the file or its drive is gone, or its folder is closed to you."),
        sqlite3.SQLITE_READONLY: tr("the file or its folder is read-only."),
        sqlite3.SQLITE_BUSY: tr("another program is using it."),
        sqlite3.SQLITE_IOERR: tr("the drive is full or does not answer."),
    }
    reason = reasons.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, f"{error}.")
    return InputError(tr("{path} could not be written: {reason}", path=path, reason=reason))
