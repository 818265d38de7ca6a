"""Where the frequencies of end states and sequences, and the probabilities of branches, come from."""

import math
from collections.abc import Iterator
from dataclasses import replace

from hazid_desktop.engines.event_tree import TreeResult, tree_result
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.tracing.lines import UNSOLVED, Figures, Line
from hazid_desktop.engines.tracing.origins import explains, line_for, origin, parameters_in, typed_here
from hazid_desktop.engines.tracing.subjects import Route, Total, stages_of
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import event_named
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.study import Study


def totals_of(study: Study, state: EndState) -> list[Total]:
    trees = (tree for tree in study.all(EventTree) if state.id in tree_result(study, tree.id).counts)
    return [Total(tree_id=tree.id, end_state_id=state.id) for tree in trees]


@explains(EventTree)
def _initiator(figures: Figures, tree: EventTree) -> Line:
    result = tree_result(figures.study, tree.id)
    if not result.is_initiated:
        return line_for(figures, tree, value=1.0, source=tr("Only transfers reach it, so its results are shares."))
    source = typed_here(tree.frequency)
    if held := result.graph.trunk.probability:
        source = f"{tr('The tree starts at this times {factor}.', factor=held)} {source}".strip()
    return line_for(
        figures,
        tree,
        formula=tree.frequency,
        value=float(result.frequency),
        unit=tree.unit,
        source=source,
        is_stand_in=bool(point_values(figures.study).stand_ins_of(tree.frequency)),
        fault=result.faults.get(result.graph.trunk.id, "") if math.isnan(result.frequency) else "",
        parts=lambda: parameters_in(figures, tree.frequency),
    )


@explains(EndState)
def _end_state(figures: Figures, state: EndState) -> Line:
    totals = totals_of(figures.study, state)
    if len(totals) == 1:
        return _total(figures, totals[0])
    source = tr("Each tree has its own total.") if totals else tr("No path ends in it.")
    return line_for(figures, state, source=source, parts=lambda: (_total(figures, total) for total in totals))


@explains(Total)
def _total(figures: Figures, total: Total) -> Line:
    result, state_id = figures.tree(total.tree_id), total.end_state_id
    leaves = (result.graph.branches[key] for key in result.frequencies)
    value = _once_solved(result, result.totals.get(state_id, 0.0))
    return line_for(
        figures,
        total,
        formula=plural(result.counts.get(state_id, 0), "One sequence", "The sum of {n} sequences"),
        value=value,
        unit=_unit(result),
        source=_unlike_plain(figures, result.plain_totals.get(state_id), value),
        is_stand_in=bool(result.stand_ins),
        record=next((leaf for leaf in leaves if leaf.end_state_id == state_id), result.tree),
        parts=lambda: (_route(figures, Route(tree_id=total.tree_id, leaf_ids=ids)) for ids in _ways(result, state_id)),
    )


def _ways(result: TreeResult, state_id: int | None) -> Iterator[tuple[int, ...]]:
    for key in result.frequencies:
        if (target := result.transfers.get(key)) is None:
            if result.graph.branches[key].end_state_id == state_id:
                yield (key,)
        elif state_id in target.counts:
            yield from ((key, *onward) for onward in _ways(target, state_id))


@explains(Route)
def _route(figures: Figures, route: Route) -> Line:
    first = figures.tree(route.tree_id)
    stages = stages_of(first, route)
    steps = [
        (result, branch)
        for result, leaf_id in stages
        for branch in (result.graph.trunk, *result.graph.path(result.graph.branches[leaf_id]))
        if branch.id in result.chances
    ]
    factors = [_initiator(figures, first.tree), *(_step(figures, result, branch) for result, branch in steps)]
    fault = stages[-1][0].end_faults.get(route.leaf_ids[-1], "")
    exact = math.prod((result.probabilities[branch.id] for result, branch in steps), start=first.frequency)
    value = math.nan if fault else _once_solved(first, exact)
    own = ((result.plain_probabilities or result.probabilities)[branch.id] for result, branch in steps)
    is_linked = any(result.chances[branch.id].is_linked for result, branch in steps)
    how = tr("Solved as one formula with its fault trees. Each factor shown is given those before it.")
    return line_for(
        figures,
        route,
        formula=" × ".join(figures.text(factor.value) for factor in factors),
        value=value,
        unit=_unit(first),
        source=f"{how} {_unlike_plain(figures, math.prod(own, start=first.frequency), value)}".strip() * is_linked,
        is_stand_in=any(factor.is_stand_in for factor in factors),
        fault=fault,
        record=first.graph.branches[route.leaf_ids[0]],
        parts=lambda: factors,
    )


@explains(Branch)
def _branch(figures: Figures, branch: Branch) -> Line:
    result = figures.tree(branch.tree_id)
    if branch.id not in result.chances:
        return _initiator(figures, result.tree)
    return replace(_step(figures, result, branch), what=line_for(figures, branch).what)


def _step(figures: Figures, result: TreeResult, branch: Branch) -> Line:
    """`result` is of the branch's tree as this path enters it."""
    graph, chance = result.graph, result.chances[branch.id]
    is_trunk = branch.parent_id is None
    text = graph.probability_of(branch).probability
    value = _once_solved(result, result.probabilities[branch.id]) if chance.is_linked else float(chance.factor)
    fork = [] if branch.parent_id is None else graph.fork(graph.branches[branch.parent_id])
    others = [other for other in fork if not result.chances[other.id].is_rest] if chance.is_rest else []

    def parts() -> Iterator[Line]:
        if chance.is_rest:
            yield from (_step(figures, result, other) for other in others)
            return
        for name in dict.fromkeys(condition.name for condition in read_branch(text)[0]):
            if event := event_named(figures.study, name):
                yield origin(figures, event)
        yield from parameters_in(figures, text)

    notes = [tr("This path's own value.") * (branch.differs and not is_trunk), "" if others else typed_here(text)]
    alone = result.plain_probabilities.get(branch.id)
    if chance.is_linked and alone is not None and _differ(alone, value):
        notes.append(tr("Given the path before it. On its own it is {value}.", value=figures.text(float(alone))))
    rest = " − ".join(["1", *(f"“{graph.outcomes[other.outcome_id].name}”" for other in others)])
    return Line(
        branch.id,
        tr("On every path of “{tree}”", tree=result.tree.name) if is_trunk else graph.label(branch),
        tr("The rest: {formula}", formula=rest) if chance.is_rest else text,
        value,
        source=" ".join(filter(None, notes)),
        is_stand_in=any(result.chances[each.id].stand_ins for each in (branch, *others)),
        fault=result.faults.get(branch.id, ""),
        record=branch,
        parts=parts,
    )


def _once_solved(result: TreeResult, value: Value) -> float | str:
    return UNSOLVED if result.needs_solving and math.isnan(value) else float(value)


def _unit(result: TreeResult) -> str:
    return result.tree.unit if result.is_initiated else tr("share of the transfer")


def _differ(plain: Value, exact: float | str) -> bool:
    return not isinstance(exact, str) and abs(float(plain) - exact) > 1e-9 * exact


def _unlike_plain(figures: Figures, plain: Value | None, exact: float | str) -> str:
    if plain is None or not _differ(plain, exact):
        return ""
    return tr(
        "Branches share events: multiplying their own probabilities would give {plain}.",
        plain=figures.text(float(plain)),
    )
