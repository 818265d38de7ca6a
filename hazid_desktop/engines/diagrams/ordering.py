"""Orders of a module's leaves. The size of a diagram hangs on its order, and no rule is best for all trees."""

from collections import Counter
from collections.abc import Callable, Iterator

import numpy as np

from hazid_desktop.engines.diagrams.compiling import Floats, Integers, kernel
from hazid_desktop.engines.diagrams.modules import Module

MOST_PAIRS = 200_000_000
"""Two rules take work in proportion to leaves times inputs. Past this, simpler ones stand in."""
MOST_RESORTED = 16
PULLS = 30


def orders(module: Module) -> Iterator[list[int]]:
    """Each is worked out only when it is asked for."""
    shape = _Shape(module)
    by_size = shape.depth_first(lambda name, _placed: -shape.size(name))
    yield by_size
    yield shape.depth_first(shape.size)
    yield shape.by_influence() if shape.is_moderate else by_size[::-1]
    yield shape.depth_first(lambda name, _placed: -shape.uses[name] - 1 + 1 / (1 + shape.size(name)))
    yield shape.pulled_together(by_size)


class _Shape:
    def __init__(self, module: Module) -> None:
        self.inputs = {name: [abs(literal) for literal in gate.inputs] for name, gate in module.gates.items()}
        self.uses = Counter(name for names in self.inputs.values() for name in names)
        self.tops = [name for name in module.outputs if name not in self.uses]
        self.leaves = [name for name in (*self.uses, *self.tops) if name not in self.inputs]
        self.is_moderate = len(self.leaves) * self.uses.total() <= MOST_PAIRS
        self._below: dict[int, int] = {}
        """A bit for each leaf under a gate."""
        self._weights: dict[int, float] = {}
        if self.is_moderate:
            self._below = {leaf: 1 << place for place, leaf in enumerate(self.leaves)}
        for name, names in self.inputs.items():
            if self.is_moderate:
                self._below[name] = 0
                for below in names:
                    self._below[name] |= self._below[below]
            else:
                self._weights[name] = sum(self._weights.get(below, 1.0) for below in names)

    def size(self, name: int, placed: int = 0) -> float:
        """The leaves under it that are not placed yet."""
        return (self._below[name] & ~placed).bit_count() if self.is_moderate else self._weights.get(name, 1.0)

    def depth_first(self, key: Callable[[int, int], float]) -> list[int]:
        """Enters first the input with the least key, which may depend on the leaves placed so far."""
        order, seen, placed = [], set(), 0
        waiting = [self.tops[::-1]]
        is_new = True
        while waiting:
            names = waiting[-1]
            if len(names) > 1 and (is_new or len(names) <= MOST_RESORTED):
                names.sort(key=lambda name: -key(name, placed))
            while names and names[-1] in seen:
                names.pop()
            is_new = False
            if not names:
                waiting.pop()
                continue
            seen.add(name := names.pop())
            if name in self.inputs:
                waiting.append([below for below in reversed(self.inputs[name]) if below not in seen])
                is_new = True
            else:
                order.append(name)
                placed |= self._below.get(name, 0)
        return order

    def by_influence(self) -> list[int]:
        """Each gate shares its weight among its inputs. The heaviest leaf is taken out, and all is weighed again."""
        starts, inputs = self._arrays()
        order = np.zeros(len(self.leaves), np.int64)
        count = len(self.leaves) + len(self.inputs)
        _take_heaviest(starts, inputs, np.zeros(count), np.ones(count, np.int64), order)
        return [self.leaves[place] for place in order.tolist()]

    def pulled_together(self, start: list[int]) -> list[int]:
        """Again and again, each gate and leaf moves to the middle of the gates that it takes part in."""
        starts, inputs = self._arrays()
        leaves, gates = len(self.leaves), np.arange(len(self.inputs))
        rank = {leaf: place for place, leaf in enumerate(start)}
        places = np.array([rank[leaf] for leaf in self.leaves] + [0] * len(gates), float)
        for gate in range(len(gates)):
            places[leaves + gate] = places[inputs[starts[gate] : starts[gate + 1]]].mean()
        groups = np.concatenate([np.repeat(gates, np.diff(starts)), gates])
        members = np.concatenate([inputs, leaves + gates])
        for _ in range(PULLS):
            middles = np.bincount(groups, places[members]) / np.bincount(groups)
            pulled = np.bincount(members, middles[groups]) / np.bincount(members)
            places = pulled.argsort(kind="stable").argsort().astype(float)
        return [self.leaves[place] for place in places[:leaves].argsort().tolist()]

    def _arrays(self) -> tuple[Integers, Integers]:
        """Where each gate's inputs start, and the inputs, numbered with the leaves first."""
        places = {name: place for place, name in enumerate((*self.leaves, *self.inputs))}
        starts = np.cumsum([0, *map(len, self.inputs.values())], dtype=np.int64)
        return starts, np.array([places[name] for names in self.inputs.values() for name in names], np.int64)


@kernel
def _take_heaviest(starts: Integers, inputs: Integers, weights: Floats, left: Integers, order: Integers) -> None:
    """`left` counts a gate's inputs that still have a leaf under them, and is 1 for a leaf until it is taken."""
    leaves, gates = len(order), len(starts) - 1
    for place in range(leaves):
        for name in range(len(weights)):
            weights[name] = 0.0
        for gate in range(gates):
            left[leaves + gate] = 0
            for link in range(starts[gate], starts[gate + 1]):
                left[leaves + gate] += left[inputs[link]] > 0
        for gate in range(gates - 1, -1, -1):
            if left[leaves + gate]:
                share = (weights[leaves + gate] or 1.0) / left[leaves + gate]
                for link in range(starts[gate], starts[gate + 1]):
                    weights[inputs[link]] += share
        best = -1
        for leaf in range(leaves):
            if left[leaf] and (best < 0 or weights[leaf] > weights[best]):
                best = leaf
        order[place], left[best] = best, 0
