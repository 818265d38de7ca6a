"""`hazid quantify`"""

from __future__ import annotations

import argparse
import codecs
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hazid_desktop.cli.output import print_json, tell
from hazid_desktop.cli.quantify_tables import print_gate, print_tree
from hazid_desktop.engines.logic import DEFAULT_MEMORY_MB
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.uncertainty.records import FEWEST_TRIALS, MOST_SEED, MOST_TRIALS, Method

if TYPE_CHECKING:
    from hazid_desktop.study.study import Study

MOST_CUT_SETS = 1_000_000

_XML_SUFFIXES = (".xml", ".mef", ".opsa")


def summary() -> str:
    return tr("compute the top gates of fault trees and the sequences of event trees; exit 1 where one has errors")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "sources", type=Path, nargs="+", metavar="SOURCE", help=tr("a study, or the Open-PSA files of one model")
    )
    parser.add_argument(
        "--cut-sets",
        type=_between(int, 0, MOST_CUT_SETS),
        metavar="N",
        help=tr("count each gate's minimal cut sets, and list the N most probable"),
    )
    parser.add_argument("--importance", action="store_true", help=tr("give the importance of each basic event"))
    parser.add_argument(
        "--samples",
        type=_between(int, FEWEST_TRIALS, MOST_TRIALS),
        metavar="N",
        help=tr("give the uncertainty of each gate and end state, from N trials"),
    )
    parser.add_argument(
        "--seed", type=_between(int, 0, MOST_SEED), metavar="S", help=tr("of the trials (default: the study's, or 1)")
    )
    parser.add_argument(
        "--method",
        choices=[method.value for method in Method],
        help=tr("how the trials are drawn (default: the study's, or monte-carlo)"),
    )
    parser.add_argument(
        "--gate", action="append", metavar="NAME", help=tr("solve only this gate, top or not; may be given again")
    )
    parser.add_argument(
        "--mission-time",
        type=_between(float, 0, 10**12),
        metavar="HOURS",
        help=tr("in place of the parameter mission_time (8,760 for Open-PSA files)"),
    )
    parser.add_argument(
        "--memory-limit",
        type=_between(int, 1, 10**7),
        default=DEFAULT_MEMORY_MB,
        metavar="MB",
        help=tr("stop a solve that would need more (default: {n:,})", n=DEFAULT_MEMORY_MB),
    )


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.cli.quantification import Quantification

    if arguments.samples is None and (arguments.seed is not None or arguments.method):
        tell(tr("--seed and --method change nothing without --samples."))
    jobs = [Quantification(source, study, arguments) for source, study in _studies(arguments.sources)]
    for name in arguments.gate or ():
        if not any(job.named(name) for job in jobs):
            sources = ", ".join(job.source for job in jobs)
            raise InputError(tr("{path} has no gate “{name}”. Check its spelling.", path=sources, name=name))
    document: dict[str, dict[str, Any]] = {"gates": {}, "event_trees": {}}
    tables = []
    for job in jobs:
        job.tell_problems()
        for key, results, show in (("gates", job.gates(), print_gate), ("event_trees", job.trees(), print_tree)):
            for name, result in results:
                if name in document[key]:
                    message = tr(
                        "{path}: “{name}” is in an earlier study too. Quantify them apart.", path=job.source, name=name
                    )
                    raise InputError(message)
                document[key][name] = result
                tables.append((show, name, result, job.digits))
    if arguments.json:
        print_json(document)
    else:
        are_gates_brief = arguments.cut_sets is None and not arguments.importance and not arguments.samples
        for at, (show, name, result, digits) in enumerate(tables):
            if at and not (are_gates_brief and show is print_gate is tables[at - 1][0]):
                print()
            show(name, result, digits)
    return 1 if any(job.has_errors for job in jobs) else 0


def _studies(paths: Sequence[Path]) -> Iterator[tuple[str, Study]]:
    """Each study stands alone, and all the Open-PSA files make one."""
    models = [path for path in paths if _is_xml(path)]
    for path in paths:
        if path not in models:
            from hazid_desktop.store.file import read_study

            yield str(path), read_study(path)
    if models:
        from hazid_desktop.exchange.open_psa.reader import read_open_psa

        yield ", ".join(map(str, models)), read_open_psa(models)


def _is_xml(path: Path) -> bool:
    if path.suffix.lower() in _XML_SUFFIXES:
        return True
    try:
        with path.open("rb") as file:
            return file.read(256).removeprefix(codecs.BOM_UTF8).lstrip().startswith(b"<")
    except OSError:  # Reading it as a study says what is wrong.
        return False


def _between(kind: Callable[[str], float], low: int, high: int) -> Callable[[str], float]:
    def read(text: str) -> float:
        try:
            if low <= (number := kind(text.replace(",", "") if kind is int else text)) <= high:
                return number
        except ValueError:
            pass
        if kind is int:
            raise argparse.ArgumentTypeError(tr("give a whole number from {low} to {high:,}", low=low, high=high))
        raise argparse.ArgumentTypeError(tr("give a number from {low} to {high:,}", low=low, high=high))

    return read
