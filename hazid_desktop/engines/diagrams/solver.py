"""Solves a `Logic` once; the diagram then answers for any probabilities. Importing this imports numba."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hazid_desktop.engines.diagrams.budget import Budget, OutOfSteps
from hazid_desktop.engines.diagrams.circuit import from_logic
from hazid_desktop.engines.diagrams.compiling import Flags, Floats
from hazid_desktop.engines.diagrams.conditionals import conditionals
from hazid_desktop.engines.diagrams.counting import count_by_order
from hazid_desktop.engines.diagrams.forest import Forest, Planting
from hazid_desktop.engines.diagrams.minimal_sets import Family, minimal_sets
from hazid_desktop.engines.diagrams.modules import split
from hazid_desktop.engines.diagrams.probability import edge_probabilities
from hazid_desktop.engines.diagrams.race import race
from hazid_desktop.engines.diagrams.ranking import most_probable
from hazid_desktop.engines.diagrams.rewriting import simplified
from hazid_desktop.engines.diagrams.trials import Schedule, schedule
from hazid_desktop.engines.diagrams.unions import Unions, build_unions
from hazid_desktop.engines.logic import Control, Logic, TooLargeError
from hazid_desktop.study.language import plural, tr

FUSSELL_VESELY_STEPS = 10_000_000
"""For the cut sets and their unions together: two or three seconds. Counted in steps, so that results repeat."""

_DEFAULT_CONTROL = Control()


@dataclass(frozen=True)
class Importance:
    """Arrays by variable. NaN where a measure is undefined."""

    birnbaum: Floats
    criticality: Floats
    fussell_vesely: Floats
    diagnosis: Floats
    raw: Floats
    rrw: Floats
    occurs: Flags
    """Whether the root's function depends on the variable."""
    note: str = ""
    """Says so if Fussell-Vesely is left out for some events."""


@dataclass(frozen=True)
class CutSets:
    count: int
    by_order: dict[int, int]
    listed: list[tuple[tuple[int, ...], float]]
    """Variables, from 1, and the product of their probabilities. The most probable first."""


class Diagram:
    def __init__(self, variables: int, forest: Forest, roots: list[int]) -> None:
        self._variables = variables
        self._forest = forest
        self._roots = roots
        self._schedule: Schedule | None = None
        self._families: dict[int, Family] = {}
        self._orders: dict[int, dict[int, int]] = {}
        self._unions: dict[int, Unions] = {}
        self._too_costly: set[tuple[int, int, bool]] = set()

    @property
    def memory_bytes(self) -> int:
        """Grows as cut sets and importance are asked for."""
        kept: list[Family | Unions] = [*self._families.values(), *self._unions.values()]
        planned = self._schedule.steps.nbytes if self._schedule else 0
        return self._forest.memory_bytes + planned + sum(item.forest.memory_bytes for item in kept)

    def probabilities(self, p: ArrayLike, q: ArrayLike | None = None) -> Floats:
        """From (variables,) to (roots,), or from (variables, trials) to (roots, trials). `q` is 1 - p."""
        p = self._checked(p, (1, 2))
        q = None if q is None else np.broadcast_to(np.asarray(q, np.float64), p.shape)
        roots = np.array(self._roots, np.int64)
        if p.ndim == 2:
            self._schedule = self._schedule or schedule(self._forest, roots)
            return self._schedule.probabilities(p, 1 - p if q is None else q)
        return edge_probabilities(self._forest, roots, p, q)

    def importance(self, root_index: int, p: ArrayLike, control: Control = _DEFAULT_CONTROL) -> Importance:
        p, root = self._checked(p, (1,)), self._roots[root_index]
        top, given, given_not, birnbaum, occurs = conditionals(self._forest, root, p, self._budget(control))
        unions = self._unions_of(root, control)
        united = np.where(occurs, math.nan, 0.0) if unions is None else unions.probabilities(p)
        note = ""
        if unions is None:
            note = tr("Fussell-Vesely is left out: this tree has too many cut sets to find it exactly.")
        elif not unions.is_complete:
            note = plural(
                int(np.isnan(united).sum()),
                "Fussell-Vesely is left out for {n} event: it is in too many cut sets to find it exactly.",
                "Fussell-Vesely is left out for {n} events: they are in too many cut sets to find it exactly.",
            )
        # A share of an impossible top is undefined.
        whole = top or math.nan
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            return Importance(
                birnbaum=birnbaum,
                criticality=np.where(occurs, birnbaum * p, 0.0) / whole,
                fussell_vesely=united / whole,
                diagnosis=p * (given / whole),
                raw=given / top,
                rrw=top / given_not,
                occurs=occurs,
                note=note,
            )

    def cut_sets(self, root_index: int, p: ArrayLike, most: int, control: Control = _DEFAULT_CONTROL) -> CutSets:
        """Negated events are dropped, and the sets then minimised."""
        p, root = self._checked(p, (1,)), self._roots[root_index]
        family = self._family(root, self._budget(control))
        if root not in self._orders:
            self._orders[root] = count_by_order(family, self._budget(control))
        by_order = dict(self._orders[root])
        return CutSets(sum(by_order.values()), by_order, most_probable(family, p, most, self._budget(control)))

    def _family(self, root: int, budget: Budget) -> Family:
        if root not in self._families:
            self._families[root] = minimal_sets(self._forest, root, budget)
        return self._families[root]

    def _unions_of(self, root: int, control: Control) -> Unions | None:
        # It is worth another try under another limit, or once the cut sets are there.
        if root not in self._unions and (root, control.memory_mb, root in self._families) not in self._too_costly:
            try:
                budget = self._budget(control, FUSSELL_VESELY_STEPS)
                self._unions[root] = build_unions(self._family(root, budget), budget)
            except (OutOfSteps, TooLargeError):
                self._too_costly.add((root, control.memory_mb, root in self._families))
        return self._unions.get(root)

    def _budget(self, control: Control, steps: float = math.inf) -> Budget:
        budget = Budget(control, self.memory_bytes, steps)
        budget.report()
        return budget

    def _checked(self, p: ArrayLike, dimensions: tuple[int, ...]) -> Floats:
        p = np.asarray(p, np.float64)
        if p.ndim not in dimensions or len(p) != self._variables:
            raise ValueError(f"probabilities of shape {p.shape} for {self._variables} variables")
        return p


def solve(logic: Logic, roots: Sequence[int], control: Control = _DEFAULT_CONTROL) -> Diagram:
    """Builds only what the roots reach. Raises `TooLargeError` at the memory limit."""
    budget = Budget(control)
    budget.report()
    circuit = simplified(from_logic(logic, roots), budget)
    modules = split(circuit)
    planting = Planting()
    solved = {circuit.true: 1}
    done, total = 0, sum(len(module.gates) for module in modules) or 1
    for module in modules:
        attempt = race(module, solved, budget, (done / total, len(module.gates) / total))
        nodes, edges = attempt.finish()
        sources = [~(leaf - 1) if leaf <= logic.variables else solved[leaf] >> 1 for leaf in attempt.order]
        solved.update(zip(module.outputs, planting.add(nodes, sources, edges, attempt.is_monotone), strict=True))
        done += len(module.gates)
    forest = planting.forest(budget)
    # Evaluation holds two numbers for each node.
    budget.require(16 * len(forest.nodes))
    return Diagram(logic.variables, forest, [solved[abs(root)] ^ (root < 0) for root in circuit.roots])
