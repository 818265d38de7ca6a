"""`hazid example`"""

import argparse

from hazid_desktop.cli.destination import add_destination, claimed
from hazid_desktop.cli.output import print_json, print_table
from hazid_desktop.study.language import tr


def summary() -> str:
    return tr("list the bundled examples, or write one as a study")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help=tr("the example to write"))
    add_destination(parser, "STUDY", required=False)


def run(arguments: argparse.Namespace) -> int:
    if (arguments.name is None) != (arguments.output is None):
        arguments.wrong_usage(tr("give both NAME and -o STUDY, or neither to list the examples"))
    if arguments.name is None:
        _list(arguments.json)
        return 0

    from hazid_desktop.exchange.examples import build_example
    from hazid_desktop.store.file import StudyFile

    study = build_example(arguments.name)
    with claimed(arguments.output, arguments.force):
        StudyFile.create(arguments.output, study)
    if arguments.json:
        print_json({"example": arguments.name, "path": str(arguments.output)})
    else:
        print(tr("Wrote {path}", path=arguments.output))
    return 0


def _list(as_json: bool) -> None:
    from hazid_desktop.exchange.examples import example_names, example_summary

    rows = [(name, *example_summary(name)) for name in example_names()]
    if as_json:
        print_json({"examples": [{"name": name, "title": title, "summary": text} for name, title, text in rows]})
    else:
        print_table((tr("Name"), tr("Shows")), [(name, text) for name, _, text in rows])
