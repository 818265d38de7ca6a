"""An event tree as a networkx graph of its branches."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import networkx as nx

from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.study import Study, derived


@dataclass(frozen=True)
class TreeGraph:
    graph: nx.DiGraph[int]
    """Ids of branches, with an edge from each to the branches of its fork, in the order of their outcomes."""
    forks: dict[int, list[int]]
    """The same edges as plain lists, which are quicker to walk."""
    trunk: Branch
    branches: dict[int, Branch]
    """Depth first, which is from the top of the drawing down."""
    headings: Sequence[Heading]
    outcomes: dict[int | None, Outcome]
    columns: dict[int | None, int]
    """For an outcome's id, the index of its heading; -1 for the trunk's None."""

    def fork(self, branch: Branch) -> list[Branch]:
        return [self.branches[child] for child in self.forks[branch.id]]

    def column(self, branch: Branch) -> int:
        return self.columns[branch.outcome_id]

    def fork_column(self, branch: Branch) -> int:
        """The heading at which the branch forks; one past the last where it does not."""
        child = next(iter(self.forks[branch.id]), None)
        return len(self.headings) if child is None else self.column(self.branches[child])

    def label(self, branch: Branch) -> str:
        """As in "Ignition: yes"."""
        return f"{self.headings[self.column(branch)].name}: {self.outcomes[branch.outcome_id].name}"

    def path(self, branch: Branch) -> list[Branch]:
        """From the first fork to `branch`."""
        path = []
        while branch.parent_id is not None:
            path.append(branch)
            branch = self.branches[branch.parent_id]
        return path[::-1]

    def probability_of(self, branch: Branch) -> Branch | Outcome:
        """The record whose `probability` and `is_rest` hold on this branch."""
        return branch if branch.differs else self.outcomes[branch.outcome_id]


@derived
def tree_graph(study: Study, tree_id: int) -> TreeGraph:
    headings = study.where(Heading, "tree_id", tree_id)
    outcomes: dict[int | None, Outcome] = {}
    columns: dict[int | None, int] = {None: -1}
    for column, heading in enumerate(headings):
        for outcome in study.children(heading, Outcome):
            outcomes[outcome.id], columns[outcome.id] = outcome, column
    order = {outcome_id: place for place, outcome_id in enumerate(columns)}
    trunk, *others = sorted(study.where(Branch, "tree_id", tree_id), key=lambda b: order[b.outcome_id])
    graph, depth_first, forks = _shape(trunk.id, tuple((branch.parent_id or 0, branch.id) for branch in others))
    by_id = {branch.id: branch for branch in (trunk, *others)}
    return TreeGraph(graph, forks, trunk, {key: by_id[key] for key in depth_first}, headings, outcomes, columns)


@lru_cache(maxsize=32)
def _shape(
    trunk_id: int, edges: tuple[tuple[int, int], ...]
) -> tuple[nx.DiGraph[int], list[int], dict[int, list[int]]]:
    """Kept, because most edits change a number or a name and leave the shape."""
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_node(trunk_id)
    graph.add_edges_from(edges)
    return graph, list(nx.dfs_preorder_nodes(graph, trunk_id)), nx.to_dict_of_lists(graph)


@derived
def transfer_graph(study: Study) -> nx.DiGraph[int]:
    """Ids of trees, with an edge from each to the trees that it transfers to."""
    graph: nx.DiGraph[int] = nx.DiGraph()
    for tree in study.all(EventTree):
        graph.add_node(tree.id)
        graph.add_edges_from((branch.tree_id, tree.id) for branch in study.users(tree, Branch))
    return graph


def is_initiated(study: Study, tree: EventTree) -> bool:
    """False for a tree that has no frequency of its own because transfers lead into it."""
    return bool(tree.frequency) or not any(source != tree.id for source in transfer_graph(study).pred[tree.id])
