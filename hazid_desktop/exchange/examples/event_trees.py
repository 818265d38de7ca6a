"""An example's event trees."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.branches import add_heading, fork
from hazid_desktop.study.event_trees.edits import add_tree, set_branch_probability, set_end, set_outcome_probability
from hazid_desktop.study.event_trees.groups import set_group
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome

_SKIPPED = "-"


def add_event_trees(edit: Edit, data: Table) -> None:
    """All trees exist before any has paths, so that a path can transfer to a later one."""
    trees = [(add_tree(edit, given["name"]), given) for given in data.get("event_tree", ())]
    for tree, given in trees:
        edit.update(tree, **without(given, "name", "headings", "paths"))
        _add_paths(edit, tree, [_add_heading(edit, tree, heading) for heading in given["headings"]], given["paths"])
    for group, names in data.get("end_state_groups", {}).items():
        for name in names:
            (state,) = edit.study.where(EndState, "name", name)
            set_group(edit, state, group)


def _add_heading(edit: Edit, tree: EventTree, given: Table) -> Heading:
    heading = add_heading(edit, tree.id, given["name"], bare=True)
    for position, (name, probability) in enumerate(given["outcomes"].items()):
        outcome = edit.add(Outcome(position=float(position), heading_id=heading.id, name=name))
        set_outcome_probability(edit, outcome, probability)
    return edit.update(heading, description=given.get("description", ""))


def _add_paths(edit: Edit, tree: EventTree, headings: list[Heading], paths: list[list[str]]) -> None:
    """A path is an outcome for each heading, then its end. "No = p" gives that one branch its own probability."""
    study = edit.study
    (trunk,) = study.children(tree, Branch)
    differing: list[tuple[Branch, str]] = []
    for *answers, end in paths:
        branch = trunk
        for heading, answer in zip(headings, answers, strict=True):
            if answer == _SKIPPED:
                continue
            if not study.where(Branch, "parent_id", branch.id):
                fork(edit, branch, heading)
            name, _, probability = answer.partition(" = ")
            outcome_id = {outcome.name: outcome.id for outcome in study.children(heading, Outcome)}[name]
            branch = {child.outcome_id: child for child in study.where(Branch, "parent_id", branch.id)}[outcome_id]
            if probability:
                differing.append((branch, probability))
        set_end(edit, branch, end)
    for branch, probability in differing:
        set_branch_probability(edit, branch, probability)
