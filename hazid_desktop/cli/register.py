"""`hazid register`"""

import argparse
from pathlib import Path

from hazid_desktop.cli.output import print_json, print_table, tell
from hazid_desktop.cli.table_options import add_register_options, register_options
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.study import Study


def summary() -> str:
    return tr("print the ranked register, the worst hazard first")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="SOURCE", help=tr("a study, or a file that can be imported"))
    parser.add_argument(
        "--stage",
        choices=[stage.value for stage in Stage],
        default=Stage.CURRENT.value,
        help=tr("rank by the ratings before safeguards, current (the default) or after actions"),
    )
    add_register_options(parser)
    parser.add_argument("--force", action="store_true", help=tr("replace the saved mapping if it exists"))


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.engines.register import computed_notes, ranked_register
    from hazid_desktop.exchange.register_json import register_document
    from hazid_desktop.study.info import StudyInfo

    study, stage = _read(arguments), Stage(arguments.stage)
    if arguments.json:
        print_json(register_document(study, stage))
        return 0
    rows = [
        (
            str(place or ""),
            hazard.number,
            worst.label if worst else tr("Unrated"),
            f"{worst.risk.likelihood.code} × {worst.risk.severity.code}" if worst else "",
            excerpt(node.text, 28),
            excerpt(topic.text, 24),
            hazard.text,
        )
        for place, node, topic, hazard, worst in ranked_register(study, stage)
    ]
    titles = tr("Place"), tr("No."), stage.label, tr("L × S"), tr("Node"), tr("Guideword"), tr("Hazard")
    print_table(titles, rows, right={0})
    for entry in ranked_register(study, stage) if stage is Stage.CURRENT else ():
        for note in computed_notes(study, entry.hazard).splitlines():
            tell(
                tr(
                    "Hazard {number} has a computed likelihood (* stand-in): {note}",
                    number=entry.hazard.number,
                    note=note,
                )
            )
    if notice := study.only(StudyInfo).notice:
        tell(notice)
    return 0


def _read(arguments: argparse.Namespace) -> Study:
    from hazid_desktop.exchange.importing import import_study, is_importable
    from hazid_desktop.store.file import read_study

    source: Path = arguments.source
    if source.suffix.lower() == ".hazid" or not is_importable(source):
        if arguments.mapping or arguments.save_mapping or arguments.matrix:
            read_study(source)
            arguments.wrong_usage(tr("--mapping, --save-mapping and --matrix are for a register, not for a study"))
        return read_study(source)
    with register_options(arguments, source) as options:
        study, notes = import_study([source], options)
    for note in notes:
        tell(note)
    return study
