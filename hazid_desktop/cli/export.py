"""`hazid export`"""

import argparse
from pathlib import Path

from hazid_desktop.cli.destination import add_destination, claimed
from hazid_desktop.cli.output import print_json, tell
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

_DELIMITERS = {"comma": ",", "semicolon": ";"}


def summary() -> str:
    return tr("write a study as an .xlsx workbook, its worksheet as .csv, or its trees as Open-PSA .xml")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("study", type=Path, metavar="STUDY")
    add_destination(parser, "FILE", required=True)
    parser.add_argument(
        "--delimiter",
        choices=[*_DELIMITERS, *_DELIMITERS.values()],
        default="comma",
        metavar="{comma,semicolon}",
        help=tr("what separates the columns of a .csv file (default: comma)"),
    )
    parser.add_argument(
        "--by-owner", action="store_true", help=tr("write only the actions, as an .xlsx sheet for each owner")
    )
    parser.add_argument("--owner", metavar="NAME", help=tr("write only the sheet of this owner's actions"))


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.exchange.export import export
    from hazid_desktop.exchange.owner_sheets import export_owner_sheets
    from hazid_desktop.store.file import read_study
    from hazid_desktop.study.meetings import clock

    study, path = read_study(arguments.study), arguments.output
    if path.exists() and path.samefile(arguments.study):
        raise InputError(tr("{path} is the study itself. Choose another name.", path=path))
    with claimed(path, arguments.force):
        if arguments.by_owner or arguments.owner is not None:
            warnings = export_owner_sheets(study, path, clock.today(), arguments.owner)
        else:
            warnings = export(study, path, delimiter=_DELIMITERS.get(arguments.delimiter, arguments.delimiter))
    for warning in warnings:
        tell(warning)
    if arguments.json:
        print_json({"path": str(path), "warnings": warnings})
    else:
        print(tr("Wrote {path}", path=path))
    return 0
