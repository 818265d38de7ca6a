"""Expected losses per year: the sum over end states of frequency times loss. PLL is that of fatalities.

Give `values` that hold arrays, and the results are arrays. What cannot be known is NaN, and `loss_fault` says why.
"""

import math
import re
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.engines.probability import limited_frequency
from hazid_desktop.study.event_trees.graph import is_initiated
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.language import fold, in_any_language, tr
from hazid_desktop.study.societal.edits import basis_of, loss_text, share_of
from hazid_desktop.study.societal.records import Loss, PersonGroup, Role
from hazid_desktop.study.study import Study

MOST_DEATHS = 10_000_000

Frequencies = Mapping[int | None, Value]
"""Per year, by end state. None: paths with no end yet."""

_YEARLY = re.compile(
    r"(per |1?/ ?)?((ship|vessel|plant|site|station|reactor|unit|calendar)[- ·]?)?(years?|yr?|annum)"
    r"|1?/?(隻・?)?年|(件|回)/(隻・?)?年|(毎|1?隻?・?)年(あたり|当たり)?|(events|accidents) ?(per |/ ?)(ship[- ])?year"
)


def pll(solver: Solver, study: Study, values: Values, tree_ids: Sequence[int] | None = None) -> Value:
    """Potential loss of life, in deaths per year. `tree_ids` takes the place of the trees that count."""
    return expected_loss(study, yearly_frequencies(solver, study, values, tree_ids), values)


def yearly_frequencies(
    solver: Solver, study: Study, values: Values, tree_ids: Sequence[int] | None = None
) -> dict[int | None, Value]:
    """Of each end state, summed over the trees that count."""
    found: dict[int | None, Value] = {}
    for tree in counted_trees(study, tree_ids):
        factor = yearly_factor(study, tree, values)[0]
        for state_id, frequency in solver.event_tree(study, tree.id, values).totals.items():
            found[state_id] = found.get(state_id, 0.0) + factor * frequency
    return found


def expected_loss(study: Study, frequencies: Frequencies, values: Values, kind_id: int | None = None) -> Value:
    """Per year, of a `LossKind`; with none, of fatalities. An end state that gives no amount counts as none."""
    amounts = amounts_of(study, frequencies, values, kind_id)
    if not amounts:
        return math.nan
    unended = 0.0 * frequencies.get(None, 0.0)  # Transfers that go round hide end states, and spoil the sum.
    return sum((frequencies[key] * amount for key, amount in amounts.items()), start=unended)


def amounts_of(
    study: Study, state_ids: Iterable[int | None], values: Values, kind_id: int | None = None
) -> dict[int, Value]:
    """Of those of the end states that give one."""
    texts = {key: loss_text(study, key, kind_id) for key in state_ids if key is not None}
    return {key: read_loss(text, values, kind_id)[0] for key, text in texts.items() if text}


def loss_fault(study: Study, kind_id: int | None = None, tree_ids: Sequence[int] | None = None) -> str:
    """Why an expected loss is NaN at the point values. Ask only when it is."""
    values, trees = point_values(study), counted_trees(study, tree_ids)
    if not trees:
        return tr("No event tree counts towards the risk. Add one, or tick one under Risk and criteria.")
    for tree in trees:
        if fault := yearly_factor(study, tree, values)[1]:
            return fault
    given = [state for state in reached_states(study, tree_ids) if loss_text(study, state.id, kind_id)]
    for state in given:
        if fault := read_loss(loss_text(study, state.id, kind_id), values, kind_id)[1]:
            return tr("End state “{name}”: {fault}", name=state.name, fault=fault)
    if broken := next((tree for tree in trees if tree_result(study, tree.id).has_errors), None):
        return tr("A number in “{tree}” is missing or wrong. Mend it under Event trees.", tree=broken.name)
    if not given and kind_id is None:
        return tr("No end state has fatalities yet. Type them under Risk and criteria.")
    if not given:
        return tr("No end state has this loss yet. Type it under Risk and criteria.")
    return tr("A number in its trees is missing or wrong. Mend it there.")


