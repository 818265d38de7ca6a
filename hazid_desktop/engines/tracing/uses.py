"""Where a record is used, and what rests on that in turn."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import networkx as nx

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.tracing.event_trees import totals_of
from hazid_desktop.engines.tracing.explaining import explain
from hazid_desktop.engines.tracing.lines import Figures, Line
from hazid_desktop.engines.tracing.names import name_of
from hazid_desktop.engines.tracing.origins import sets_parameters
from hazid_desktop.engines.tracing.subjects import Route, Total, as_it_is, identity
from hazid_desktop.study.bow_ties.lines import line_of
from hazid_desktop.study.bow_ties.records import (
    Barrier,
    BarrierNumber,
    BowTieTrees,
    CauseNumber,
    DegradationFactor,
    MadeBarrier,
    MadeEnd,
    MadeLine,
)
from hazid_desktop.study.event_trees.graph import transfer_graph
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Outcome
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.expressions.parser import function_name, names_in
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Input
from hazid_desktop.study.functions.records import DataPoint, Piece, UserFunction, function_holding
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record, expression_fields, references
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.scenarios.records import Scenario, ScenarioBasis, ScenarioPart, UnitGuideword
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Action, ActionUse, Cause, Consequence, Hazard, Safeguard, SafeguardUse

Use = tuple[Record, str]
"""The record that uses another, and how."""

_SHARED = (Parameter, UserFunction, Event, CommonCauseGroup, EndState, Safeguard, Action, UnitGuideword)


def can_list_uses(study: Study, record: Record | None) -> bool:
    return shared_by(study, record) is not None


def shared_by(study: Study, chosen: Record | None) -> Record | None:
    """What the question is about: for a hazard's use of a safeguard, say, the safeguard itself."""
    match record := chosen and as_it_is(study, chosen):
        case SafeguardUse() | BarrierNumber() | DegradationFactor():
            return study.get(Safeguard, record.safeguard_id)
        case Barrier():
            return shared_by(study, study.get(SafeguardUse, record.use_id))
        case ActionUse():
            return study.get(Action, record.action_id)
        case Input():
            return study.get(Event, record.event_id)
        case Total():
            return study.find(EndState, record.end_state_id)
        case Route():
            return study.find(EndState, study.get(Branch, record.leaf_ids[-1]).end_state_id)
    return record if isinstance(record, _SHARED) else None


def uses(figures: Figures, record: Record, how: str = "", above: frozenset[object] = frozenset()) -> Line:
    """`above` keeps a safeguard and its parameter, which name each other, from going round."""
    study, above = figures.study, above | {identity(record)}

    def parts() -> Iterator[Line]:
        seen = set(above)
        for user, way in users_of(study, record):
            if identity(user) not in seen:
                seen.add(identity(user))
                yield uses(figures, user, way, above)

    # A safeguard's use stands for its hazard, and a barrier for its line; the jump still lands on the safeguard.
    shown = study.get(Hazard, record.hazard_id) if isinstance(record, SafeguardUse) else record
    shown = line_of(study, record) if isinstance(record, Barrier) else shown
    line = explain(figures, shown)
    target = line.record if shown is record else record
    return replace(
        line, key=identity(record), what=name_of(study, shown), formula=how, source="", record=target, parts=parts
    )


def users_of(study: Study, record: Record) -> Iterable[Use]:
    match record:
        case EventTree():
            return _totals(record.id, tree_result(study, record.id).counts)
        case Outcome():
            return _reached(study, [branch for branch in study.children(record, Branch) if not branch.differs])
        case Branch():
            return _reached(study, [record])
        case Total():
            return _from_total(study, record)
        case Consequence():
            return [(study.get(Hazard, record.hazard_id), tr("Its rank in the register"))]
        case SafeguardUse():
            return [(barrier, tr("A barrier on this line")) for barrier in study.children(record, Barrier)]
        case ScenarioBasis():
            return [(scenario, tr("Its base values")) for scenario in study.all(Scenario)]
        case Scenario():
            followers = (study.find(Parameter, record.parameter_id), study.find(Hazard, record.hazard_id))
            return [(follower, tr("Comes from the scenario")) for follower in followers if follower]
    return _direct(study, record) if isinstance(record, _SHARED) else ()


