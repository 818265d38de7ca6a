"""`hazid self-test`"""

import argparse
import os
import platform
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from hazid_desktop import __version__
from hazid_desktop.cli.output import print_json, print_table
from hazid_desktop.study.language import tr

if TYPE_CHECKING:
    from hazid_desktop.cli.self_test_checks import Check

LIBRARIES = (
    "charset-normalizer",
    "llvmlite",
    "lxml",
    "networkx",
    "numba",
    "numpy",
    "pypdfium2",
    "pyqtgraph",
    "PySide6-Essentials",
    "python-calamine",
    "python-docx",
    "scipy",
    "sqlite-utils",
    "XlsxWriter",
)
"""Whose versions the record gives. The bundle keeps their metadata for it."""


def summary() -> str:
    return tr("recompute the reference values, try the program, and print a verification record")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--values-only", action="store_true", help=tr("only recompute the reference values"))


def run(arguments: argparse.Namespace) -> int:
    from dataclasses import asdict
    from datetime import datetime

    from hazid_desktop.cli.self_test_checks import guarded

    about = {"program": f"HAZID Desktop {__version__}", "date": datetime.now().astimezone().isoformat(" ", "seconds")}
    about |= {"system": platform.platform()}
    libraries = _libraries()
    if not arguments.json:
        _print_heading(about, libraries)
    results: list[tuple[str, Check]] = []
    with _own_folder() as folder:
        for title, checks in (_reference_groups() | ({} if arguments.values_only else _trials(folder))).items():
            found = list(guarded(checks))
            results += [(title, check) for check in found]
            if not arguments.json:
                _print_group(title, found)
    failed = sum(not check.passed for _, check in results)
    if arguments.json:
        rows = [{"group": title, **asdict(check), "passed": check.passed} for title, check in results]
        print_json(about | {"libraries": libraries, "checks": rows, "failed": failed, "passed": not failed})
    elif failed:
        print("\n" + tr("Verdict: FAILED, in {failed} of {total} checks.", failed=failed, total=len(results)))
    else:
        print("\n" + tr("Verdict: passed, in all {total} checks.", total=len(results)))
    return 1 if failed else 0


Groups = dict[str, Callable[[], Iterable["Check"]]]


def _reference_groups() -> Groups:
    from hazid_desktop.cli import self_test_methods as methods
    from hazid_desktop.cli import self_test_models as models
    from hazid_desktop.cli import self_test_trees as trees

    return {
        tr("Risk matrix"): methods.matrices,
        tr("Scenarios"): methods.scenarios,
        tr("Fault trees"): trees.fault_trees,
        tr("Importance, with A, B and C at 0.1, 0.2 and 0.3"): trees.importance,
        tr("Event trees, cases and options of the ship collision example"): trees.ship_collision,
        tr("Sampling a lognormal with mean 1e-3 and error factor 3"): trees.sampling,
        tr("Expert judgement"): methods.experts,
        tr("Bayesian rates"): methods.rates,
        tr("Leak frequency of flanges"): methods.leaks,
        tr("Parts count"): models.parts,
        tr("Hole size, with the invented m = -0.7, a = 1, k = 2 and largest hole 100"): methods.holes,
        tr("Accident history"): methods.accident_history,
        tr("Risk and criteria"): methods.criteria,
        tr("Control options"): methods.options,
        tr("Fleet simulation"): models.fleet,
        tr("Functions"): methods.functions,
        tr("Optimisation"): methods.optimisation,
    }


def _trials(folder: Path) -> Groups:
    from hazid_desktop.cli import self_test_program as program

    # The window comes before the report, which would start Qt without what a window needs.
    trials = {tr("Examples"): program.examples, tr("Window"): program.window, tr("Export"): program.exports}
    return {title: partial(trial, folder) for title, trial in trials.items()}


@contextmanager
def _own_folder() -> Iterator[Path]:
    """Stands in for the user's settings and documents, and keeps the window off their screen."""
    from tempfile import TemporaryDirectory

    with TemporaryDirectory(prefix="hazid-self-test-", ignore_cleanup_errors=True) as folder:
        changes = {"HAZID_HOME": folder, "QT_QPA_PLATFORM": "offscreen"}
        if sys.platform == "win32":  # Off the screen, Qt does not ask Windows for its fonts.
            changes["QT_QPA_FONTDIR"] = str(Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts"))
        former = {name: os.environ[name] for name in changes if name in os.environ}
        os.environ.update(changes)
        try:
            yield Path(folder)
        finally:
            for name in changes:
                del os.environ[name]
            os.environ.update(former)


def _libraries() -> dict[str, str | None]:
    import sqlite3
    from importlib.metadata import distributions

    found = {name: next((each.version for each in distributions(name=name)), None) for name in LIBRARIES}
    return {"Python": platform.python_version(), "SQLite": sqlite3.sqlite_version} | found


def _print_heading(about: dict[str, str], libraries: dict[str, str | None]) -> None:
    import textwrap

    print(tr("Verification record of {program}", program=about["program"]))
    print(f"{tr('Date')}: {about['date']}\n{tr('System')}: {about['system']}")
    listed = ", ".join(f"{name}=={version or '?'}" for name, version in libraries.items())
    print(
        textwrap.fill(f"{tr('Libraries')}: {listed}", 120, subsequent_indent="  ", break_on_hyphens=False).replace(
            "==", " "
        )
    )
    print(tr("The sources are explained in the manual, under hazid self-test."), flush=True)


def _print_group(title: str, checks: "list[Check]") -> None:
    print(f"\n{title}\n")
    rows = [[tr("pass") if check.passed else tr("FAIL"), check.name] for check in checks]
    if all(check.expected is None for check in checks):
        print_table((tr("Result"), tr("Check")), rows)
    else:
        for row, check in zip(rows, checks, strict=True):
            row += [_number(check.expected, 10), _number(check.computed, 10), _number(check.tolerance, 2), check.source]
        titles = (tr("Result"), tr("Check"), tr("Expected"), tr("Computed"), tr("Tolerance"), tr("Source"))
        print_table(titles, rows, right=(2, 3, 4))
    for check in checks:
        if check.error:
            print(f"{check.name}: {check.error}")
    sys.stdout.flush()


def _number(value: float | None, digits: int) -> str:
    return "" if value is None else f"{value:.{digits}g}"
