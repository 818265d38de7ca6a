"""The likelihood of consequences that take it from end states."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Level, LikelihoodSource, Rating, Stage
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Consequence, Hazard

READS: tuple[type[Record], ...] = (LikelihoodSource, EventTree, EndState)

_EXPOSURES = (r"year|\byr?\b|annum|年", r"hour|\bhr?\b|時", r"\bday|日", r"month|月", r"km|キロ")


class Totals(NamedTuple):
    """Of one tree, by end state."""

    by_state: dict[int | None, Value]
    stand_ins: frozenset[str] = frozenset()
    fault: str = ""
    is_stale: bool = False


@dataclass(frozen=True)
class Computed:
    frequency: float
    """In the matrix's unit. NaN where it is not known."""
    level: Level | None
    """Without one, the workshop's judgement stands."""
    fault: str = ""
    rests_on_stand_ins: bool = False
    is_stale: bool = False
    """It is being solved again, and this is from before the latest edit."""


@derived
def trees_to_solve(study: Study) -> tuple[int, ...]:
    trees = {source.tree_id for source in study.each(LikelihoodSource) if source.tree_id}
    return tuple(key for key in sorted(trees) if tree_result(study, key).needs_solving)


def solved_totals(solver: Solver, study: Study, tree_id: int) -> Totals:
    result = solver.event_tree(study, tree_id)
    return Totals(result.totals, result.stand_ins)


@derived
def _totals(study: Study, tree_id: int) -> Totals:
    """The window's own study is supplied with solved totals from another thread. Any other solves them here."""
    supplied = study.supplied(Totals) if tree_result(study, tree_id).needs_solving else None
    if supplied is None:
        try:
            return solved_totals(Solver(), study, tree_id)
        except InputError as error:
            return Totals({}, fault=str(error))
    totals: Totals = supplied.get(tree_id) or Totals({}, is_stale=True)
    return totals


def frequency_of(
    study: Study, consequence_id: int, totals: Callable[[int], Totals], values: Values
) -> tuple[Value, str]:
    """The sum over its sources; or NaN, and what is wrong. Arrays, where `totals` and `values` hold them."""
    frequency: Value = 0.0
    for source in study.where(LikelihoodSource, "consequence_id", consequence_id):
        tree = study.find(EventTree, source.tree_id)
        if tree is None or source.end_state_id is None:
            return math.nan, tr("“{name}” was deleted. Choose another end state, or none.", name=source.name)
        found, result = totals(tree.id), tree_result(study, tree.id)
        factor, fault = values.evaluate(source.factor) if source.factor else (1.0, other_unit(study, tree))
        if source.end_state_id not in result.counts:
            fault = tr("No path ends in “{name}” any more. Choose another end state, or none.", name=source.name)
        elif not result.is_initiated:
            fault = tr("“{tree}” has no initiating frequency. Type one.", tree=tree.name)
        elif isinstance(factor, float) and factor < 0:
            fault = tr("The factor cannot be negative. Check its sign.")
        if fault := fault or found.fault:
            return math.nan, fault
        frequency = frequency + factor * found.by_state.get(source.end_state_id, math.nan)
    return frequency, ""


@derived
def computed_likelihoods(study: Study) -> dict[int, Computed]:
    """By the id of the consequence."""
    sources: defaultdict[int, list[LikelihoodSource]] = defaultdict(list)
    for source in study.all(LikelihoodSource):
        sources[source.consequence_id].append(source)
    return {key: _computed(study, key, own) for key, own in sources.items()}


def computed_text(study: Study, computed: Computed) -> str:
    """As in "2.1e-4* per ship-year: class 2"."""
    if computed.is_stale and math.isnan(computed.frequency):
        return tr("being solved…")
    if computed.level is None:
        return tr("not known")
    number = format_number(computed.frequency, study.only(StudyInfo).digits) + "*" * computed.rests_on_stand_ins
    amount = f"{number} {risk_matrix(study).info.likelihood_unit}".strip()
    return tr("{frequency}: class {code}", frequency=amount, code=computed.level.code) + "…" * computed.is_stale


def disagreeing(study: Study, consequence_id: int) -> list[Level]:
    """The current likelihoods that the workshop gave it, where they are not the computed one."""
    computed, levels = computed_likelihoods(study).get(consequence_id), risk_matrix(study).levels
    if computed is None or computed.level is None:
        return []
    ratings = (r for r in study.where(Rating, "consequence_id", consequence_id) if r.stage is Stage.CURRENT)
    judged = dict.fromkeys(levels[rating.likelihood_id] for rating in ratings if rating.likelihood_id)
    return [level for level in judged if level != computed.level]


def likelihood_note(study: Study, consequence_id: int) -> str:
    """The computed likelihood, and the workshop's where that differs. Blank where it has no source."""
    if (computed := computed_likelihoods(study).get(consequence_id)) is None:
        return ""
    text = computed_text(study, computed)
    if judged := ", ".join(level.code for level in disagreeing(study, consequence_id)):
        return tr("{computed} ⚠ workshop: {judged}", computed=text, judged=judged)
    return text


def likelihood_problems(study: Study) -> Iterator[Problem]:
    for key, computed in computed_likelihoods(study).items():
        consequence = study.get(Consequence, key)
        number = study.get(Hazard, consequence.hazard_id).number
        place = tr("Hazard {number}, “{consequence}”", number=number, consequence=excerpt(consequence.text))
        if computed.fault:
            message = tr("Its likelihood cannot be computed, so the workshop's stands. {fault}", fault=computed.fault)
            yield Problem(True, key, place, message)
        elif judged := ", ".join(level.code for level in disagreeing(study, key)):
            message = tr(
                "The workshop judged likelihood {judged}, and the trees give {computed}. Review one or the other.",
                judged=judged,
                computed=computed_text(study, computed),
            )
            yield Problem(False, key, place, message)


def follow(edit: Edit) -> None:
    study = edit.study
    for source in list(study.each(LikelihoodSource)):
        tree, state = study.find(EventTree, source.tree_id), study.find(EndState, source.end_state_id)
        if tree and state:
            edit.update(source, name=f"{tree.name}: {state.name}")


def _computed(study: Study, consequence_id: int, sources: list[LikelihoodSource]) -> Computed:
    values = point_values(study)
    frequency, fault = frequency_of(study, consequence_id, lambda key: _totals(study, key), values)
    totals = [_totals(study, source.tree_id) for source in sources if source.tree_id]
    is_stale = not fault and any(each.is_stale for each in totals)
    level = risk_matrix(study).classify(Axis.LIKELIHOOD, float(frequency))
    if level is None and not (fault or is_stale):
        lacking = tr("A number in its trees is missing or wrong. Mend it there.")
        fault = (
            lacking if math.isnan(frequency) else tr("No class of the matrix holds it. Give the classes upper bounds.")
        )
    stands_in = any(each.stand_ins for each in totals) or any(values.stand_ins_of(s.factor) for s in sources)
    return Computed(float(frequency), level, fault, stands_in, is_stale)


def other_unit(study: Study, tree: EventTree) -> str:
    """A frequency per hour must never be read on a scale per year."""
    theirs, ours = tree.unit, risk_matrix(study).info.likelihood_unit
    first, second = ([bool(re.search(word, fold(unit))) for word in _EXPOSURES] for unit in (theirs, ours))
    if not (theirs and ours) or fold(theirs) == fold(ours) or (any(first) and first == second):
        return ""
    return tr(
        "“{tree}” is {theirs}, and the matrix {ours}. Give a factor that converts it.",
        tree=tree.name,
        theirs=theirs,
        ours=ours,
    )
