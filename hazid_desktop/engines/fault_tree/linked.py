"""Event trees whose branches ask about fault trees. Each path is one formula, through all its transfers.

Numbers on branches are independent of everything else, so they multiply outside the formula.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, cast

import numpy as np

from hazid_desktop.engines.event_tree import TreeResult
from hazid_desktop.engines.fault_tree.formulas import TRUE, UNKNOWN, Formulas, Settings, Variable
from hazid_desktop.engines.forks import SUM_TOLERANCE, Chance, wrong_sum
from hazid_desktop.engines.logic import Control, TooLargeError
from hazid_desktop.engines.probability import clipped, rest_of
from hazid_desktop.study.event_trees.records import Branch
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import event_named
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study

MAX_BRANCHES = 200_000
"""Of one linked tree, counting a tree that it transfers to once for each different way in."""

_REPORT_EVERY = 1000


class _Step(NamedTuple):
    own: int
    """The formula of the branch alone."""
    path: int
    """With all before it."""
    settings: Settings


@dataclass(eq=False)
class _Visit:
    """One tree, entered on one condition."""

    unsolved: TreeResult
    entry: _Step
    steps: dict[int, _Step] = field(default_factory=dict)
    transfers: dict[int, "_Visit"] = field(default_factory=dict)


class LinkedPaths:
    """Gives the formulas that a linked tree needs solved, and then its result from their probabilities."""

    def __init__(self, study: Study, formulas: Formulas, first: TreeResult, control: Control) -> None:
        self._study, self._formulas = study, formulas
        self._visits = [_Visit(first, _Step(TRUE, TRUE, frozenset()))]
        known: dict[tuple[int, int, Settings], _Visit] = {}
        count = 0
        for visit in self._visits:
            for branch in self._trace(visit):
                count += 1
                if count % _REPORT_EVERY == 0:
                    control.report(0.0)
                if count > MAX_BRANCHES:
                    raise TooLargeError(_too_many(first))
                if (target := visit.unsolved.transfers.get(branch.id)) and target.is_linked:
                    step = visit.steps[branch.id]
                    if (key := (target.tree.id, step.path, step.settings)) not in known:
                        known[key] = _Visit(target, step)
                        self._visits.append(known[key])
                    visit.transfers[branch.id] = known[key]

    def roots(self) -> set[int]:
        return {formula for visit in self._visits for step in visit.steps.values() for formula in (step.own, step.path)}

    def result(self, solved: Mapping[int, Value]) -> TreeResult:
        results: dict[_Visit, TreeResult] = {}
        stack = self._visits[:1]
        while stack:
            if waiting := [target for target in stack[-1].transfers.values() if target not in results]:
                stack += waiting
            elif (visit := stack.pop()) not in results:
                results[visit] = _completed(visit, solved, results)
        return results[self._visits[0]]

    def _trace(self, visit: _Visit) -> Iterator[Branch]:
        """Fills in the steps, and yields each branch once it has its own."""
        graph, chances = visit.unsolved.graph, visit.unsolved.chances
        visit.steps[graph.trunk.id] = self._step(chances.get(graph.trunk.id, Chance(1.0)), visit.entry)
        for branch in graph.branches.values():
            before = visit.steps[branch.id]
            fork = {child.id: chances[child.id] for child in graph.fork(branch)}
            steps = {key: self._step(chance, before) for key, chance in fork.items()}
            for key, chance in fork.items():
                if chance.is_rest and chance.is_linked:
                    own = self._rest([(steps[other].own, fork[other].factor) for other in fork if other != key])
                    steps[key] = _Step(own, self._formulas.all_of([before.path, own]), before.settings)
            visit.steps |= steps
            yield branch

    def _step(self, chance: Chance, before: _Step) -> _Step:
        if isinstance(chance.factor, float) and math.isnan(chance.factor):
            return _Step(UNKNOWN, UNKNOWN, before.settings)
        settings, asked = before.settings, []
        for condition in chance.conditions:
            event = cast(Event, event_named(self._study, condition.name))
            if condition.is_setting:
                settings = settings - {event.id} if condition.is_true == event.is_true else settings | {event.id}
            else:
                formula = self._formulas.event(event.id, settings)
                asked.append(formula if condition.is_true else -formula)
        own = self._formulas.all_of(asked)
        return _Step(own, self._formulas.all_of([before.path, own]), settings)

    def _rest(self, stated: list[tuple[int, Value]]) -> int:
        """That none of the other outcomes happens. Those with one formula share out its probability by number."""
        factors: dict[int, list[Value]] = {}
        for formula, factor in stated:
            factors.setdefault(formula, []).append(factor)
        taken = []
        for formula, shared in factors.items():
            chosen = Variable("", (), clipped(sum(shared)), clipped(rest_of(shared)))
            taken.append(self._formulas.all_of([formula, self._formulas.variable(chosen)]))
        return -self._formulas.any_of(taken)


def _completed(visit: _Visit, solved: Mapping[int, Value], results: Mapping[_Visit, TreeResult]) -> TreeResult:
    unsolved, graph = visit.unsolved, visit.unsolved.graph
    result = replace(
        unsolved,
        probabilities={},
        plain_probabilities={},
        faults=dict(unsolved.faults),
        transfers=unsolved.transfers | {key: results[target] for key, target in visit.transfers.items()},
        needs_solving=False,
    )
    for key, chance in unsolved.chances.items():
        step, before = visit.steps[key], visit.steps.get(graph.branches[key].parent_id or 0, visit.entry)
        given = _conditional(solved[step.path], solved[before.path], solved[step.own]) if chance.is_linked else 1.0
        result.probabilities[key] = chance.factor * given
        result.plain_probabilities[key] = chance.factor * solved[step.own]
    for branch in graph.branches.values():
        fork = [child.id for child in graph.fork(branch)]
        chances = [unsolved.chances[key] for key in fork]
        if any(c.is_linked for c in chances) and (not result.tree.is_partial or any(c.is_rest for c in chances)):
            _check_sum(result, fork, solved[visit.steps[branch.id].path])
    result.frequencies, result.shares = _multiplied(result, is_plain=False)
    result.plain_frequencies, result.plain_shares = _multiplied(result, is_plain=True)
    result.has_errors |= bool(result.faults) or any(target.has_errors for target in result.transfers.values())
    return result


def _conditional(both: Value, before: Value, own: Value) -> Value:
    """On a path that cannot happen nothing is conditional, and the branch shows its own probability."""
    if isinstance(before, float):
        return own if before == 0 else clipped(both / before)
    with np.errstate(all="ignore"):
        return np.where(before == 0, own, clipped(both / before))


def _check_sum(result: TreeResult, fork: list[int], reached: Value) -> None:
    total = sum(result.probabilities[key] for key in fork)
    is_wrong = (np.abs(total - 1) > SUM_TOLERANCE) & (reached != 0)
    if not np.any(is_wrong):
        return
    for key in fork:
        for probabilities in (result.probabilities, result.plain_probabilities):
            probabilities[key] = np.where(is_wrong, np.nan, probabilities[key]) if np.ndim(is_wrong) else math.nan
        if not np.ndim(is_wrong):
            result.faults[key] = _overlap(float(total)) if total > 1 else wrong_sum(float(total))


def _multiplied(result: TreeResult, *, is_plain: bool) -> tuple[dict[int, Value], dict[int | None, Value]]:
    """Frequencies by leaf, and shares by end state."""
    probabilities = result.plain_probabilities if is_plain else result.probabilities
    reaching: dict[int | None, Value] = {None: 1.0}
    frequencies: dict[int, Value] = {}
    shares: dict[int | None, Value] = {}
    for key, branch in result.graph.branches.items():
        share = reaching[key] = reaching[branch.parent_id] * probabilities.get(key, 1.0)
        if key not in result.frequencies:
            continue
        frequencies[key] = result.frequency * share
        ends: Mapping[int | None, Value] = {branch.end_state_id: math.nan if branch.transfer_id else 1.0}
        if target := result.transfers.get(key):
            ends = target.plain_shares if is_plain and target.is_linked else target.shares
        for state, onward in ends.items():
            shares[state] = shares.get(state, 0.0) + share * onward
    return frequencies, shares


def _overlap(total: float) -> str:
    return tr(
        "The outcomes of this fork can happen together, and add up to {total}. Make each exclude the others.",
        total=format_number(total),
    )


def _too_many(result: TreeResult) -> str:
    return tr(
        "“{tree}” has over {most:,} branches through its transfers. Merge branches that end alike.",
        tree=result.tree.name,
        most=MAX_BRANCHES,
    )
