"""Forking, pruning, copying and pasting branches."""

import json
from dataclasses import dataclass, replace
from typing import Any

from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.edits import drop_unused_end_states, end_state_named, outcome_of
from hazid_desktop.study.event_trees.graph import tree_graph
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.study import Study

MAX_HEADINGS = 100
"""Far beyond any real tree. It also bounds how deep the functions here call themselves."""


@dataclass(frozen=True)
class Limb:
    outcome: str
    probability: str
    is_rest: bool
    then: "Growth"


@dataclass(frozen=True)
class Growth:
    """All that follows a branch, by name: a snapshot that outlives the branch and can go into any tree."""

    heading: str = ""
    limbs: tuple[Limb, ...] = ()
    end_state: str = ""
    transfer: str = ""

    def to_json(self) -> str:
        def write(growth: Growth) -> list[Any]:
            limbs = [[limb.outcome, limb.probability, limb.is_rest, write(limb.then)] for limb in growth.limbs]
            return [growth.heading, limbs, growth.end_state, growth.transfer]

        return json.dumps(write(self))

    @classmethod
    def from_json(cls, text: str) -> "Growth":
        def read(value: Any) -> Growth:
            heading, limbs, end_state, transfer = value
            grown = tuple(Limb(str(name), str(p), bool(rest), read(then)) for name, p, rest, then in limbs)
            if grown and (not heading or len({fold(limb.outcome) for limb in grown}) < max(len(grown), 2)):
                raise ValueError("A fork needs a heading and at least two different outcomes.")
            return cls(str(heading), grown, str(end_state), str(transfer))

        try:
            return read(json.loads(text))
        except (ValueError, TypeError, RecursionError):
            raise InputError(tr("The clipboard holds no branch. Copy one first.")) from None


def add_heading(edit: Edit, tree_id: int, name: str = "", index: int | None = None, *, bare: bool = False) -> Heading:
    """A heading with the outcomes Yes and No, or with none if `bare`. Paths skip it until they fork there."""
    headings = edit.study.where(Heading, "tree_id", tree_id)
    if len(headings) >= MAX_HEADINGS:
        raise InputError(tr("A tree can have {n} headings. Go on in another through a transfer.", n=MAX_HEADINGS))
    name = unused_name(name or tr("Heading"), (heading.name for heading in headings))
    heading = edit.add(Heading(position=edit.position(headings, index), tree_id=tree_id, name=name))
    if not bare:
        edit.add(Outcome(position=1, heading_id=heading.id, name=tr("Yes")))
        edit.add(Outcome(position=2, heading_id=heading.id, name=tr("No"), is_rest=True))
    return heading


def growth_of(study: Study, branch: Branch) -> Growth:
    """Reads the records and not the graph, which an edit of many forks would otherwise rebuild for each."""
    branch = study.get(Branch, branch.id)
    children = {child.outcome_id: child for child in study.where(Branch, "parent_id", branch.id)}
    if not children:
        state, target = study.find(EndState, branch.end_state_id), study.find(EventTree, branch.transfer_id)
        return Growth(end_state=state.name if state else "", transfer=target.name if target else "")
    heading = study.get(Heading, outcome_of(study, next(iter(children.values()))).heading_id)
    limbs = []
    for outcome in study.children(heading, Outcome):
        if child := children.get(outcome.id):
            source = child if child.differs else outcome
            limbs.append(Limb(outcome.name, source.probability, source.is_rest, growth_of(study, child)))
    return Growth(heading.name, tuple(limbs))


def graft(edit: Edit, branch: Branch, growth: Growth) -> None:
    """Puts `growth` in place of what follows `branch`. Headings and outcomes that the tree lacks are added."""
    for child in edit.study.where(Branch, "parent_id", branch.id):
        edit.delete(child)
    outcome = edit.study.find(Outcome, branch.outcome_id)
    _grow(edit, branch, edit.study.get(Heading, outcome.heading_id) if outcome else None, growth)
    drop_unused_end_states(edit)


def fork(edit: Edit, branch: Branch, heading: Heading) -> Branch:
    """Asks `heading` on a path that passes it, and returns the first new branch.

    What followed goes on after every outcome, so no total changes until one of them is changed.
    """
    graph = tree_graph(edit.study, branch.tree_id)
    if not graph.column(branch) < index_of(graph.headings, heading) < graph.fork_column(branch):
        raise InputError(tr("Choose a place where the path passes under a heading without forking."))
    then = growth_of(edit.study, branch)
    outcomes = edit.study.children(heading, Outcome)
    graft(
        edit,
        branch,
        Growth(heading.name, tuple(Limb(o.name, o.probability, o.is_rest, then) for o in outcomes)),
    )
    return edit.study.where(Branch, "parent_id", branch.id)[0]


