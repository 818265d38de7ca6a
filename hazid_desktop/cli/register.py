"""`hazid register`"""

import argparse
from pathlib import Path

from hazid_desktop.cli.output import print_json, print_table, tell
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.risk.records import Stage


def summary() -> str:
    return tr("print the ranked register, the worst hazard first")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="SOURCE", help=tr("a study"))
    parser.add_argument(
        "--stage",
        choices=[stage.value for stage in Stage],
        default=Stage.CURRENT.value,
        help=tr("rank by the ratings before safeguards, current (the default) or after actions"),
    )


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.engines.register import ranked_register
    from hazid_desktop.exchange.register_json import register_document
    from hazid_desktop.store.file import read_study
    from hazid_desktop.study.info import StudyInfo

    study, stage = read_study(arguments.source), Stage(arguments.stage)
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
    if notice := study.only(StudyInfo).notice:
        tell(notice)
    return 0
