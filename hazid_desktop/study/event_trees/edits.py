"""Trees, their names, their probabilities and their ends."""

from collections.abc import Iterable

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.expressions.tokens import REST_WORDS
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.naming import require_new
from hazid_desktop.study.record import references
from hazid_desktop.study.study import Study

TRANSFER_MARK = "→"

_TRANSFER_MARKS = (TRANSFER_MARK, "->", ">", "＞")


def add_tree(edit: Edit, name: str = "") -> EventTree:
    trees = edit.study.all(EventTree)
    name = unused_name(name or tr("Event tree"), _tree_names(trees))
    tree = edit.add(EventTree(position=edit.position(trees), name=name, unit=tr("per year")))
    edit.add(Branch(tree_id=tree.id))
    return tree


def delete_tree(edit: Edit, tree: EventTree) -> None:
    """Paths that transferred to it are left open, and the problems list says so."""
    edit.delete(tree)
    drop_unused_end_states(edit)


def rename_tree(edit: Edit, tree: EventTree, name: str) -> None:
    require_new(name, _tree_names(other for other in edit.study.each(EventTree) if other.id != tree.id))
    edit.update(tree, name=name)


def set_initiator(edit: Edit, tree: EventTree, name: str) -> None:
    """Results are listed by initiating event, so no two trees may have the same."""
    others = (other.initiating_event for other in edit.study.each(EventTree) if other.id != tree.id)
    require_new(name or tree.name, others)
    edit.update(tree, initiator=name)


def rename(edit: Edit, record: Heading | Outcome | EndState, name: str) -> None:
    study = edit.study
    others: Iterable[Heading | Outcome | EndState]
    if isinstance(record, Heading):
        others = study.where(Heading, "tree_id", record.tree_id)
    elif isinstance(record, Outcome):
        others = study.where(Outcome, "heading_id", record.heading_id)
    else:
        others = study.each(EndState)
    require_new(name, (other.name for other in others if other.id != record.id))
    edit.update(record, name=name)


def outcome_of(study: Study, branch: Branch) -> Outcome:
    if branch.outcome_id is None:
        raise InputError(tr("This is the initiating event. Choose a branch of a fork."))
    return study.get(Outcome, branch.outcome_id)


def probability_text(source: Branch | Outcome) -> str:
    return tr("rest") if source.is_rest else source.probability


def is_rest(text: str) -> bool:
    return fold(text) in (*REST_WORDS, tr("rest"))


def set_outcome_probability(edit: Edit, outcome: Outcome, text: str) -> None:
    """Sets it for every path that does not differ."""
    was_rest = edit.study.get(Outcome, outcome.id).is_rest
    outcome = edit.update(outcome, **_read(text))
    others = [other for other in edit.study.where(Outcome, "heading_id", outcome.heading_id) if other != outcome]
    blank = [other for other in others if not probability_text(other)]
    if outcome.is_rest:
        for other in others:
            edit.update(other, is_rest=False)
    elif was_rest and text and len(blank) == 1:  # A number typed on "No" leaves the rest to "Yes".
        edit.update(blank[0], is_rest=True)


def set_branch_probability(edit: Edit, branch: Branch, text: str) -> None:
    """Sets it for this path, and never changes a probability that another path already has.

    The first value that an outcome is given also fills its other paths. Blank text goes back to that value.
    """
    study = edit.study
    outcome = outcome_of(study, branch)
    is_followed = any(not other.differs and other.id != branch.id for other in study.children(outcome, Branch))
    outcomes = study.where(Outcome, "heading_id", outcome.heading_id)
    is_untouched = not any(o.probability or any(b.differs for b in study.children(o, Branch)) for o in outcomes)
    if text and (not is_followed or is_untouched or not probability_text(outcome)) and not is_rest(text):
        set_outcome_probability(edit, outcome, text)
        text = ""
    elif not text and not is_followed and not study.get(Branch, branch.id).differs:
        set_outcome_probability(edit, outcome, "")
    edit.update(branch, **_read("" if text == probability_text(outcome) else text))


def use_on_every_path(edit: Edit, branch: Branch) -> None:
    """Makes the probabilities of this branch's fork those of its heading, wherever that is asked."""
    study = edit.study
    for sibling in study.where(Branch, "parent_id", branch.parent_id):
        outcome = outcome_of(study, sibling)
        if sibling.differs:
            edit.update(outcome, probability=sibling.probability, is_rest=sibling.is_rest)
        for other in study.children(outcome, Branch):
            edit.update(other, **_read(""))


def end_text(study: Study, branch: Branch) -> str:
    """How a path ends, as it is typed: an end state, or an arrow and a tree."""
    if target := study.find(EventTree, branch.transfer_id):
        return f"{TRANSFER_MARK} {target.name}"
    state = study.find(EndState, branch.end_state_id)
    return state.name if state else ""


def set_end(edit: Edit, branch: Branch, text: str) -> None:
    """Takes what `end_text` gives. A new name makes a new end state."""
    if edit.study.where(Branch, "parent_id", branch.id):
        raise InputError(tr("This branch forks. Prune it before giving it an end."))
    state, target = None, None
    mark = next((mark for mark in _TRANSFER_MARKS if text.startswith(mark)), None)
    name = fold(text.removeprefix(mark or ""))
    if mark:
        target = next((t for t in edit.study.all(EventTree) if name in (fold(t.name), fold(t.initiating_event))), None)
    if mark in (TRANSFER_MARK, "->") and target is None:
        raise InputError(
            tr("There is no tree “{name}” to transfer to. Add it first.", name=text.removeprefix(mark).strip())
        )
    if text and target is None:  # "> 10 fatalities" is an end state.
        state = end_state_named(edit, text)
    edit.update(branch, end_state_id=state.id if state else None, transfer_id=target.id if target else None)
    drop_unused_end_states(edit)


def end_state_named(edit: Edit, name: str) -> EndState:
    states = edit.study.all(EndState)
    known = next((state for state in states if fold(state.name) == fold(name)), None)
    return known or edit.add(EndState(position=edit.position(states), name=name))


def drop_unused_end_states(edit: Edit) -> None:
    """So that a slip of the keys is not suggested for ever."""
    for state in edit.study.all(EndState):
        if is_unused(edit.study, state):
            edit.delete(state)


def is_unused(study: Study, state: EndState) -> bool:
    """Nothing but its name would be lost with it: no path, loss, effect distance or likelihood refers to it."""
    fields = ((kind, ref.field) for kind in study.kinds() for ref in references(kind) if ref.target == state.table)
    return not (state.description or state.group or any(study.has(kind, field, state.id) for kind, field in fields))


def delete_end_state(edit: Edit, state: EndState) -> None:
    if edit.study.has(Branch, "end_state_id", state.id):
        raise InputError(tr("Paths end in “{name}”. Give them another end under Event trees first.", name=state.name))
    edit.delete(state)


def _read(text: str) -> dict[str, str | bool]:
    return {"probability": "" if is_rest(text) else text, "is_rest": is_rest(text)}


def _tree_names(trees: Iterable[EventTree]) -> list[str]:
    return [name for tree in trees for name in (tree.name, tree.initiator)]
