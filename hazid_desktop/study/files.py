"""Writing a file so that a failure never harms the one that is there."""

import errno
import os
import re
import shutil
import tempfile
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

_SCRATCH = re.compile(r"\.[0-9a-f]{12}\.part(\.[^.]*)?|hazid-[0-9a-f]{12}\.part")
_ABANDONED_SECONDS = 6 * 3600
"""A scratch file that has rested for less may belong to a long export in another copy of the program."""


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives an empty scratch file to write, which takes the place of `path` once it is whole and on disk."""
    target = Path(os.path.realpath(path))
    with scratch_beside(path) as scratch:
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # A file that a team shares stays open to the team.
            shutil.copymode(target, scratch)
        scratch.replace(target)


@contextmanager
def scratch_beside(path: Path) -> Iterator[Path]:
    """An empty file that lasts for the block. A failure to write is told as one to write `path`."""
    scratch = Path(os.path.realpath(path)).parent / f".{uuid.uuid4().hex[:12]}.part{path.suffix}"
    clear_abandoned(scratch.parent)
    try:
        scratch.touch(exist_ok=False)
        yield scratch
    except OSError as error:
        raise not_written(path, error) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder that a later one clears up, should the program be killed."""
    folder = Path(tempfile.gettempdir(), f"hazid-{uuid.uuid4().hex[:12]}.part")
    clear_abandoned(folder.parent)
    folder.mkdir(mode=0o700)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def clear_abandoned(folder: Path) -> None:
    """Removes the scratch files that a killed program left."""
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            with suppress(OSError):
                if _SCRATCH.fullmatch(entry.name) and time.time() - entry.stat().st_mtime > _ABANDONED_SECONDS:
                    shutil.rmtree(entry) if entry.is_dir(follow_symlinks=False) else Path(entry).unlink()


def not_written(path: Path, error: OSError) -> InputError:
    return InputError(tr("{path} could not be written: {reason}", path=path, reason=explain(error)))


def explain(error: OSError) -> str:
    """The end of a sentence that says why a file could not be read or written."""
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return tr("there is no such file or folder. Check the name.")
    if isinstance(error, IsADirectoryError):
        return tr("it is a folder. Name a file.")
    if isinstance(error, PermissionError):
        return tr("it is open in another program, or closed to you. Close it there, or choose another place.")
    if error.errno == errno.ENOSPC:
        return tr("the disk is full. Free some space, or choose another place.")
    return f"{error.strerror or error}."
