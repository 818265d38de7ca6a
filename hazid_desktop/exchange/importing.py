"""Brings other people's files into a study, with the reader that their content calls for."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from hazid_desktop.exchange.open_pha import add_open_pha, read_open_pha, starts_as_opha
from hazid_desktop.exchange.open_psa.reader import add_open_psa, read_with_notes
from hazid_desktop.exchange.open_psa.source import starts_as_xml
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import explain
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study

_START_BYTES = 4096


class _Reader(NamedTuple):
    recognises: Callable[[bytes], bool]
    """By the start of a file."""
    read: Callable[[Sequence[Path]], tuple[Study, list[str]]]
    add: Callable[[Edit, Sequence[Path]], list[str]]


_READERS = (
    _Reader(starts_as_xml, read_with_notes, add_open_psa),
    _Reader(starts_as_opha, read_open_pha, add_open_pha),
)


def import_study(paths: Sequence[Path]) -> tuple[Study, list[str]]:
    """A new study, and notes for the user."""
    (reader, own), *others = _by_reader(paths).items()
    study, notes = reader.read(own)
    return study, notes + [note for other, theirs in others for note in other.add(Edit(study), theirs)]


def import_into(edit: Edit, paths: Sequence[Path]) -> list[str]:
    """Returns notes for the user."""
    return [note for reader, own in _by_reader(paths).items() for note in reader.add(edit, own)]


def _by_reader(paths: Sequence[Path]) -> dict[_Reader, list[Path]]:
    if not paths:
        raise InputError(tr("Name at least one file to import."))
    grouped: dict[_Reader, list[Path]] = {}
    for path in paths:
        grouped.setdefault(_reader_for(path), []).append(path)
    return grouped


def _reader_for(path: Path) -> _Reader:
    try:
        with path.open("rb") as file:
            start = file.read(_START_BYTES)
    except OSError as error:
        raise InputError(tr("{path} could not be read: {reason}", path=path, reason=explain(error))) from error
    if not start:
        raise InputError(tr("{path} is empty. Get a whole copy.", path=path))
    for reader in _READERS:
        if reader.recognises(start):
            return reader
    raise InputError(tr("{path} is not an Open-PSA model. Name an XML file that starts with <opsa-mef>.", path=path))
