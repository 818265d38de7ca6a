"""Backups of studies, away from the studies themselves.

Each is a ZIP file that holds one study file, so that it can be unpacked without this program. Its comment says what
it is a copy of.
"""

import hashlib
import json
import os
import shutil
import sqlite3
import zlib
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from hazid_desktop.store.file import SUFFIX, StudyFile, UnreadableError, copy_whole, read_study, summary
from hazid_desktop.store.log import LogEntry
from hazid_desktop.store.thinning import least_missed, worth_keeping
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import not_written, replacing, scratch_beside
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study

MOST_BYTES = 1_000_000_000
"""For the backups of all studies together."""

_TIME = "%Y%m%dT%H%M%S.%fZ"
_ZIP_FAULTS = (BadZipFile, zlib.error, EOFError, IndexError, NotImplementedError, RuntimeError)


@dataclass(frozen=True)
class Backup:
    path: Path
    original: Path
    time: datetime
    hazards: int
    state: str
    size: int

    def restore(self, target: Path) -> None:
        """Only ever to a new file."""
        if os.path.lexists(target) or target.resolve() == self.original:
            raise InputError(
                tr("A backup is restored to a new file, not over {path}. Choose another name.", path=target)
            )
        with replacing(target) as scratch:
            try:
                with ZipFile(self.path) as archive, archive.open(archive.namelist()[0]) as packed:  # noqa: SIM117
                    with scratch.open("wb") as unpacked:
                        shutil.copyfileobj(packed, unpacked)
                read_study(scratch)
            except (*_ZIP_FAULTS, FileNotFoundError, UnreadableError) as error:
                raise InputError(tr("This backup is damaged or gone. Choose another one.")) from error
            Path(f"{target}-journal").unlink(missing_ok=True)  # Another file's, which would be played into this one.


class Backups:
    def __init__(self, folder: Path, most_bytes: int = MOST_BYTES) -> None:
        self.folder, self._most_bytes = folder, most_bytes

    def all(self) -> list[Backup]:
        """The newest first."""
        return _listed(self.folder, "*/*.zip")

    def of(self, original: Path) -> list[Backup]:
        return _listed(self._folder_of(original.resolve()), "*.zip")

    def copy_file(self, original: Path, *, was_just_read: bool = False) -> None:
        """Refuses a file that would not open, before any earlier backup gives way to it."""
        with scratch_beside(self._new_path(original)) as copy:
            copy_whole(original, copy)
            if not was_just_read:
                read_study(copy)
            self._keep(original, copy)

    def write_study(self, original: Path, study: Study, log: Sequence[LogEntry]) -> None:
        """For a study whose file is gone, damaged or behind. This is slower."""
        with scratch_beside(self._new_path(original)) as copy:
            StudyFile.create(copy, study, log)
            self._keep(original, copy)

    def _folder_of(self, original: Path) -> Path:
        digest = hashlib.sha256(os.fsencode(os.path.normcase(original))).hexdigest()[:12]
        return self.folder / f"{original.stem[:40]} {digest}"

    def _new_path(self, original: Path) -> Path:
        folder = self._folder_of(original.resolve())
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise not_written(self.folder, error) from error
        return folder / f"{now().strftime(_TIME)}.zip"

    def _keep(self, original: Path, copy: Path) -> None:
        try:
            state, hazards = summary(copy)
        except sqlite3.Error as error:
            raise InputError(f"{copy}: {error}.") from error
        if any(latest.state == state and _is_whole(latest) for latest in self.of(original)[:1]):
            return
        path = self._new_path(original)
        with replacing(path) as scratch, ZipFile(scratch, "w", ZIP_DEFLATED, compresslevel=1) as archive:
            archive.write(copy, original.stem.encode(errors="replace").decode() + SUFFIX)
            archive.comment = json.dumps({"of": str(original.resolve()), "hazards": hazards, "state": state}).encode()
        self._rotate(path)

    def _rotate(self, newest: Path) -> None:
        """`newest` stays whatever its time, because a clock can be set back."""
        studies: defaultdict[Path, dict[datetime, Backup]] = defaultdict(dict)
        for backup in self.all():
            studies[backup.path.parent][backup.time] = backup
        own = studies[newest.parent]
        for time in own.keys() - worth_keeping(list(own)):
            _remove(own.pop(time), newest)

        def size(study: dict[datetime, Backup]) -> int:
            return sum(backup.size for backup in study.values())

        while sum(map(size, studies.values())) > self._most_bytes:
            if several := [study for study in studies.values() if len(study) > 1]:
                study = max(several, key=size)
            elif others := [study for study in studies.values() if study and study is not own]:
                study = min(others, key=max)
            else:
                break
            _remove(study.pop(least_missed(list(study))), newest)


def now() -> datetime:
    return datetime.now(UTC)


def _listed(folder: Path, pattern: str) -> list[Backup]:
    """What is not a backup is neither listed nor ever removed."""
    backups = []
    with suppress(OSError):
        for path in folder.glob(pattern):
            with suppress(OSError, ValueError, KeyError, TypeError, *_ZIP_FAULTS), ZipFile(path) as archive:
                about, time = json.loads(archive.comment), datetime.strptime(path.stem, _TIME).replace(tzinfo=UTC)
                size = path.stat().st_size
                backups.append(Backup(path, Path(about["of"]), time, int(about["hazards"]), about["state"], size))
    return sorted(backups, key=lambda backup: backup.time, reverse=True)


def _is_whole(backup: Backup) -> bool:
    with suppress(OSError, *_ZIP_FAULTS), ZipFile(backup.path) as archive:
        return archive.testzip() is None
    return False


def _remove(backup: Backup, spared: Path) -> None:
    if backup.path != spared:
        with suppress(OSError):
            backup.path.unlink()
            backup.path.parent.rmdir()  # Only where it is now empty.
