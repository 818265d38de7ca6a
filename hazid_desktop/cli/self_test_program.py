"""Tries the program as a whole: examples, files, exports and the window."""

import argparse
import io
import zipfile
from collections.abc import Callable, Iterator
from contextlib import closing, redirect_stderr, redirect_stdout
from functools import partial
from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree

from hazid_desktop.cli import export
from hazid_desktop.cli.self_test_checks import Check, step
from hazid_desktop.exchange.examples import build_example, example_names
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import SUFFIX, StudyFile, read_study
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study

_EXPORTED = "ammonia-bunkering"
_TITLE = "Self-test 自己診断"


def examples(folder: Path) -> Iterator[Check]:
    _require(bool(example_names()), tr("The examples are missing."))
    for name in example_names():
        yield step(tr("Build, write and reopen {name}", name=name), partial(_round_trip, name, folder))


def _round_trip(name: str, folder: Path) -> None:
    study = build_example(name)
    fault = first_fault(study)
    _require(not fault, str(fault))
    StudyFile.create(path := folder / f"{name}{SUFFIX}", study)
    _require(_records(read_study(path)) == _records(study), tr("What was read is not what was written."))


def _records(study: Study) -> dict[int, object]:
    return {record.id: record for kind in KINDS for record in study.each(kind)}


def exports(folder: Path) -> Iterator[Check]:
    path = folder / f"{_TITLE}{SUFFIX}"
    yield step(tr("Edit a study and reopen it"), partial(_edit, path))
    for suffix, read in _READERS.items():
        yield step(tr("Export as {suffix} and read it back", suffix=suffix), partial(_export, path, suffix, read))


def _edit(path: Path) -> None:
    with closing(Document.create(path, build_example(_EXPORTED))) as document, document.edit(_TITLE) as edit:
        edit.update(edit.study.only(StudyInfo), title=_TITLE)
    _require(read_study(path).only(StudyInfo).title == _TITLE, tr("What was read is not what was written."))


def _export(study: Path, suffix: str, read: Callable[[Path], str]) -> None:
    export.add_arguments(parser := argparse.ArgumentParser())
    parser.set_defaults(json=False, wrong_usage=parser.error)
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
        export.run(parser.parse_args([str(study), "-o", str(path := study.with_suffix(suffix))]))
    _require("ammonia" in read(path).lower(), tr("What was read is not what was written."))


def _office_text(path: Path) -> str:
    with zipfile.ZipFile(path) as archive:
        parts = (archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
        return "".join(text for part in parts for text in ElementTree.fromstring(part).itertext())


def _pdf_text(path: Path) -> str:
    import pypdfium2

    with closing(pypdfium2.PdfDocument(path.read_bytes())) as document:
        return "".join(page.get_textpage().get_text_bounded() for page in document)


_READERS: dict[str, Callable[[Path], str]] = {
    ".docx": _office_text,
    ".pdf": _pdf_text,
    ".xlsx": _office_text,
    ".csv": lambda path: path.read_text(encoding="utf-8-sig"),
    ".xml": lambda path: "".join(ElementTree.parse(path).getroot().itertext()),
}


def window(folder: Path) -> Iterator[Check]:
    """On the studies that `examples` wrote."""
    # By name, because no command may load Qt merely by being imported.
    for name, work in import_module("hazid_desktop.ui.self_test").steps(sorted(folder.glob(f"*{SUFFIX}"))):
        yield step(name, work)


def _require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise InputError(otherwise)
