"""`hazid import`"""

import argparse
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from hazid_desktop.cli.destination import add_destination, claimed, editing
from hazid_desktop.cli.output import print_json, tell
from hazid_desktop.cli.table_options import add_register_options, register_options
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record


def summary() -> str:
    return tr("read registers, Open-PHA or Open-PSA files into a new study, or add them to one")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help=tr("registers, or the files of one model"))
    add_destination(parser, "STUDY", required=True)
    parser.add_argument("--add", action="store_true", help=tr("add to the study, which must exist"))
    add_register_options(parser)


def run(arguments: argparse.Namespace) -> int:
    files, path = arguments.files, arguments.output
    if arguments.add and arguments.force:
        arguments.wrong_usage(tr("give --add to keep what the study has, or --force to replace it, not both"))
    if arguments.add and arguments.matrix:
        arguments.wrong_usage(tr("--matrix is for a new study; with --add the study keeps its own"))
    if arguments.save_mapping and arguments.save_mapping.resolve() == path.resolve():
        arguments.wrong_usage(tr("give the mapping and the study different names"))
    if path.exists() and any(file.exists() and path.samefile(file) for file in files):
        raise InputError(tr("{path} is one of the files to import. Choose another name.", path=path))
    if path.is_file() and not (arguments.add or arguments.force):
        message = tr("{path} exists. Choose another name, add to it with --add, or replace it with --force.", path=path)
        raise InputError(message)
    with without_collection():
        records, notes = (_add if arguments.add else _create)(files, path, arguments)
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


def _create(files: Sequence[Path], path: Path, arguments: argparse.Namespace) -> tuple[list[Record], list[str]]:
    from hazid_desktop.exchange.importing import import_study
    from hazid_desktop.store.file import StudyFile

    with claimed(path, arguments.force):
        with register_options(arguments, files[0]) as options:
            study, notes = import_study(files, options)
        StudyFile.create(path, study)
    return list(study.contents().values()), notes


def _add(files: Sequence[Path], path: Path, arguments: argparse.Namespace) -> tuple[list[Record], list[str]]:
    from hazid_desktop.exchange.importing import import_into

    with editing(path, tr("Import")) as edit, register_options(arguments, files[0]) as options:
        notes = import_into(edit, files, options)
    return [change.record for change in edit.step("").changes if not change.before], notes


def _counts(records: Sequence[Record]) -> list[tuple[str, str, int]]:
    from hazid_desktop.study.event_trees.records import EventTree
    from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Kind
    from hazid_desktop.study.parameters import Parameter
    from hazid_desktop.study.worksheet import records as worksheet

    count = Counter(map(type, records)).__getitem__
    kinds = [record.kind for record in records if isinstance(record, Event) and not record.is_inline]
    return [
        ("nodes", tr("Nodes"), count(worksheet.Node)),
        ("hazards", tr("Hazards"), count(worksheet.Hazard)),
        ("causes", tr("Causes"), count(worksheet.Cause)),
        ("consequences", tr("Consequences"), count(worksheet.Consequence)),
        ("safeguards", tr("Safeguards"), count(worksheet.Safeguard)),
        ("actions", tr("Actions"), count(worksheet.Action)),
        ("event_trees", tr("Event trees"), count(EventTree)),
        ("fault_trees", tr("Fault trees"), count(FaultTree)),
        ("gates", tr("Gates"), sum(kind.is_gate for kind in kinds)),
        ("basic_events", tr("Basic events"), sum(kind.has_probability for kind in kinds)),
        ("house_events", tr("House events"), kinds.count(Kind.HOUSE)),
        ("common_cause_groups", tr("Common-cause groups"), count(CommonCauseGroup)),
        ("parameters", tr("Parameters"), count(Parameter)),
    ]
