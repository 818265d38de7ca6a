"""`hazid import`"""

import argparse
from collections.abc import Sequence
from pathlib import Path

from hazid_desktop.cli.destination import add_destination, claimed
from hazid_desktop.cli.output import print_json, tell
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record


def summary() -> str:
    return tr("read Open-PSA files into a new study, or add them to one")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help=tr("the files of one model"))
    add_destination(parser, "STUDY", required=True)
    parser.add_argument("--add", action="store_true", help=tr("add to the study, which must exist"))


def run(arguments: argparse.Namespace) -> int:
    files, path = arguments.files, arguments.output
    if arguments.add and arguments.force:
        arguments.wrong_usage(tr("give --add to keep what the study has, or --force to replace it, not both"))
    if path.exists() and any(file.exists() and path.samefile(file) for file in files):
        raise InputError(tr("{path} is one of the files to import. Choose another name.", path=path))
    if path.is_file() and not (arguments.add or arguments.force):
        message = tr("{path} exists. Choose another name, add to it with --add, or replace it with --force.", path=path)
        raise InputError(message)
    records, notes = _add(files, path) if arguments.add else _create(files, path, arguments.force)
    for note in notes:
        tell(note)
    counts = _counts(records)
    if arguments.json:
        print_json({"path": str(path), "imported": {key: count for key, _, count in counts}, "notes": notes})
    else:
        print(tr("Added to {path}", path=path) if arguments.add else tr("Wrote {path}", path=path))
        for _, label, count in counts:
            if count:
                print(f"  {label}: {count:,}")
    return 0


def _create(files: Sequence[Path], path: Path, force: bool) -> tuple[list[Record], list[str]]:
    from hazid_desktop.exchange.importing import import_study
    from hazid_desktop.store.file import StudyFile

    with claimed(path, force):
        study, notes = import_study(files)
        StudyFile.create(path, study)
    return list(study.contents().values()), notes


def _add(files: Sequence[Path], path: Path) -> tuple[list[Record], list[str]]:
    from hazid_desktop.exchange.importing import import_into
    from hazid_desktop.store.document import Document

    document = Document.open(path)
    try:
        if document.holder:
            raise InputError(tr("{path} is held by {holder}. Close it there.", path=path, holder=document.holder))
        if document.read_only_reason:
            raise InputError(tr("{path} is write-protected. Add to a copy of it.", path=path))
        with document.edit(tr("Import")) as edit:
            notes = import_into(edit, files)
        if document.write_error:
            raise InputError(document.write_error)
    finally:
        document.close()
    return [change.record for step in document.done for change in step.changes if not change.before], notes


def _counts(records: Sequence[Record]) -> list[tuple[str, str, int]]:
    from hazid_desktop.study.event_trees.records import EventTree
    from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Kind
    from hazid_desktop.study.parameters import Parameter

    def count(kind: type[Record]) -> int:
        return sum(isinstance(record, kind) for record in records)

    kinds = [record.kind for record in records if isinstance(record, Event) and not record.is_inline]
    return [
        ("event_trees", tr("Event trees"), count(EventTree)),
        ("fault_trees", tr("Fault trees"), count(FaultTree)),
        ("gates", tr("Gates"), sum(kind.is_gate for kind in kinds)),
        ("basic_events", tr("Basic events"), sum(kind.has_probability for kind in kinds)),
        ("house_events", tr("House events"), kinds.count(Kind.HOUSE)),
        ("common_cause_groups", tr("Common-cause groups"), count(CommonCauseGroup)),
        ("parameters", tr("Parameters"), count(Parameter)),
    ]
