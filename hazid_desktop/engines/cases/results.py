"""Every headline result of a study, in the base and in each case."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from hazid_desktop.engines.checks import solved_problems
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.uncertainty.targets import (
    Target,
    TargetKind,
    evaluate_targets,
    target_fault,
    target_name,
    target_stand_ins,
    target_unit,
    usual_targets,
)
from hazid_desktop.study.cases.edits import study_in_case
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.study import Study


class Result(NamedTuple):
    target: Target
    name: str
    unit: str
    value: float
    stand_ins: frozenset[str]
    fault: str


@dataclass(frozen=True)
class Comparison:
    cases: tuple[Case, ...]
    base: dict[Target, Result]
    by_case: dict[int, dict[Target, Result]]

    def of(self, target: Target, case_id: int | None) -> Result:
        """None is the base. The value is NaN for a case that was added since."""
        if case_id is None:
            return self.base[target]
        return self.by_case.get(case_id, {}).get(target) or self.base[target]._replace(value=math.nan)

    def ratio(self, target: Target, case_id: int) -> float:
        """To the base. NaN where that is zero."""
        base = self.base[target].value
        return self.of(target, case_id).value / base if base else math.nan


def compare_cases(study: Study, solver: Solver, progress: Callable[[float], None]) -> Comparison:
    cases, control, targets = tuple(study.all(Case)), solver.control, headline_targets(study)

    def solved(at: int, variant: Study) -> dict[Target, Result]:
        solver.control = replace(control, report=lambda share: progress((at + share) / (len(cases) + 1)))
        solver.control.report(0.0)
        return {result.target: result for result in point_results(variant, solver, targets)}

    try:
        base = solved(0, study)
        by_case = {case.id: solved(at, study_in_case(study, case.id)) for at, case in enumerate(cases, 1)}
    finally:
        solver.control = control
    return Comparison(cases, base, by_case)


def headline_targets(study: Study) -> list[Target]:
    """The usual ones, with each event tree's total after its end states."""
    usual, targets = usual_targets(study), []
    lasts = {target.record_id: target for target in usual if target.kind is TargetKind.END_STATE}
    for target in usual:
        targets.append(target)
        if lasts.get(target.record_id) == target:
            targets.append(Target(TargetKind.TREE, target.record_id))
    return targets


def point_results(study: Study, solver: Solver, targets: Sequence[Target]) -> Iterator[Result]:
    for target, value in zip(targets, evaluate_targets(solver, study, targets, point_values(study)), strict=True):
        name = target_name(study, target)
        name = tr("{tree}: total", tree=name) if target.kind is TargetKind.TREE else name
        fault = _fault(study, solver, target) if math.isnan(value) else ""
        yield Result(target, name, target_unit(study, target), float(value), target_stand_ins(study, target), fault)


def _fault(study: Study, solver: Solver, target: Target) -> str:
    """A tree's own page shows only the base, so what a case breaks there must be named here."""
    sources = study.where(LikelihoodSource, "consequence_id", target.record_id)
    trees = (key for key in (target.record_id, *(s.tree_id for s in sources)) if key and study.find(EventTree, key))
    problems = [problem for key in trees for problem in solved_problems(solver.event_tree(study, key))]
    return str(problems[0]) if problems else target_fault(study, target)
