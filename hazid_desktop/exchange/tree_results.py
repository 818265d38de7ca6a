"""Which event trees are reported, and what their ends are called."""

import networkx as nx

from hazid_desktop.engines.event_tree import TreeResult, tree_result
from hazid_desktop.study.event_trees.graph import is_initiated, transfer_graph
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def initiated_results(study: Study) -> list[TreeResult]:
    """A tree that only transfers reach is part of the trees that they come from."""
    return [tree_result(study, tree.id) for tree in study.all(EventTree) if is_initiated(study, tree)]


def unreached_trees(study: Study) -> list[EventTree]:
    """Trees that only transfer to one another, and so are in no result."""
    starts = [tree.id for tree in study.each(EventTree) if is_initiated(study, tree)]
    reached = set(starts).union(*(nx.descendants(transfer_graph(study), key) for key in starts))
    return [tree for tree in study.all(EventTree) if tree.id not in reached]


def end_state_name(study: Study, end_state_id: int | None) -> str:
    state = study.find(EndState, end_state_id)
    return state.name if state else tr("(no end state)")
