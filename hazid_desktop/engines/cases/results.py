"""Every headline result of a study, in the base and in each case."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.likelihoods import Totals, frequency_of, solved_totals
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.cases.edits import study_in_case
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.event_trees.graph import is_initiated
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.fault_trees.graph import top_gates
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Consequence, Hazard

Key = tuple[int, ...]
"""The id of a tree, a gate or a consequence; for an end state, those of its tree and itself."""


class Result(NamedTuple):
    key: Key
    kind: str
    name: str
    unit: str
    value: float
    stand_ins: frozenset[str]


@dataclass(frozen=True)
class Comparison:
    cases: tuple[Case, ...]
    base: dict[Key, Result]
    by_case: dict[int, dict[Key, Result]]

    def of(self, key: Key, case_id: int | None) -> Result:
        """None is the base. The value is NaN for a case that was added since."""
        if case_id is None:
            return self.base[key]
        return self.by_case.get(case_id, {}).get(key) or self.base[key]._replace(value=math.nan)

    def ratio(self, key: Key, case_id: int) -> float:
        """To the base. NaN where that is zero."""
        base = self.base[key].value
        return self.of(key, case_id).value / base if base else math.nan


def compare_cases(study: Study, solver: Solver, progress: Callable[[float], None]) -> Comparison:
    cases, control = tuple(study.all(Case)), solver.control

    def solved(at: int, variant: Study) -> dict[Key, Result]:
        solver.control = replace(control, report=lambda share: progress((at + share) / (len(cases) + 1)))
        return {result.key: result for result in headline_results(variant, solver)}

    try:
        base = solved(0, study)
        by_case = {case.id: solved(at, study_in_case(study, case.id)) for at, case in enumerate(cases, 1)}
    finally:
        solver.control = control
    return Comparison(cases, base, by_case)


def headline_results(study: Study, solver: Solver) -> Iterator[Result]:
    """End states and totals of the event trees, top gates, and the register's computed likelihoods."""
    totals: dict[int, Totals] = {}
    for tree in study.all(EventTree):
        solver.control.report(0.0)
        found = totals[tree.id] = solved_totals(solver, study, tree.id)
        if not is_initiated(study, tree):
            continue
        for state in study.all(EndState):
            if state.id in found.by_state:
                name = f"{state.name} ({tree.name})" if study.count(EventTree) > 1 else state.name
                value = float(found.by_state[state.id])
                yield Result((tree.id, state.id), tr("End state"), name, tree.unit, value, found.stand_ins)
        name, total = tr("Total of {tree}", tree=tree.name), math.fsum(map(float, found.by_state.values()))
        yield Result((tree.id,), tr("Tree total"), name, tree.unit, total, found.stand_ins)
    tops = top_gates(study)
    probabilities = solver.probabilities(study, [gate.id for gate in tops])
    for gate in tops:
        stand_ins = event_values(study).stand_ins[gate.id]
        yield Result((gate.id,), tr("Top gate"), gate.name, "", float(probabilities[gate.id]), stand_ins)
    yield from _likelihoods(study, totals)


def _likelihoods(study: Study, totals: dict[int, Totals]) -> Iterator[Result]:
    values, unit = point_values(study), risk_matrix(study).info.likelihood_unit
    for key in dict.fromkeys(source.consequence_id for source in study.all(LikelihoodSource)):
        consequence, sources = study.get(Consequence, key), study.where(LikelihoodSource, "consequence_id", key)
        number = study.get(Hazard, consequence.hazard_id).number
        name = tr("Hazard {number}, “{consequence}”", number=number, consequence=excerpt(consequence.text))
        stand_ins = frozenset[str]().union(
            *(totals[source.tree_id].stand_ins for source in sources if source.tree_id),
            *(values.stand_ins_of(source.factor) for source in sources),
        )
        frequency, _ = frequency_of(study, key, totals.__getitem__, values)
        yield Result((key,), tr("Register likelihood"), name, unit, float(frequency), stand_ins)