def prune(edit: Edit, branch: Branch) -> None:
    """Ends the path at `branch`. Where all that followed had one end, the path keeps that."""
    ends = set(ends_of(growth_of(edit.study, branch)))
    graft(edit, branch, ends.pop() if len(ends) == 1 else Growth())


def delete_branch(edit: Edit, branch: Branch) -> None:
    """Takes one outcome from its fork. A fork that is left with one outcome is no longer asked."""
    if branch.parent_id is None:
        raise InputError(tr("The initiating event cannot be deleted. Prune it, or delete the tree."))
    parent = edit.study.get(Branch, branch.parent_id)
    others = [other for other in edit.study.where(Branch, "parent_id", parent.id) if other.id != branch.id]
    if len(others) > 1:
        edit.delete(branch)
        drop_unused_end_states(edit)
    else:
        graft(edit, parent, growth_of(edit.study, others[0]) if others else Growth())


def add_branch(edit: Edit, beside: Branch) -> Branch:
    """One more outcome at this fork: one of the heading's that it lacks, or else a new one."""
    study = edit.study
    present = {branch.outcome_id for branch in study.where(Branch, "parent_id", beside.parent_id)}
    neighbour = outcome_of(study, beside)
    outcomes = study.where(Outcome, "heading_id", neighbour.heading_id)
    outcome = next((outcome for outcome in outcomes if outcome.id not in present), None)
    if outcome is None:
        name = unused_name(tr("Other"), (outcome.name for outcome in outcomes))
        position = edit.position_after(outcomes, neighbour)
        outcome = edit.add(Outcome(position=position, heading_id=neighbour.heading_id, name=name))
    return edit.add(Branch(tree_id=beside.tree_id, parent_id=beside.parent_id, outcome_id=outcome.id))


def duplicate_tree(edit: Edit, tree: EventTree) -> EventTree:
    study = edit.study
    trees = study.all(EventTree)
    name = unused_name(tree.name, (text for other in trees for text in (other.name, other.initiator)))
    copy = edit.add(tree, name=name, initiator="", position=edit.position_after(trees, tree))
    for heading in study.children(tree, Heading):
        heading_id = edit.add(heading, tree_id=copy.id).id
        for outcome in study.children(heading, Outcome):
            edit.add(outcome, heading_id=heading_id)
    trunk = tree_graph(study, tree.id).trunk
    graft(edit, edit.add(Branch(tree_id=copy.id, probability=trunk.probability)), growth_of(study, trunk))
    return copy


def ends_of(growth: Growth) -> list[Growth]:
    return [end for limb in growth.limbs for end in ends_of(limb.then)] or [growth]


def _grow(edit: Edit, branch: Branch, previous: Heading | None, growth: Growth) -> None:
    study = edit.study
    state = end_state_named(edit, growth.end_state) if growth.end_state and not growth.limbs else None
    targets = [] if state or growth.limbs or not growth.transfer else study.where(EventTree, "name", growth.transfer)
    edit.update(branch, end_state_id=state.id if state else None, transfer_id=targets[0].id if targets else None)
    if not growth.limbs:
        return
    heading = _heading_after(edit, branch.tree_id, previous, growth)
    for limb in growth.limbs:
        outcomes = study.children(heading, Outcome)
        wanted = Outcome(heading_id=heading.id, name=limb.outcome, probability=limb.probability, is_rest=limb.is_rest)
        outcome = next((outcome for outcome in outcomes if fold(outcome.name) == fold(limb.outcome)), None)
        outcome = outcome or edit.add(wanted, position=edit.position(outcomes))
        child = Branch(tree_id=branch.tree_id, parent_id=branch.id, outcome_id=outcome.id)
        if (outcome.probability, outcome.is_rest) != (limb.probability, limb.is_rest):
            child = replace(child, probability=limb.probability, is_rest=limb.is_rest)
        _grow(edit, edit.add(child), heading, limb.then)


def _heading_after(edit: Edit, tree_id: int, previous: Heading | None, growth: Growth) -> Heading:
    headings = edit.study.where(Heading, "tree_id", tree_id)
    first = index_of(headings, previous) + 1 if previous else 0
    names = [fold(heading.name) for heading in headings]
    if fold(growth.heading) not in names:
        later = _headings_in(growth)
        index = next((at for at in range(first, len(names)) if names[at] in later), None)
        return add_heading(edit, tree_id, growth.heading, index, bare=True)
    if (at := names.index(fold(growth.heading))) < first:
        message = tr("“{heading}” comes before this place. Paste on a branch further left.", heading=growth.heading)
        raise InputError(message)
    return headings[at]


def _headings_in(growth: Growth) -> set[str]:
    return {fold(growth.heading)}.union(*(_headings_in(limb.then) for limb in growth.limbs))
