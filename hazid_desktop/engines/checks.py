"""Errors and gaps in a study, for the problems list and `hazid check`."""

from collections.abc import Iterator
from itertools import pairwise

from hazid_desktop.engines.accidents.checks import accidents_problems
from hazid_desktop.engines.bow_ties.checks import bow_tie_problems
from hazid_desktop.engines.cases.checks import cases_problems
from hazid_desktop.engines.casualties.checks import casualties_problems
from hazid_desktop.engines.coverage import coverage_problems
from hazid_desktop.engines.event_tree import TreeResult, tree_result
from hazid_desktop.engines.experts.checks import experts_problems
from hazid_desktop.engines.fault_tree.checks import fault_tree_problems
from hazid_desktop.engines.fleets.checks import fleets_problems
from hazid_desktop.engines.functions.checks import functions_problems
from hazid_desktop.engines.gaps import worksheet_gaps
from hazid_desktop.engines.holes.checks import holes_problems
from hazid_desktop.engines.leaks.checks import leaks_problems
from hazid_desktop.engines.likelihoods import likelihood_problems
from hazid_desktop.engines.meetings.checks import meeting_problems
from hazid_desktop.engines.optimisation.checks import optimisation_problems
from hazid_desktop.engines.options.checks import options_problems
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.parts.checks import parts_problems
from hazid_desktop.engines.rates.checks import rates_problems
from hazid_desktop.engines.scenarios.checks import scenario_problems
from hazid_desktop.engines.societal.checks import societal_problems
from hazid_desktop.engines.system.checks import system_problems
from hazid_desktop.study.event_trees.records import Branch, EventTree
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, IndexRule
from hazid_desktop.study.study import Study, derived


def problems(study: Study) -> list[Problem]:
    """Errors first."""
    found = [*_matrix(study), *worksheet_gaps(study), *likelihood_problems(study), *parameter_problems(study)]
    found += [*coverage_problems(study), *scenario_problems(study), *bow_tie_problems(study)]
    found += [*system_problems(study), *meeting_problems(study)]
    for area in (
        cases_problems,
        experts_problems,
        rates_problems,
        accidents_problems,
        leaks_problems,
        parts_problems,
        holes_problems,
        societal_problems,
        casualties_problems,
        options_problems,
        functions_problems,
        fleets_problems,
        optimisation_problems,
    ):
        found += area(study)
    found += fault_tree_problems(study)
    for tree in study.all(EventTree):
        found += tree_problems(study, tree.id)
    return sorted(found, key=lambda problem: not problem.is_error)


@derived
def tree_problems(study: Study, tree_id: int) -> list[Problem]:
    result = tree_result(study, tree_id)
    found = _errors(result)
    leaves = (result.graph.branches[key] for key in result.frequencies)
    if unended := [leaf for leaf in leaves if leaf.end_state_id is None and leaf.transfer_id is None]:
        message = plural(
            len(unended),
            "This path has no end state. Type one at its right-hand end.",
            "{n} paths have no end state, and this is the first. Type one at the right-hand end of each.",
        )
        found.append(Problem(False, unended[0].id, _place(result, unended[0]), message))
    return found


def solved_problems(first: TreeResult) -> list[Problem]:
    """The errors of a linked tree and of those that it transfers to, with the ones that only solving finds."""
    results, seen = [first], set()
    for result in results:
        for target in result.transfers.values():
            if id(target) not in seen:
                seen.add(id(target))
                results.append(target)
    return list(dict.fromkeys(problem for result in results for problem in _errors(result)))


def _errors(result: TreeResult) -> list[Problem]:
    """A fault that many paths have from one heading is listed once, at the first of them."""
    firsts: dict[tuple[int, str], Branch] = {}
    for key, fault in (*result.faults.items(), *result.end_faults.items()):
        branch = result.graph.branches[key]
        firsts.setdefault((result.graph.column(branch), fault), branch)
    return [Problem(True, branch.id, _place(result, branch), fault) for (_, fault), branch in firsts.items()]


def _place(result: TreeResult, branch: Branch) -> str:
    path = [result.graph.label(step) for step in result.graph.path(branch)] or [tr("initiating event")]
    return tr("Event tree “{tree}”, {path}", tree=result.tree.name, path=" > ".join(path))


@derived
def parameter_problems(study: Study) -> list[Problem]:
    faults = point_values(study).faults
    return [
        Problem(True, parameter.id, tr("Parameter “{name}”", name=parameter.name), faults[parameter.name])
        for parameter in study.all(Parameter)
        if parameter.name in faults
    ]


def _matrix(study: Study) -> Iterator[Problem]:
    matrix = risk_matrix(study)
    if unranked := sum(risk.rank is None for risk in matrix.cells.values()):
        message = plural(unranked, "{n} cell has no rank. Choose one.", "{n} cells have no rank. Choose one for each.")
        yield Problem(True, matrix.info.id, tr("Risk matrix"), message)
    for axis in Axis:
        levels = matrix.axis(axis)
        places = {
            level.id: tr("Risk matrix, {axis} {code}", axis=axis.label.lower(), code=level.code) for level in levels
        }
        bounds = [(level.id, level.upper_bound) for level in levels if level.upper_bound is not None]
        for (_, lower), (key, upper) in pairwise(bounds):
            if upper <= lower:
                yield Problem(True, key, places[key], tr("Its upper bound must be above that of the class before it."))
        for level in levels:
            if level.index_value is None and matrix.info.index_rule is not IndexRule.NONE:
                yield Problem(True, level.id, places[level.id], tr("It has no index. Type one."))
