"""Errors and gaps. Those that only solving finds stand beside the results."""

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.societal import losses
from hazid_desktop.engines.societal.readings import (
    LIMITS,
    METHOD_FIELDS,
    criterion,
    death_shares,
    field_labels,
    given_groups,
)
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.language import tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.societal.edits import basis_of, criteria_of, loss_text, share_of
from hazid_desktop.study.societal.records import BorderMethod, Loss, LossKind, PersonGroup, Shape
from hazid_desktop.study.study import Study


def societal_problems(study: Study) -> list[Problem]:
    found, values, place = [], point_values(study), tr("Risk and criteria")
    for loss in study.all(Loss):
        if fault := losses.read_loss(loss.amount, values, loss.kind_id)[1]:
            kind, state = study.find(LossKind, loss.kind_id), study.get(EndState, loss.end_state_id)
            where = tr("{loss} of “{name}”", loss=kind.name if kind else tr("Fatalities"), name=state.name)
            found.append(Problem(True, loss.id, where, fault))
    if first := next(iter(study.all(Loss)), None):
        for tree in losses.counted_trees(study):
            if fault := losses.yearly_factor(study, tree, values)[1]:
                found.append(Problem(True, share_of(study, tree.id).id or first.id, place, fault))
    if (basis := basis_of(study)).persons and (fault := losses.persons_on_board(study, values)[1]):
        found.append(Problem(True, basis.id, place, fault))
    elif fault := death_shares(study)[1]:
        found.append(Problem(True, study.all(PersonGroup)[0].id, place, fault))
    criteria = criteria_of(study)
    for field in (*LIMITS, *METHOD_FIELDS.get(criteria.method, ())):
        if fault := criterion(study, field).fault:
            found.append(Problem(True, criteria.id, tr("Criteria, {field}", field=field_labels()[field]), fault))
    if criteria.method is BorderMethod.KANEKO and criteria.shape is Shape.GIVEN and (fault := given_groups(study)[1]):
        found.append(Problem(True, criteria.id, place, fault))
    return found + societal_gaps(study)


def societal_gaps(study: Study) -> list[Problem]:
    """What PLL leaves out. There are none until some end state has fatalities."""
    if not (given := study.where(Loss, "kind_id", None)):
        return []
    found = []
    if blank := [state.name for state in losses.reached_states(study) if not loss_text(study, state.id)]:
        names = ", ".join(tr("“{name}”", name=name) for name in blank)
        message = tr("None are given for {names}, so none are counted. Type a number, or 0.", names=names)
        found.append(Problem(False, given[0].id, tr("Fatalities"), message))
    for tree in losses.counted_trees(study):
        if None in tree_result(study, tree.id).counts:
            message = tr("Paths of “{tree}” have no end state, so no deaths are counted there.", tree=tree.name)
            found.append(Problem(False, given[0].id, tr("Fatalities"), message))
    return found
