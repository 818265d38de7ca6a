"""The change log: an entry for each step, which undoing does not take back."""

from collections.abc import Sequence
from typing import NamedTuple

import sqlite_utils

from hazid_desktop.engines.revisions.wording import describe_step
from hazid_desktop.store.containing import contained
from hazid_desktop.store.lock import user_name
from hazid_desktop.study.edit import Step
from hazid_desktop.study.revisions.times import utc_now
from hazid_desktop.study.study import Study


class LogEntry(NamedTuple):
    time: str
    """ISO 8601, in UTC."""
    user: str
    step: str
    details: str
    """What was changed, a line for each change."""
    record: int | None
    """The id of what was changed, which may be gone since."""


def log_entry(study: Study, step: Step) -> LogEntry:
    """For the step that `study` took last."""
    with contained():
        return LogEntry(utc_now(), user_name(), step.name, *describe_step(study, step))
    return LogEntry(utc_now(), user_name(), step.name, "", None)  # A fault in the wording must not cost the edit.


def read_log(db: sqlite_utils.Database) -> list[LogEntry]:
    """No result rests on the log, so whatever another program has put in it is read as text."""
    texts = ", ".join(f"coalesce(CAST({name} AS TEXT), '')" for name in LogEntry._fields[:-1])
    rows = db.execute(f"SELECT {texts}, CAST(record AS INTEGER) FROM change_log ORDER BY id")
    return list(map(LogEntry._make, rows))


def append_log(db: sqlite_utils.Database, log: Sequence[LogEntry]) -> None:
    db.conn.executemany("INSERT INTO change_log (time, user, step, details, record) VALUES (?, ?, ?, ?, ?)", log)
