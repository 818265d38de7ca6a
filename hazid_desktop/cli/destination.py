"""The file that a command writes."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hazid_desktop.store.lock import StudyLock
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr


def add_destination(parser: argparse.ArgumentParser, metavar: str, required: bool) -> None:
    parser.add_argument("-o", "--output", type=Path, metavar=metavar, required=required, help=tr("the file to write"))
    parser.add_argument("--force", action="store_true", help=tr("replace the file if it exists"))


@contextmanager
def claimed(path: Path, force: bool) -> Iterator[None]:
    """Refuses a file that exists, unless forced, and a study that a window holds, even then."""
    if path.is_dir():
        raise InputError(tr("{path} is a folder. Name a file.", path=path))
    if path.exists() and not force:
        raise InputError(tr("{path} exists. Choose another name, or replace it with --force.", path=path))
    lock = StudyLock(path)
    if holder := lock.acquire():
        message = tr("{path} is held by {holder}. Close it there, or choose another name.", path=path, holder=holder)
        raise InputError(message)
    try:
        yield
    finally:
        lock.release()


@contextmanager
def editing(path: Path, step: str) -> Iterator[Edit]:
    """One edit to an existing study, under its lock."""
    from hazid_desktop.store.document import Document

    document = Document.open(path)
    try:
        if document.holder:
            raise InputError(tr("{path} is held by {holder}. Close it there.", path=path, holder=document.holder))
        if document.read_only_reason:
            raise InputError(tr("{path} is write-protected. Work on a copy of it.", path=path))
        with document.edit(step) as edit:
            yield edit
        if document.write_error:
            raise InputError(document.write_error)
    finally:
        document.close()
