"""Finished diagrams, one for each module, end to end in one array."""

from dataclasses import dataclass

import numpy as np

from hazid_desktop.engines.diagrams.budget import Budget
from hazid_desktop.engines.diagrams.compiling import Integers, Words


@dataclass(frozen=True)
class Forest:
    nodes: Words
    """Rows (level, low, high). Levels and edges count within their module, whose first node is its terminal."""
    node_starts: Integers
    """By module, with the total at the end. Inner modules come first."""
    sources: Integers
    """What each level tests: the row of an inner module's top, or ~index of a variable."""
    source_starts: Integers
    monotone: frozenset[int]
    """Modules whose outputs' plain edges are known never to turn false as a level turns true."""

    @property
    def memory_bytes(self) -> int:
        return self.nodes.nbytes + self.node_starts.nbytes + self.sources.nbytes + self.source_starts.nbytes

    def nodes_of(self, module: int) -> Words:
        return self.nodes[self.node_starts[module] : self.node_starts[module + 1]]

    def sources_of(self, module: int) -> Integers:
        return self.sources[self.source_starts[module] : self.source_starts[module + 1]]

    def module_of(self, row: int) -> int:
        return int(self.node_starts.searchsorted(row, "right")) - 1


class Planting:
    """A forest in the making. Its row 0 is a terminal, for the constants."""

    def __init__(self) -> None:
        self._nodes = [np.zeros((1, 3), np.uint32)]
        self._node_starts = [0, 1]
        self._sources: list[int] = []
        self._source_starts = [0, 0]
        self._monotone: set[int] = set()

    def add(self, nodes: Words, sources: list[int], edges: Words, is_monotone: bool = False) -> list[int]:
        """Gives the module's edges as edges of the forest."""
        if is_monotone:
            self._monotone.add(len(self._nodes))
        start = self._node_starts[-1]
        self._nodes.append(nodes)
        self._node_starts.append(start + len(nodes))
        self._sources += sources
        self._source_starts.append(len(self._sources))
        return [edge if edge < 2 else edge + 2 * start for edge in edges.tolist()]

    def forest(self, budget: Budget) -> Forest:
        budget.require(12 * self._node_starts[-1])
        nodes = np.concatenate(self._nodes)
        self._nodes.clear()
        return Forest(
            nodes,
            np.array(self._node_starts, np.int64),
            np.array(self._sources, np.int64),
            np.array(self._source_starts, np.int64),
            frozenset(self._monotone),
        )
