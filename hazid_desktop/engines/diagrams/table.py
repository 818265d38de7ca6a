"""The nodes of one diagram while it is built: growth, collection of garbage, and the memory that they take."""

from collections.abc import Callable

import numpy as np

from hazid_desktop.engines.diagrams import operations
from hazid_desktop.engines.diagrams.budget import SLICE, Budget
from hazid_desktop.engines.diagrams.compiling import Integers, Words
from hazid_desktop.engines.diagrams.operations import DEPTH, DONE, HIGH, LEVEL, LOW, NEXT, STEPS, USED

Operation = Callable[[Words, Words, Words, Words, Integers, Words, Words], None]

NODE_BYTES = 16
MOST_NODES = 1 << 30
MOST_CACHED = 1 << 24
MOST_TURNOVER = 8
"""Steps for each entry of the cache, after which the table grows even if it has room for more nodes."""


def _index_sizes(capacity: int) -> tuple[int, int]:
    """Of the hash buckets and of the cache; powers of two."""
    buckets = 1 << (capacity.bit_length() - 1)
    return buckets, min(MOST_CACHED, buckets if buckets <= 1 << 16 else buckets // 2)


def _size(capacity: int) -> int:
    buckets, cached = _index_sizes(capacity)
    return NODE_BYTES * capacity + 4 * buckets + 16 * cached


class Table:
    """Node `level + 1` is the variable of that level, until garbage is collected."""

    def __init__(self, levels: int, budget: Budget) -> None:
        self.budget = budget
        self.size = 0
        self.steps = 0
        """Taken so far."""
        self.state = np.zeros(operations.STATE_SIZE, np.int64)
        self.stack = np.empty((levels + 1, operations.FRAME_SIZE), np.uint32)
        self.nodes = np.zeros((levels + 1, 4), np.uint32)
        self.nodes[0, LEVEL] = operations.TERMINAL_LEVEL
        self.nodes[1:, LEVEL] = np.arange(levels)
        self.nodes[1:, HIGH] = 1
        self.state[USED] = levels + 1
        self._resize(16 << levels.bit_length())

    @property
    def used(self) -> int:
        return int(self.state[USED])

    @property
    def done(self) -> int:
        """Rows of the program."""
        return int(self.state[DONE])

    @property
    def is_full(self) -> bool:
        return bool(self.state[USED] + self.state[DEPTH] + 1 >= len(self.nodes))

    def advance(self, operation: Operation, program: Words, results: Words, steps: int = SLICE) -> None:
        self.state[STEPS] = steps
        operation(self.nodes, self.buckets, self.cache, self.stack, self.state, program, results)
        taken = steps - int(self.state[STEPS])
        self.steps += taken
        self.budget.spend(taken)
        # Work that makes few nodes needs a cache too: without one it can take exponential time.
        if len(self.cache) < MOST_CACHED and self.steps > MOST_TURNOVER * len(self.cache):
            self.grow()

    def run(self, operation: Operation, program: Words, results: Words) -> None:
        """A whole program, keeping every node."""
        self.state[DONE] = self.state[DEPTH] = 0
        while self.done < len(program):
            if self.is_full and not self.grow():
                raise self.budget.refusal()
            self.advance(operation, program, results)

    def grow(self) -> bool:
        """False if the memory limit leaves no room worth having."""
        now = len(self.nodes)
        room = self.budget.free + self.size
        for eighths in (32, 16, 14, 12, 10) if now < 1 << 18 else (16, 14, 12, 10):
            capacity = now * eighths // 8
            # The nodes exist twice while they are copied.
            if capacity <= MOST_NODES and max(_size(capacity), 2 * NODE_BYTES * now) <= room:
                self._resize(capacity)
                return True
        return False

    def collect(self, edges: Words) -> Words:
        """Keeps only what the edges reach, and gives their new values. The row in progress starts again."""
        edges = self._pack(edges)
        self.state[DEPTH] = 0
        self._index()
        return edges

    def finish(self, edges: Words) -> tuple[Words, Words]:
        """Rows (level, low, high) of what the edges reach, and the new edges. The table is released."""
        self._drop_index()
        edges = self._pack(edges)
        size = 12 * self.used
        if size + NODE_BYTES * len(self.nodes) > self.budget.free + self.size:
            raise self.budget.refusal()
        nodes = self.nodes[: self.used, :NEXT].copy()
        self.release()
        self.budget.take(size)
        return nodes, edges

    def release(self) -> None:
        self._drop_index()
        self.nodes = self.cache
        self.budget.held -= self.size
        self.size = 0

    def _pack(self, edges: Words) -> Words:
        nodes, spans = self.nodes, list(self.budget.slices(1, self.used))
        nodes[: self.used, NEXT] = 0
        nodes[edges >> 1, NEXT] = 1
        for start, stop in reversed(spans):
            operations.mark(nodes, start, stop)
            self.budget.report()
        nodes[0, LOW:] = 0
        used = 1
        for start, stop in spans:
            used = operations.pack(nodes, start, stop, used)
            self.budget.report()
        self.state[USED] = used
        moved: Words = nodes[edges >> 1, NEXT] | (edges & 1)
        return moved

    def _resize(self, capacity: int) -> None:
        self.budget.take(_size(capacity) - self.size)
        self.size = _size(capacity)
        self._drop_index()
        nodes = np.empty((capacity, 4), np.uint32)
        for start, stop in self.budget.slices(0, self.used):
            nodes[start:stop] = self.nodes[start:stop]
        self.nodes = nodes
        self._index()

    def _drop_index(self) -> None:
        self.buckets: Words = np.empty(0, np.uint32)
        self.cache: Words = np.empty((0, 4), np.uint32)

    def _index(self) -> None:
        self._drop_index()
        buckets, cached = _index_sizes(len(self.nodes))
        self.buckets = np.zeros(buckets, np.uint32)
        self.cache = np.zeros((cached, 4), np.uint32)
        for start, stop in self.budget.slices(1, self.used):
            operations.link(self.nodes, self.buckets, start, stop)
