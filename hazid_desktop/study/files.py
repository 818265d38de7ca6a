"""Writing a file so that a failure never harms the one that is there."""

import errno
import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives an empty scratch file to write, which takes the place of `path` once it is whole and on disk."""
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{uuid.uuid4().hex[:12]}.part{path.suffix}"
    try:
        scratch.touch(exist_ok=False)
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # A file that a team shares stays open to the team.
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        raise InputError(tr("{path} could not be written: {reason}", path=path, reason=explain(error))) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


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