def loss_stand_ins(study: Study, kind_id: int | None = None, tree_ids: Sequence[int] | None = None) -> frozenset[str]:
    trees = counted_trees(study, tree_ids)
    texts = [share_of(study, tree.id).factor for tree in trees]
    texts += [loss_text(study, state.id, kind_id) for state in reached_states(study, tree_ids)]
    in_trees = (tree_result(study, tree.id).stand_ins for tree in trees)
    return frozenset[str]().union(*in_trees, *map(point_values(study).stand_ins_of, texts))


def has_losses(study: Study) -> bool:
    return study.count(Loss) > 0


def counted_trees(study: Study, tree_ids: Sequence[int] | None = None) -> list[EventTree]:
    """A tree that only transfers reach is counted within those that reach it."""
    if tree_ids is not None:
        return [study.get(EventTree, key) for key in tree_ids]
    return [tree for tree in study.all(EventTree) if is_initiated(study, tree) and share_of(study, tree.id).counts]


def reached_states(study: Study, tree_ids: Sequence[int] | None = None) -> list[EndState]:
    reached = {key for tree in counted_trees(study, tree_ids) for key in tree_result(study, tree.id).counts}
    return [state for state in study.all(EndState) if state.id in reached]


def is_yearly(unit: str) -> bool:
    """Only what is plainly so: "per km-year" and "per 1,000 years" need a factor as much as "per hour"."""
    return bool(_YEARLY.fullmatch(fold(unit))) or fold(unit) in map(fold, in_any_language("per year"))


def yearly_factor(study: Study, tree: EventTree, values: Values) -> tuple[Value, str]:
    """What turns the tree's frequency into one per year; or NaN, and what is wrong."""
    if text := share_of(study, tree.id).factor:
        factor, fault = read_amount(text, values)
        return factor, fault and tr("Factor of “{tree}”: {fault}", tree=tree.name, fault=fault)
    if is_yearly(tree.unit):
        return 1.0, ""
    if not tree.unit:
        return math.nan, tr("“{tree}” has no unit. Give it one, or a factor that makes it per year.", tree=tree.name)
    message = tr("“{tree}” is {unit}. Give a factor that makes it per year.", tree=tree.name, unit=tree.unit)
    return math.nan, message


def read_amount(text: str, values: Values) -> tuple[Value, str]:
    """A number that cannot be negative; or NaN, and what is wrong. For wrong trials, see `Values.strays`."""
    value, fault = values.evaluate(text)
    if isinstance(value, np.ndarray):
        return limited_frequency(text, value, values), fault
    return (math.nan, tr("It cannot be negative. Check its sign.")) if value < 0 else (value, fault)


def read_loss(text: str, values: Values, kind_id: int | None = None) -> tuple[Value, str]:
    value, fault = read_amount(text, values)
    if kind_id is None and not isinstance(value, np.ndarray) and value > MOST_DEATHS:
        return math.nan, tr("That is more than {most:,} deaths in one accident. Check it.", most=MOST_DEATHS)
    return value, fault


def persons_texts(study: Study) -> list[str]:
    """The expressions whose sum is the persons on board."""
    if text := basis_of(study).persons:
        return [text]
    return [group.persons for group in study.all(PersonGroup) if group.role is not Role.PUBLIC]


def persons_on_board(study: Study, values: Values) -> tuple[Value, str]:
    """The number; or NaN, and what is wrong."""
    read = [read_amount(text, values) for text in persons_texts(study)]
    if fault := next((fault for _, fault in read if fault), ""):
        return math.nan, tr("Persons on board: {fault}", fault=fault)
    total = sum((value for value, _ in read), start=0.0)
    return (total, "") if np.any(total > 0) else (math.nan, tr("Give the number of persons on board."))
