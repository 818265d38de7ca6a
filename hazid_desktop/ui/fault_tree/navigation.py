"""Which part of which fault tree is on show, and where the cursor is in it."""

from collections.abc import Hashable, Iterable

import networkx as nx

from hazid_desktop.study.fault_trees.graph import fault_graph, tops_of, uses_of
from hazid_desktop.study.fault_trees.records import Event, FaultTree, Input
from hazid_desktop.study.study import Study, derived
from hazid_desktop.ui.fault_tree.layout import FaultLayout, Key, Place, collapsed_at_first


@derived
def _homes(study: Study) -> int:
    """With the graph, all that the tops and the layout rest on. A change of number leaves it."""
    return hash(frozenset((event.id, event.tree_id, event.kind) for event in study.each(Event)))


class Viewpoint:
    def __init__(self, study: Study) -> None:
        self._study = study
        self.tree_id = 0
        self.root_id: int | None = None
        """The gate that was stepped into. Otherwise all the tree's tops are drawn."""
        self.key: Key = (None, 0)
        self.collapsed: set[int] = set()
        self.trail: list[tuple[int, int | None, Key, set[int]]] = []
        """The views to step back to."""
        self.layout = FaultLayout(study, 0, (), ())
        self._laid_out: Hashable = None
        self._tops: tuple[Hashable, tuple[int, ...]] = None, ()

    @property
    def tree(self) -> FaultTree | None:
        return self._study.find(FaultTree, self.tree_id)

    @property
    def place(self) -> Place | None:
        return self.layout.by_key.get(self.key)

    @property
    def event(self) -> Event | None:
        return self._study.find(Event, self.key[1]) if self.place else None

    @property
    def use(self) -> Input | None:
        return self._study.find(Input, self.key[0])

    @property
    def top(self) -> Event | None:
        """The top of the drawing above the cursor."""
        place = self.place
        while place and place.parent:
            place = place.parent
        return self._study.find(Event, place.event_id) if place else None

    def turn_to(self, tree_id: int, root_id: int | None = None) -> None:
        self.tree_id, self.root_id, self.key = tree_id, root_id, (None, 0)
        self.collapsed = collapsed_at_first(self._study, tree_id, self._roots())
        self.refresh()

    def step_into(self, gate: Event) -> None:
        self.trail.append((self.tree_id, self.root_id, self.key, self.collapsed))
        self.turn_to(gate.tree_id or self.tree_id, gate.id)

    def step_back(self) -> None:
        self.tree_id, self.root_id, self.key, self.collapsed = self.trail.pop()
        self.refresh()

    def refresh(self) -> None:
        """Follows the study. Where the cursor's event is gone, it goes to the nearest gate above that is left."""
        study, former = self._study, self.place
        if self.tree is None and (trees := study.all(FaultTree)):
            self.trail.clear()
            self.turn_to(trees[0].id)
        roots = self._roots()
        if (
            basis := (fault_graph(study), _homes(study), self.tree_id, roots, frozenset(self.collapsed))
        ) != self._laid_out:
            self.layout, self._laid_out = FaultLayout(study, self.tree_id, roots, self.collapsed), basis
        if self.place is None and (same := self.layout.place_of(self.key[1])):
            self.key = same.key
        while self.place is None and self.layout.tops:
            former = former.parent if former else None
            self.key = (former or self.layout.tops[0]).key

    def go_to(self, event: Event, use: Input | None = None) -> None:
        """In this view if the event lies under it, and otherwise in a tree that has it."""
        gate = self._study.get(Event, use.gate_id) if use else None
        if not self.open_down_to([(gate or event).id]):
            users = (self._study.get(Event, other.gate_id).tree_id for other in uses_of(self._study, event))
            home = gate.tree_id if gate else event.tree_id if event.kind.is_gate else next(users, event.tree_id)
            if home is None:
                return
            self.trail.clear()
            self.turn_to(home)
            self.open_down_to([(gate or event).id])
        if gate:
            self.collapsed.discard(gate.id)
            self.refresh()
        place = self.layout.by_key.get((use.id if use else None, event.id)) or self.layout.place_of(event.id)
        self.key = place.key if place else self.key

    def open_down_to(self, event_ids: Iterable[int]) -> bool:
        """Expands what hides these events. False where none of them lies in this view."""
        study, graph, roots = self._study, fault_graph(self._study), self._roots()

        def is_opened_here(gate_id: int, _input_id: int) -> bool:
            return gate_id in roots or study.get(Event, gate_id).tree_id == self.tree_id

        here = nx.subgraph_view(graph, filter_edge=is_opened_here)
        parents = {key: parent for root in reversed(roots) if root in graph for parent, key in nx.bfs_edges(here, root)}
        found = [key for key in event_ids if key in parents or key in roots]
        drawn = {place.event_id for place in self.layout.places}
        for key in found:
            while key in parents and key not in drawn:
                key = parents[key]
                self.collapsed.discard(key)
        self.refresh()
        return bool(found)

    def _roots(self) -> tuple[int, ...]:
        root, tree = self._study.find(Event, self.root_id), self.tree
        if root and root.tree_id == self.tree_id:
            return (root.id,)
        if (basis := (fault_graph(self._study), _homes(self._study), self.tree_id)) != self._tops[0]:
            self._tops = basis, tuple(top.id for top in tops_of(self._study, tree)) if tree else ()
        return self._tops[1]
