"""The results that can be sampled: what they are called, and their values in a batch of trials."""

import math
from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.fault_tree.events import event_values, fault_under, primaries
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.likelihoods import Totals, frequency_of
from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.engines.probability import limited_frequency
from hazid_desktop.study.event_trees.graph import is_initiated
from hazid_desktop.study.event_trees.groups import group_label, groups_among
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import top_gates
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Consequence, Hazard


class TargetKind(StrEnum):
    GATE = "gate"
    END_STATE = "end state"
    GROUP = "group"
    """Of end states, in one tree."""
    TREE = "tree"
    """The sum of all its sequences."""
    CONSEQUENCE = "consequence"
    PARAMETER = "parameter"

    @property
    def label(self) -> str:
        return {
            "gate": tr("Gate"),
            "end state": tr("End state"),
            "group": tr("Group of end states"),
            "tree": tr("Event tree total"),
            "consequence": tr("Consequence"),
            "parameter": tr("Parameter"),
        }[self]


class Target(NamedTuple):
    kind: TargetKind
    record_id: int
    """For an end state or a group, the id of the event tree."""
    end_state_id: int | None = None
    group: str = ""


def usual_targets(study: Study) -> list[Target]:
    """Consequences that take their likelihood from trees, end states and groups of initiated trees, and top gates."""
    consequences = dict.fromkeys(source.consequence_id for source in study.all(LikelihoodSource))
    trees = [tree.id for tree in study.all(EventTree) if is_initiated(study, tree)]
    return [
        *(Target(TargetKind.CONSEQUENCE, key) for key in consequences),
        *(target for key in trees for target in _ends_of(study, key)),
        *(Target(TargetKind.GATE, gate.id) for gate in top_gates(study)),
    ]


def _ends_of(study: Study, tree_id: int) -> list[Target]:
    reached = tree_result(study, tree_id).counts
    return [
        *(Target(TargetKind.GROUP, tree_id, group=name) for name in groups_among(study, reached)),
        *(Target(TargetKind.END_STATE, tree_id, end) for end in reached if end),
    ]


def target_name(study: Study, target: Target) -> str:
    key = target.record_id
    if target.kind is TargetKind.GATE:
        return study.get(Event, key).name
    if target.kind is TargetKind.PARAMETER:
        return study.get(Parameter, key).name
    if target.kind is TargetKind.CONSEQUENCE:
        consequence = study.get(Consequence, key)
        return f"{study.get(Hazard, consequence.hazard_id).number} {excerpt(consequence.text)}"
    tree, state = study.get(EventTree, key), study.find(EndState, target.end_state_id)
    if target.kind is TargetKind.GROUP:
        return f"{tree.name}: {group_label(target.group)}"
    return (
        tree.name if target.kind is TargetKind.TREE else f"{tree.name}: {state.name if state else tr('No end state')}"
    )


def target_unit(study: Study, target: Target) -> str:
    if target.kind is TargetKind.CONSEQUENCE:
        return risk_matrix(study).info.likelihood_unit
    record = study.find(Parameter, target.record_id) or study.find(EventTree, target.record_id)
    return record.unit if record else ""


def target_stand_ins(study: Study, target: Target) -> frozenset[str]:
    key, values = target.record_id, point_values(study)
    if target.kind is TargetKind.GATE:
        return event_values(study).stand_ins[key]
    if target.kind is TargetKind.PARAMETER:
        return values.stand_ins[study.get(Parameter, key).name]
    if target.kind is not TargetKind.CONSEQUENCE:
        return tree_result(study, key).stand_ins
    sources = study.where(LikelihoodSource, "consequence_id", key)
    in_trees = (tree_result(study, source.tree_id).stand_ins for source in sources if source.tree_id)
    return frozenset().union(*in_trees, *(values.stand_ins_of(source.factor) for source in sources))


def target_fault(study: Study, target: Target) -> str:
    """Why it has no point value."""
    key, fault = target.record_id, ""
    if target.kind is TargetKind.GATE:
        fault = fault_under(study, primaries(study, None), key)
    elif target.kind is TargetKind.PARAMETER:
        fault = point_values(study).faults.get(study.get(Parameter, key).name, "")
    elif target.kind is TargetKind.CONSEQUENCE:
        fault = frequency_of(study, key, lambda _tree: Totals({}), point_values(study))[1]
    return fault or tr("A number in its trees is missing or wrong. Mend it there.")


def evaluate_targets(solver: Solver, study: Study, targets: Sequence[Target], values: Values) -> list[Value]:
    """A number in place of an array where a target rests on nothing that was drawn."""
    gate_ids = [target.record_id for target in targets if target.kind is TargetKind.GATE]
    gates = solver.probabilities(study, gate_ids, values) if gate_ids else {}
    factors = _Factors(values.by_name, values.faults, values.stand_ins, values.strays)

    @cache
    def totals(tree_id: int) -> Totals:
        return Totals(solver.event_tree(study, tree_id, values).totals)

    def evaluate(target: Target) -> Value:
        key = target.record_id
        if target.kind is TargetKind.GATE:
            return gates[key]
        if target.kind is TargetKind.PARAMETER:
            return values.by_name[study.get(Parameter, key).name]
        if target.kind is TargetKind.CONSEQUENCE:
            return frequency_of(study, key, totals, factors)[0]
        by_state = totals(key).by_state
        if target.kind is TargetKind.GROUP:
            return sum(by_state[end] for end in groups_among(study, by_state)[target.group])
        return sum(by_state.values()) if target.kind is TargetKind.TREE else by_state.get(target.end_state_id, math.nan)

    return [evaluate(target) for target in targets]


class _Factors(Values):
    """Reads the factors that convert a frequency, which cannot be negative."""

    def evaluate(self, text: str) -> tuple[Value, str]:
        value, fault = super().evaluate(text)
        return limited_frequency(text, value, self), fault
