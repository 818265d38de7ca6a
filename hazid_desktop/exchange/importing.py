"""Brings other people's files into a study, with the reader that their content calls for."""

from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from hazid_desktop.exchange.open_pha import add_open_pha, read_open_pha, starts_as_opha
from hazid_desktop.exchange.open_psa.source import starts_as_xml
from hazid_desktop.exchange.registers.files import RegisterOptions, add_registers, read_registers
from hazid_desktop.exchange.tables.reader import is_table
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


def _read_open_psa(paths: Sequence[Path]) -> tuple[Study, list[str]]:
    """Its reader loads numpy and networkx, for which a register need not wait."""
    from hazid_desktop.exchange.open_psa.reader import read_with_notes

    return read_with_notes(paths)


def _add_open_psa(edit: Edit, paths: Sequence[Path]) -> list[str]:
    from hazid_desktop.exchange.open_psa.reader import add_open_psa

    return add_open_psa(edit, paths)


_READERS = (
    _Reader(starts_as_xml, _read_open_psa, _add_open_psa),
    _Reader(starts_as_opha, read_open_pha, add_open_pha),
)


_USUAL = RegisterOptions()


def import_study(paths: Sequence[Path], options: RegisterOptions = _USUAL) -> tuple[Study, list[str]]:
    """A new study, and notes for the user."""
    (reader, own), *others = _by_reader(paths, options).items()
    study, notes = reader.read(own)
    return study, notes + [note for other, theirs in others for note in other.add(Edit(study), theirs)]


def import_into(edit: Edit, paths: Sequence[Path], options: RegisterOptions = _USUAL) -> list[str]:
    """Returns notes for the user."""
    return [note for reader, own in _by_reader(paths, options).items() for note in reader.add(edit, own)]


def is_importable(path: Path) -> bool:
    """False for a study, unless it is named like a table."""
    if is_table(path):
        return True
    try:
        _reader_for(path, _tables(_USUAL))
    except InputError:
        return False
    return True


def _tables(options: RegisterOptions) -> _Reader:
    return _Reader(_is_text_table, partial(read_registers, options=options), partial(add_registers, options=options))


def _is_text_table(start: bytes) -> bool:
    return start.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) or (
        b"\0" not in start and any(mark in start for mark in b",;\t") and any(end in start for end in b"\r\n")
    )


def _by_reader(paths: Sequence[Path], options: RegisterOptions) -> dict[_Reader, list[Path]]:
    """Registers come first, since a new study takes its matrix from them."""
    if not paths:
        raise InputError(tr("Name at least one file to import."))
    tables = _tables(options)
    grouped: dict[_Reader, list[Path]] = {tables: []}
    for path in paths:
        grouped.setdefault(_reader_for(path, tables), []).append(path)
    return {reader: own for reader, own in grouped.items() if own}


def _reader_for(path: Path, tables: _Reader) -> _Reader:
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
    if not start.startswith(b"SQLite format 3") and (is_table(path) or tables.recognises(start)):
        return tables
    message = tr(
        "{path} is not an Open-PSA model, an Open-PHA file or a register. Name a spreadsheet, a .csv or .opha file, "
        "or an XML file that starts with <opsa-mef>.",
        path=path,
    )
    raise InputError(message)
