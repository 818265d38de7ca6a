"""Losses of end states, the basis of the risk, and its criteria."""

from typing import Any

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.societal.records import (
    Criteria,
    KanekoGroup,
    Loss,
    LossKind,
    PersonGroup,
    RiskBasis,
    Role,
    TreeShare,
)
from hazid_desktop.study.study import Study


def loss_of(study: Study, state_id: int | None, kind_id: int | None = None) -> Loss | None:
    """With no kind, its fatalities."""
    return next((loss for loss in study.where(Loss, "end_state_id", state_id) if loss.kind_id == kind_id), None)


def loss_text(study: Study, state_id: int | None, kind_id: int | None = None) -> str:
    return loss.amount if (loss := loss_of(study, state_id, kind_id)) else ""


def set_loss(edit: Edit, state: EndState, text: str, kind_id: int | None = None) -> None:
    """With no kind, its fatalities. Blank text takes the loss away."""
    loss = loss_of(edit.study, state.id, kind_id)
    if text:
        edit.update(loss or edit.add(Loss(end_state_id=state.id, kind_id=kind_id)), amount=text)
    elif loss:
        edit.delete(loss)


def add_loss_kind(edit: Edit, after: LossKind | None = None) -> LossKind:
    others = edit.study.all(LossKind)
    name = unused_name(tr("Loss"), (other.name for other in others))
    return edit.add(LossKind(position=edit.position_after(others, after), name=name))


def add_group(edit: Edit, after: PersonGroup | None = None) -> PersonGroup:
    """Of the first role that has no group yet."""
    others = edit.study.all(PersonGroup)
    role = next((role for role in Role if all(other.role is not role for other in others)), Role.CREW)
    name = unused_name(role.label, (other.name for other in others))
    return edit.add(PersonGroup(position=edit.position_after(others, after), name=name, role=role))


def add_kaneko_group(edit: Edit, after: KanekoGroup | None = None) -> KanekoGroup:
    return edit.add(KanekoGroup(position=edit.position_after(edit.study.all(KanekoGroup), after)))


def share_of(study: Study, tree_id: int) -> TreeShare:
    return next(iter(study.where(TreeShare, "tree_id", tree_id)), TreeShare(tree_id=tree_id))


def set_share(edit: Edit, tree: EventTree, **changes: Any) -> None:
    share = share_of(edit.study, tree.id)
    edit.update(share if share.id else edit.add(share), **changes)


def basis_of(study: Study) -> RiskBasis:
    return next(iter(study.each(RiskBasis)), RiskBasis())


def set_persons(edit: Edit, text: str) -> None:
    basis = basis_of(edit.study)
    edit.update(basis if basis.id else edit.add(basis), persons=text)


def criteria_of(study: Study) -> Criteria:
    return next(iter(study.each(Criteria)), Criteria())


def set_criteria(edit: Edit, **changes: Any) -> None:
    criteria = criteria_of(edit.study)
    edit.update(criteria if criteria.id else edit.add(criteria), **changes)
