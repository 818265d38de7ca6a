"""A trace is a tree of lines, each of which makes those beneath it only when asked."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from hazid_desktop.engines.event_tree import TreeResult, tree_result
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Input
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study, derived

UNSOLVED = "…"


@dataclass(frozen=True)
class Line:
    key: object
    """Tells it from its siblings, before and after an edit."""
    what: str
    formula: str = ""
    value: float | str = ""
    """A number, a class or rank in words, or `UNSOLVED`."""
    unit: str = ""
    source: str = ""
    is_stand_in: bool = False
    """It is a stand-in, or rests on one."""
    fault: str = ""
    colour: str | None = None
    record: Record | None = None
    """Where to go to see or change it."""
    parts: Callable[[], Iterable["Line"]] = tuple


@dataclass(frozen=True)
class Solved:
    version: object = None
    gates: dict[int, float] = field(default_factory=dict)
    trees: dict[int, TreeResult] = field(default_factory=dict)


@derived
def version(study: Study) -> object:
    """Another object whenever a solved value could be another."""
    for kind in (Parameter, Event, Input, CommonCauseGroup, EventTree, Heading, Outcome, Branch):
        study.count(kind)
    return object()


class Figures:
    """Gives lines their values without solving anything, and notes what is left to solve."""

    def __init__(self, study: Study, solved: Solved | None = None) -> None:
        self.study = study
        self._version = version(study)
        self._solved = solved if solved and solved.version is self._version else Solved()
        self.gate_ids: set[int] = set()
        self.tree_ids: set[int] = set()

    @property
    def is_complete(self) -> bool:
        return self.gate_ids <= self._solved.gates.keys() and self.tree_ids <= self._solved.trees.keys()

    def gate(self, gate_id: int) -> float | str:
        self.gate_ids.add(gate_id)
        return self._solved.gates.get(gate_id, UNSOLVED)

    def tree(self, tree_id: int) -> TreeResult:
        """It `needs_solving` until that is done."""
        result = tree_result(self.study, tree_id)
        if result.needs_solving:
            self.tree_ids.add(tree_id)
        return self._solved.trees.get(tree_id, result)

    def text(self, value: float | str) -> str:
        return value if isinstance(value, str) else format_number(value, self.study.only(StudyInfo).digits)

    def work(self) -> Callable[[Solver, Study], Solved]:
        """Solves all that was asked for so far, on a snapshot of the study as it is."""
        gate_ids, tree_ids, known, now = sorted(self.gate_ids), sorted(self.tree_ids), self._solved, self._version

        def solve(solver: Solver, study: Study) -> Solved:
            gates = solver.probabilities(study, [key for key in gate_ids if key not in known.gates])
            trees = {key: solver.event_tree(study, key) for key in tree_ids if key not in known.trees}
            return Solved(now, known.gates | {key: float(value) for key, value in gates.items()}, known.trees | trees)

        return solve
