"""`hazid update`"""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from hazid_desktop.cli.destination import editing
from hazid_desktop.cli.output import print_json, print_table, tell
from hazid_desktop.cli.table_options import add_conventions, conventions_of, naming_the_option
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, plural, tr

if TYPE_CHECKING:
    from hazid_desktop.exchange.round_trip.compare import Comparison
    from hazid_desktop.exchange.round_trip.differences import Difference
    from hazid_desktop.study.study import Study


def summary() -> str:
    return tr("list the edits in an exported workbook that has come back, and apply them")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("study", type=Path, metavar="STUDY")
    parser.add_argument("workbook", type=Path, metavar="WORKBOOK")
    parser.add_argument("--apply", action="store_true", help=tr("apply the changes and additions"))
    parser.add_argument(
        "--accept", type=_numbers, default=[], metavar="N,...", help=tr("apply the differences with these numbers")
    )
    add_conventions(parser)


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.store.file import read_study

    if arguments.apply or arguments.accept:
        comparison, applied = _update(arguments)
    else:
        comparison, applied = _compare(read_study(arguments.study), arguments), []
    for note in comparison.notes:
        tell(note)
    numbered = list(enumerate(comparison.differences, 1))
    if arguments.json:
        listed = [_as_json(number, one, number in applied) for number, one in numbered]
        print_json({"differences": listed, "applied": len(applied), "notes": comparison.notes})
    else:
        _print(numbered, applied)
    return 0


def _numbers(text: str) -> list[int]:
    try:
        return [int(part) for part in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(tr("give numbers from the list, as in 2,5")) from None


def _compare(study: "Study", arguments: argparse.Namespace) -> "Comparison":
    from hazid_desktop.exchange.round_trip.compare import compare
    from hazid_desktop.exchange.tables.reader import read_book

    conventions = conventions_of(arguments)
    with naming_the_option():
        return compare(study, read_book(arguments.workbook, conventions), conventions)


def _update(arguments: argparse.Namespace) -> tuple["Comparison", list[int]]:
    from hazid_desktop.exchange.round_trip.apply import apply_differences

    with editing(arguments.study, tr("Read back a workbook")) as edit:
        comparison = _compare(edit.study, arguments)
        chosen = _chosen(comparison.differences, arguments)
        apply_differences(edit, [comparison.differences[number - 1] for number in chosen])
    return comparison, chosen


def _chosen(differences: Sequence["Difference"], arguments: argparse.Namespace) -> list[int]:
    for number in arguments.accept:
        if not 1 <= number <= len(differences):
            raise InputError(tr("There is no difference {number}. List them without --accept.", number=number))
        if not (one := differences[number - 1]).can_apply:
            raise InputError(tr("Difference {number} cannot be applied. {note}", number=number, note=one.note))
    suggested = (number for number, one in enumerate(differences, 1) if arguments.apply and one.is_suggested)
    return sorted({*suggested, *arguments.accept})


def _as_json(number: int, one: "Difference", is_applied: bool) -> dict[str, object]:
    return {
        "number": number,
        "kind": one.kind.value,
        "place": one.place,
        "subject": one.subject,
        "study": one.ours,
        "workbook": one.theirs,
        "note": one.note,
        "suggested": one.is_suggested,
        "can_apply": one.can_apply,
        "applied": is_applied,
    }


def _print(numbered: Sequence[tuple[int, "Difference"]], applied: Sequence[int]) -> None:
    if not numbered:
        print(tr("The workbook has nothing that the study lacks."))
        return
    titles = [tr("No."), tr("Kind"), tr("Where"), tr("What"), tr("In the study"), tr("In the workbook"), tr("Note")]
    rows = [
        [str(number), one.kind.label, one.place, one.subject, excerpt(one.ours, 60), excerpt(one.theirs, 60), one.note]
        for number, one in numbered
    ]
    print_table(titles, rows, right={0})
    if applied:
        print(
            plural(len(applied), "Applied {n} difference of {all}.", "Applied {n} differences of {all}.", all=len(rows))
        )
    else:
        print(tr("The study is unchanged. --apply takes the changes and additions, and --accept N,... any by number."))
