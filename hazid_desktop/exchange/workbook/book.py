"""Puts the sheets together."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from hazid_desktop.engines.logic import DEFAULT_MEMORY_MB
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.tree_results import Solved, solve_trees
from hazid_desktop.exchange.workbook import (
    accidents,
    cases,
    casualties,
    experts,
    fleets,
    functions,
    holes,
    leaks,
    optimisation,
    options,
    parts,
    rates,
    societal,
    uncertainty,
)
from hazid_desktop.exchange.workbook.actions import add_actions
from hazid_desktop.exchange.workbook.barriers import add_barriers
from hazid_desktop.exchange.workbook.coverage import add_coverage
from hazid_desktop.exchange.workbook.event_trees import add_end_states, add_parameters, add_sequences
from hazid_desktop.exchange.workbook.fault_trees import add_fault_trees
from hazid_desktop.exchange.workbook.information import add_information
from hazid_desktop.exchange.workbook.matrix import add_matrix
from hazid_desktop.exchange.workbook.meetings import add_meetings
from hazid_desktop.exchange.workbook.register import add_register
from hazid_desktop.exchange.workbook.revisions import add_revisions
from hazid_desktop.exchange.workbook.scenarios import add_scenarios
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.system import add_system
from hazid_desktop.exchange.workbook.table import add_tables
from hazid_desktop.exchange.workbook.worksheet import add_worksheet
from hazid_desktop.exchange.workbook.writing import writing_book
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.scenarios.records import Unit
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Node

_Part = tuple[Callable[[Book, Study, Progress], None], float]
"""What adds a sheet, and its rough share of the work."""

_PACKING = 1.5
_SOLVING = 0.5
"""Of all the work, where there are fault trees."""


def write_workbook(study: Study, path: Path, progress: Progress, memory_mb: int = DEFAULT_MEMORY_MB) -> list[str]:
    solving = _SOLVING if study.count(Event) else 0.0
    solved = solve_trees(study, between(progress, 0, solving), memory_mb)
    sheets, progress = _sheets(study, solved), between(progress, solving, 1)
    with writing_book(study, path, with_set_up=True) as book:
        done, whole = 0.0, sum(share for _, share in sheets) + _PACKING
        for add_sheet, share in sheets:
            add_sheet(book, study, between(progress, done / whole, (done + share) / whole))
            done += share
            progress(done / whole)
    return solved.warnings + book.warnings


def _sheets(study: Study, solved: Solved) -> list[_Part]:
    """A study that is only trees or scenarios has no empty worksheet, and one without them has no sheets for them."""
    sheets: list[_Part] = [(add_information, 0.1)]
    if study.count(Node) or not (study.count(EventTree) or study.count(Event) or study.count(Unit)):
        sheets += [(add_worksheet, 8), (add_register, 3), (add_actions, 1), (add_matrix, 0.2), (add_coverage, 0.3)]
    if study.count(Unit):
        sheets.append((add_scenarios, 4))
    if study.count(EventTree):
        sheets += [(partial(add_end_states, solved.trees), 0.2), (partial(add_sequences, solved.trees), 1)]
    if study.count(Event):
        sheets.append((partial(add_fault_trees, solved.tops), 0.5))
    if study.count(Parameter):
        sheets.append((add_parameters, 0.1))
    sheets += [(add, 0.1) for add in (add_barriers, add_system, add_meetings)]
    sheets += [
        (partial(add_tables, area.tables), 0.3)
        for area in (
            cases,
            uncertainty,
            experts,
            rates,
            accidents,
            leaks,
            parts,
            holes,
            functions,
            societal,
            casualties,
            options,
            fleets,
            optimisation,
        )
    ]
    return [*sheets, (add_revisions, 0.1)]
