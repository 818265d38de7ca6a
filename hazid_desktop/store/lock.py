"""One writer for a study at a time.

The lock is a tiny SQLite database beside the study. Its holder keeps a write transaction open on it, which
the operating system ends when the holder dies, while others can still read who the holder is.
"""

import getpass
import platform
import sqlite3
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from hazid_desktop.study.language import tr


@dataclass(frozen=True)
class Holder:
    user: str
    computer: str
    since: str
    is_certain: bool
    """False where only a name is left: by a crash on another computer, or by a sync client's copy."""

    def __str__(self) -> str:
        return tr("{user} on {computer}, since {time}", user=self.user, computer=self.computer, time=self.since)


def user_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "?"


class StudyLock:
    def __init__(self, study: Path) -> None:
        study = study.resolve()
        self._path = study.with_name(f"{study.name}-lock")
        self._connection: sqlite3.Connection | None = None

    def acquire(self, override: bool = False) -> Holder | None:
        """Takes the lock, or says who has it. `override` takes it from a holder who is not certain.

        Where no lock can be made, nothing is held: the study file itself still refuses mixed writes.
        """
        for _attempt in range(2):
            try:
                return self._take(override)
            except sqlite3.Error:
                self.release()
                with suppress(OSError):
                    self._path.unlink()  # Unreadable, as a power cut can leave it.
        return None

    def _take(self, override: bool) -> Holder | None:
        db = self._connection = sqlite3.connect(self._path, timeout=0.2, isolation_level=None)
        try:
            db.execute("PRAGMA journal_mode = MEMORY")
            db.execute("BEGIN IMMEDIATE")
            holder = _named(db, is_certain=False)
            if holder is None or override or holder.computer == platform.node() or holder.user == user_name():
                db.execute("CREATE TABLE IF NOT EXISTS holder (user TEXT, computer TEXT, since TEXT)")
                db.execute("DELETE FROM holder")
                now = datetime.now().strftime("%Y-%m-%d %H:%M")
                db.execute("INSERT INTO holder VALUES (?, ?, ?)", (user_name(), platform.node(), now))
                db.execute("COMMIT")
                db.execute("BEGIN IMMEDIATE")
                return None
        except sqlite3.OperationalError as error:
            code = error.sqlite_errorcode & 0xFF
            if code == sqlite3.SQLITE_BUSY:
                holder = _named(db, is_certain=True) or Holder("?", "?", "?", is_certain=True)
            else:
                # Another account's lock can be read but not tried, so its holder may well be at work.
                holder = _named(db, is_certain=False) if code == sqlite3.SQLITE_READONLY and not override else None
                if holder is None:
                    raise
        db.close()
        self._connection = None
        return holder

    def release(self) -> None:
        if self._connection is not None:
            self._connection.close()
            self._connection = None
            with suppress(OSError):
                self._path.unlink()


def _named(db: sqlite3.Connection, is_certain: bool) -> Holder | None:
    with suppress(sqlite3.OperationalError):
        for user, computer, since in db.execute("SELECT user, computer, since FROM holder").fetchall():
            return Holder(user, computer, since, is_certain)
    return None
