"""`hazid export`"""

import argparse
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from hazid_desktop.cli.destination import add_destination, claimed
from hazid_desktop.cli.output import print_json, tell
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

if TYPE_CHECKING:
    from hazid_desktop.study.study import Study

_DELIMITERS = {"comma": ",", "semicolon": ";"}


def summary() -> str:
    return tr("write a report (.docx, .pdf), a workbook (.xlsx), the worksheet (.csv) or the trees (Open-PSA .xml)")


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
    parser.add_argument("--parts", metavar="PART,...", help=tr("write only these parts of the report"))
    parser.add_argument("--without", metavar="PART,...", help=tr("leave these parts out of the report"))
    parser.add_argument("--template", type=Path, metavar="FILE", help=tr("a company template for a .docx report"))


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.exchange.export import REPORT_SUFFIXES, SUFFIXES, check_format, export
    from hazid_desktop.exchange.owner_sheets import export_owner_sheets
    from hazid_desktop.store.file import read_study
    from hazid_desktop.study.meetings import clock

    suffix = arguments.output.suffix.lower()
    if suffix not in REPORT_SUFFIXES and (arguments.parts, arguments.without) != (None, None):
        arguments.wrong_usage(tr("--parts and --without need a .docx or .pdf file."))
    if arguments.template and suffix != ".docx":
        arguments.wrong_usage(tr("--template needs a .docx file."))
    study, path = read_study(arguments.study), arguments.output
    if path.exists() and path.samefile(arguments.study):
        raise InputError(tr("{path} is the study itself. Choose another name.", path=path))
    with claimed(path, arguments.force):
        if arguments.by_owner or arguments.owner is not None:
            warnings = export_owner_sheets(study, path, clock.today(), arguments.owner)
        elif suffix in REPORT_SUFFIXES:
            warnings = _write_report(study, arguments)
        else:
            check_format(path, (*SUFFIXES, *REPORT_SUFFIXES))
            warnings = export(study, path, delimiter=_DELIMITERS.get(arguments.delimiter, arguments.delimiter))
    for warning in warnings:
        tell(warning)
    if arguments.json:
        print_json({"path": str(path), "warnings": warnings})
    else:
        print(tr("Wrote {path}", path=path))
    return 0


def _write_report(study: "Study", arguments: argparse.Namespace) -> list[str]:
    from hazid_desktop.exchange.report.parts import Part, parts_named

    parts = list(Part) if arguments.parts is None else parts_named(arguments.parts)
    without = [] if arguments.without is None else parts_named(arguments.without)
    try:
        writing = import_module("hazid_desktop.ui.report.writing")  # No other command may wait for Qt, or need it.
    except ImportError as error:
        raise InputError(tr("A report needs Qt, which could not be loaded: {error}", error=error)) from error
    wanted = [part for part in parts if part not in without]
    return list(writing.export_report(study, arguments.output, wanted, arguments.template))