def _direct(study: Study, record: Record) -> Iterator[Use]:
    if isinstance(record, Parameter | UserFunction | Event):
        for user, text in _named(study).get((type(record), record.name), ()):
            yield study.get(Consequence, user.consequence_id) if isinstance(user, LikelihoodSource) else user, text
    if isinstance(record, EndState):
        yield from ((total, tr("Its frequency in this tree")) for total in totals_of(study, record))
    for kind in study.kinds():
        for ref in references(kind):
            if ref.target == record.table and not (ref.field == "parameter_id" and sets_parameters(kind)):
                for user in study.where(kind, ref.field, record.id):
                    yield from _through(study, user, record)


def _through(study: Study, user: Record, used: Record) -> Iterable[Use]:
    """A record that only ties two others together gives way to the one at its far end."""
    match user:
        case Input():
            return [(study.get(Event, user.gate_id), tr("An input of this gate"))] * (user.event_id == used.id)
        case SafeguardUse():
            return [(user, tr("One of its safeguards"))]
        case ActionUse():
            return [(study.get(Hazard, user.hazard_id), tr("One of its actions"))]
        case LikelihoodSource():
            return [(study.get(Consequence, user.consequence_id), tr("Takes its likelihood from it"))]
        case ScenarioPart():
            return [(study.get(Scenario, user.scenario_id), tr("One of its guidewords"))]
        case BarrierNumber() if isinstance(used, Safeguard):
            number = study.find(Event, user.event_id) or study.find(Parameter, user.parameter_id)
            return [(number, tr("Stands for its failure in the trees"))] if number else []
        case BarrierNumber():
            return [(study.get(Safeguard, user.safeguard_id), tr("Its failure probability"))]
        case CauseNumber():
            return [(study.get(Cause, user.cause_id), tr("Its frequency"))]
        case BowTieTrees():
            return [(study.get(Hazard, user.hazard_id), tr("The top event of its bow-tie"))]
        case DegradationFactor() | Piece() | DataPoint() | MadeLine() | MadeBarrier() | MadeEnd():
            # Parts of it, and book-keeping.
            return []
        case Branch():
            return [(Route(tree_id=user.tree_id, leaf_ids=(user.id,)), tr("Ends in it"))]
        case Event():
            return [(user, tr("A member of the group"))]
    return [(user, tr("Linked to it"))]


@derived
def _named(study: Study) -> dict[tuple[type[Record], str], list[Use]]:
    """The expressions that name each parameter and function, and the conditions that name each event."""
    found: dict[tuple[type[Record], str], list[Use]] = {}
    for kind in KINDS:
        for field in expression_fields(kind):
            for record in study.all(kind):
                conditions, parts = read_branch(text := getattr(record, field))
                for condition in conditions:
                    found.setdefault((Event, condition.name), []).append((record, text))
                holder = function_holding(study, record)
                for name in (name for part in parts for name in names_in(part)):
                    if holder is None or name not in holder.argument_names:
                        named = UserFunction if function_name(name) else Parameter
                        found.setdefault((named, function_name(name) or name), []).append((holder or record, text))
    return found


def _reached(study: Study, branches: list[Branch]) -> list[Use]:
    """The totals that change with these branches of one tree, whose forks' rests change with them."""
    if not branches:
        return []
    result = tree_result(study, branches[0].tree_id)
    graph, starts = result.graph, {branch.id for branch in branches}
    for branch in branches:
        starts.update(key for key in graph.forks.get(branch.parent_id or 0, ()) if result.chances[key].is_rest)
    below = {key for layer in nx.bfs_layers(graph.graph, list(starts)) for key in layer}
    states: dict[int | None, int] = {}
    for key in result.frequencies:
        if key in below:
            states |= result.transfers[key].counts if key in result.transfers else {graph.branches[key].end_state_id: 1}
    return _totals(result.tree.id, states)


def _totals(tree_id: int, state_ids: Iterable[int | None]) -> list[Use]:
    return [(Total(tree_id=tree_id, end_state_id=key), tr("Its frequency rests on it")) for key in state_ids]


def _from_total(study: Study, total: Total) -> Iterator[Use]:
    for source in study.where(LikelihoodSource, "tree_id", total.tree_id):
        if source.end_state_id is not None and source.end_state_id == total.end_state_id:
            yield from _through(study, source, total)
    for tree_id in transfer_graph(study).pred[total.tree_id]:
        yield Total(tree_id=tree_id, end_state_id=total.end_state_id), tr("Through a transfer")
