"""Reads register files into a study with no one to ask."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hazid_desktop.exchange.bundled import MATRICES, new_study
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.registers.adding import add_register
from hazid_desktop.exchange.registers.detect import detect
from hazid_desktop.exchange.registers.mapping import Mapping
from hazid_desktop.exchange.registers.reading import Reading, read_register
from hazid_desktop.exchange.registers.saved import mapping_from_json
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.study import Study


@dataclass(frozen=True)
class RegisterOptions:
    conventions: Conventions = field(default_factory=Conventions)
    mapping: str | None = None
    """As JSON."""
    matrix: str = ""
    """Of a new study. Blank: the usual one, or the one that an exported workbook carries."""
    on_mapping: Callable[[Mapping], None] = lambda _: None
    progress: Progress = lambda _: None


def read_registers(paths: Sequence[Path], options: RegisterOptions) -> tuple[Study, list[str]]:
    study = new_study(matrix=options.matrix or MATRICES[0])
    edit = Edit(study)
    notes = add_registers(edit, paths, options)
    info = study.only(StudyInfo)
    edit.update(info, title=info.title or paths[0].stem.encode(errors="replace").decode())
    return study, notes


def add_registers(edit: Edit, paths: Sequence[Path], options: RegisterOptions) -> list[str]:
    notes = []
    for at, path in enumerate(paths):
        progress = between(options.progress, at / len(paths), (at + 1) / len(paths))
        reading, mapping = _read(path, options, between(progress, 0, 0.6))
        added = add_register(edit, reading, mapping.scale, between(progress, 0.6, 1))
        own = [reading.summary, *reading.notes, *added]
        notes += [f"{path.name}: {note}" for note in own] if len(paths) > 1 else own
    return notes


def _read(path: Path, options: RegisterOptions, progress: Progress) -> tuple[Reading, Mapping]:
    """The book is let go before the records are made, since both are large."""
    book = read_book(path, options.conventions, between(progress, 0, 0.4))
    mapping = detect(book) if options.mapping is None else mapping_from_json(options.mapping, book)
    options.on_mapping(mapping)
    reading = read_register(book, mapping, options.conventions, between(progress, 0.4, 1))
    reading.notes[:0] = book.notes
    return reading, mapping
