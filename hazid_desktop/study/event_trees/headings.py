"""Reordering and deleting headings, which reshapes the branches beneath them."""

from dataclasses import replace

from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.branches import Growth, delete_branch, ends_of, graft, growth_of
from hazid_desktop.study.event_trees.graph import tree_graph
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def move_heading(edit: Edit, heading: Heading, index: int) -> None:
    """Asks the same questions in another order, so that the total of every end state stays as it is."""
    while True:
        headings = edit.study.where(Heading, "tree_id", heading.tree_id)
        at = index_of(headings, heading)
        if at == index or not 0 <= index < len(headings):
            return
        left = at if at < index else at - 1
        first, second = headings[left], headings[left + 1]
        forks = [(branch, growth_of(edit.study, branch)) for branch in _forks_at(edit.study, first)]
        edit.move(first, headings, left + 1)
        for branch, growth in forks:
            if any(limb.then.heading == second.name for limb in growth.limbs):
                _require_free_order(edit.study.get(EventTree, heading.tree_id), growth, second.name)
                graft(edit, branch, _swapped(growth, second.name))


def delete_heading(edit: Edit, heading: Heading) -> None:
    """Each of its forks gives way to the outcome that had the most sequences after it."""
    for branch, growth in [(branch, growth_of(edit.study, branch)) for branch in _forks_at(edit.study, heading)]:
        graft(edit, branch, max((limb.then for limb in growth.limbs), key=lambda then: len(ends_of(then))))
    edit.delete(heading)


def delete_outcome(edit: Edit, outcome: Outcome) -> None:
    if len(edit.study.where(Outcome, "heading_id", outcome.heading_id)) <= 2:
        raise InputError(tr("A heading needs two outcomes. Delete the heading instead."))
    for branch in edit.study.children(outcome, Branch):
        delete_branch(edit, branch)
    edit.delete(outcome)


def _forks_at(study: Study, heading: Heading) -> list[Branch]:
    graph = tree_graph(study, heading.tree_id)
    column = index_of(graph.headings, heading)
    return [branch for branch in graph.branches.values() if graph.fork_column(branch) == column]


def _require_free_order(tree: EventTree, growth: Growth, second: str) -> None:
    """A house event is set only for what follows, and a partial fork cannot be put on a path that skipped it."""
    asked = [limb.then.limbs for limb in growth.limbs if limb.then.heading == second]
    texts = (limb.probability for limbs in (growth.limbs, *asked) for limb in limbs)
    names = {"first": growth.heading, "second": second}
    if any(condition.is_setting for text in texts for condition in read_branch(text)[0]):
        raise InputError(tr("“{first}” or “{second}” sets a house event, so they cannot change places.", **names))
    if tree.is_partial and len(asked) < len(growth.limbs) and not any(limb.is_rest for limb in asked[0]):
        message = tr(
            "“{second}” cannot come before “{first}”, which skips it. Make one of its outcomes “rest”.", **names
        )
        raise InputError(message)


def _swapped(growth: Growth, second: str) -> Growth:
    """A fork whose outcomes go on to `second`, turned so that `second` is asked first."""
    asked = [limb.then.limbs for limb in growth.limbs if limb.then.heading == second]
    if len({tuple(replace(limb, then=Growth()) for limb in limbs) for limbs in asked}) > 1:
        message = tr(
            "“{second}” cannot come before “{first}”, because its probabilities depend on the answer to "
            "“{first}”. Give it the same probabilities on those paths, then move it.",
            first=growth.heading,
            second=second,
        )
        raise InputError(message)

    def after(at: int) -> Growth:
        limbs = (replace(a, then=a.then.limbs[at].then) if a.then.heading == second else a for a in growth.limbs)
        return _without_idle_fork(Growth(growth.heading, tuple(limbs)))

    return Growth(second, tuple(replace(limb, then=after(at)) for at, limb in enumerate(asked[0])))


def _without_idle_fork(growth: Growth) -> Growth:
    """Drops a finished fork whose answer makes no difference, so that moving a heading back restores the tree."""
    followers = {limb.then for limb in growth.limbs}
    is_whole = sum(limb.is_rest for limb in growth.limbs) == 1
    if is_whole and len(followers) == 1 and Growth() not in ends_of(growth):
        return followers.pop()
    return growth
