"""`hazid quantify`"""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hazid_desktop.cli.output import one_line, print_json, print_table, tell
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number

if TYPE_CHECKING:
    from hazid_desktop.engines.event_tree import TreeResult
    from hazid_desktop.study.study import Study


def summary() -> str:
    return tr("compute the frequencies of sequences and end states; exit 1 where a tree has errors")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sources", type=Path, nargs="+", metavar="SOURCE", help=tr("a study"))


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.exchange.tree_results import initiated_results
    from hazid_desktop.store.file import read_study
    from hazid_desktop.study.info import StudyInfo

    trees: dict[str, dict[str, Any]] = {}
    digits: dict[str, int] = {}
    has_errors = False
    for path in arguments.sources:
        study = read_study(path)
        has_errors |= _tell_problems(path, study)
        for result in initiated_results(study):
            name = result.tree.initiating_event
            if name in trees:
                message = tr("{path}: “{name}” is in an earlier study too. Quantify them apart.", path=path, name=name)
                raise InputError(message)
            trees[name], digits[name] = _tree(path, study, result), study.only(StudyInfo).digits
    if arguments.json:
        print_json({"gates": {}, "event_trees": trees})
    else:
        for at, (name, tree) in enumerate(trees.items()):
            print(end="\n" if at else "")
            _print_tree(name, tree, digits[name])
    return 1 if has_errors else 0


def _tell_problems(path: Path, study: Study) -> bool:
    """Returns whether any is an error. A parameter's fault counts only where a tree has one."""
    from hazid_desktop.engines.checks import problems, tree_problems
    from hazid_desktop.study.event_trees.records import EventTree
    from hazid_desktop.study.parameters import Parameter

    found = [problem for tree in study.all(EventTree) for problem in tree_problems(study, tree.id)]
    if has_errors := any(problem.is_error for problem in found):
        found += [problem for problem in problems(study) if study.find(Parameter, problem.record_id)]
    for problem in found:
        tell(f"{path}: {problem}")
    if not study.count(EventTree):
        tell(tr("{path} has no event tree.", path=path))
    return has_errors


def _tree(path: Path, study: Study, result: TreeResult) -> dict[str, Any]:
    from hazid_desktop.engines.event_tree import sequences
    from hazid_desktop.exchange.tree_results import end_state_name

    try:
        listed = sequences(result)
    except InputError as error:
        raise InputError(f"{path}: {error}") from error
    stand_ins = sorted(result.stand_ins)
    if stand_ins:
        name = result.tree.initiating_event
        tell(tr("{path}: “{name}” rests on stand-ins: {names}.", path=path, name=name, names=", ".join(stand_ins)))
    return {
        "frequency": result.frequency,
        "unit": result.tree.unit or None,
        "stand_ins": stand_ins,
        "has_errors": result.has_errors,
        "sequences": [
            {
                "number": sequence.number,
                "path": sequence.path,
                "end_state": end_state_name(study, sequence.end_state_id) if sequence.end_state_id else None,
                "frequency": sequence.frequency,
            }
            for sequence in listed
        ],
        "end_states": {end_state_name(study, state): total for state, total in result.totals.items()},
    }


def _print_tree(name: str, tree: dict[str, Any], digits: int) -> None:
    print(one_line(f"{name}: {format_number(tree['frequency'], digits)} {tree['unit'] or ''}").rstrip(), end="\n\n")
    rows = [
        (row["number"], format_number(row["frequency"], digits), row["end_state"] or "", " > ".join(row["path"]))
        for row in tree["sequences"]
    ]
    print_table((tr("No."), tr("Frequency"), tr("End state"), tr("Path")), rows, right={1})
    print()
    totals = [(state, format_number(total, digits)) for state, total in tree["end_states"].items()]
    print_table((tr("End state"), tr("Frequency")), totals, right={1})
