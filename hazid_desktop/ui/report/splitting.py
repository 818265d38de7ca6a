"""Cuts a tree of any kind into numbered parts that each fit a page."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import networkx as nx


@dataclass(frozen=True)
class Twig:
    key: int
    children: Sequence["Twig"] = ()
    is_cut: bool = False
    """What lies under it is in another part."""

    def walk(self) -> Iterator["Twig"]:
        """Each before its children."""
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass(eq=False)
class Part:
    top: Twig
    first: int = 0
    """How many of the top's children are in earlier parts, where they are too many for one."""
    number: int = 0
    sources: list[int] = field(default_factory=list)
    """The numbers of the parts that lead here."""
    targets: dict[int, int] = field(default_factory=dict)
    """The numbers of the parts that this leads to, by the key of the cut twig; by the top's, for its other children."""


def split(
    roots: Sequence[int], children: Mapping[int, Sequence[int]], fits: Callable[[Twig], bool], widest: int
) -> list[Part]:
    """In reading order. `widest` bare children must fit. A node with several parents is drawn once, as a part.

    From the leaves up, a node that does not fit sheds its largest children (after Kundu and Misra), so parts are full.
    """
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_nodes_from(roots)
    graph.add_edges_from((key, child) for key, below in children.items() for child in below)
    uses = Counter(child for below in children.values() for child in below)
    twigs: dict[int, Twig] = {}
    parts: dict[int, list[Part]] = {}

    def cut(twig: Twig) -> Twig:
        parts.setdefault(twig.key, [Part(twig)])
        return Twig(twig.key, is_cut=True)

    def pruned(key: int, below: Sequence[int]) -> Twig:
        kept = [twigs[child] for child in below]
        while any(twig.children for twig in kept) and not fits(Twig(key, kept)):
            largest = max(range(len(kept)), key=lambda at: len([*kept[at].walk()]))
            kept[largest] = cut(kept[largest])
        return Twig(key, kept)

    for key in nx.dfs_postorder_nodes(graph):
        below = children.get(key, ())
        if len(below) > widest:
            parts[key] = [Part(pruned(key, below[at : at + widest]), at) for at in range(0, len(below), widest)]
            twigs[key] = Twig(key, is_cut=True)
        else:
            twig = pruned(key, below)
            twigs[key] = cut(twig) if key in roots or (below and uses[key] > 1) else twig
    return _connected(roots, parts)


def _connected(roots: Sequence[int], parts: Mapping[int, list[Part]]) -> list[Part]:
    onward = {
        part: [parts[twig.key][0] for twig in part.top.walk() if twig.is_cut] + run[at + 1 : at + 2]
        for run in parts.values()
        for at, part in enumerate(run)
    }
    ordered: list[Part] = []
    waiting = [parts[root][0] for root in reversed(roots)]
    while waiting:
        if not (part := waiting.pop()).number:
            ordered.append(part)
            part.number = len(ordered)
            waiting += reversed(onward[part])
    for part in ordered:
        for target in dict.fromkeys(onward[part]):
            part.targets[target.top.key] = target.number
            target.sources.append(part.number)
    return ordered
