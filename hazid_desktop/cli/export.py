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


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.exchange.export import export
    from hazid_desktop.store.file import read_study

    study, path = read_study(arguments.study), arguments.output
    if path.exists() and path.samefile(arguments.study):
        raise InputError(tr("{path} is the study itself. Choose another name.", path=path))
    with claimed(path, arguments.force):
        warnings = export(study, path, delimiter=_DELIMITERS.get(arguments.delimiter, arguments.delimiter))
    for warning in warnings:
        tell(warning)
    if arguments.json:
        print_json({"path": str(path), "warnings": warnings})
    else:
        print(tr("Wrote {path}", path=path))
    return 0
