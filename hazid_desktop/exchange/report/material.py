"""What every chapter is made from."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Protocol

from hazid_desktop.engines.checks import problems, solved_problems
from hazid_desktop.engines.event_tree import TreeResult
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.report.blocks import Block, Figure, Table
from hazid_desktop.exchange.report.tables import fitted_tables
from hazid_desktop.exchange.tree_results import Solved
from hazid_desktop.exchange.workbook.styles import Cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import FaultTree
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard

Later = Callable[[], Sequence[Figure]]
"""Makes figures once the calculation is over, on the thread that may use fonts."""
Blocks = Iterator[Block | Later]


class Illustrator(Protocol):
    """Gives the figures, which need Qt. Its methods are called on the thread that calculates."""

    def system(self) -> Later: ...
    def bow_tie(self, hazard: Hazard, solver: Solver) -> Later: ...
    def event_tree(self, tree: EventTree, result: TreeResult) -> Later: ...
    def fault_tree(self, tree: FaultTree, probabilities: dict[int, float]) -> Later: ...
    def charts(self, area: str, progress: Progress) -> list[Later]: ...


@dataclass
class Material:
    study: Study
    today: date
    solved: Solved
    illustrator: Illustrator
    memory_mb: int
    progress: Progress
    """Of the chapter in hand."""
    room: float = 0
    """The width of that chapter's page, in pixels."""
    warnings: list[str] = field(default_factory=list)
    plots: list[Block | Later] = field(default_factory=list)
    """For an upright chapter after the one in hand, where two fit on a page."""

    @property
    def digits(self) -> int:
        return self.study.only(StudyInfo).digits

    @cached_property
    def solver(self) -> Solver:
        return Solver(Control(self.memory_mb, lambda _share: self.progress(0)))

    @cached_property
    def problems(self) -> list[Problem]:
        """With those that only solving finds."""
        late = (problem for result in self.solved.trees for problem in solved_problems(result))
        return list(dict.fromkeys([*problems(self.study), *late]))

    @property
    def errors(self) -> list[str]:
        return [*(str(problem) for problem in self.problems if problem.is_error), *self.solved.warnings]

    def number(self, value: float) -> str:
        return format_number(value, self.digits)

    def table(
        self,
        caption: str,
        columns: Sequence[tuple[str, int]],
        rows: Sequence[Sequence[Cell]],
        note: str = "",
        most: int | None = None,
    ) -> list[Table]:
        return fitted_tables(FlatTable(caption, columns, rows), self.digits, self.room, note, most)
