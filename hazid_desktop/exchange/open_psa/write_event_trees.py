"""Event trees as definitions: a transfer is a sequence that links, and the frequency is collected first."""

from collections.abc import Sequence
from copy import deepcopy

import networkx as nx

from hazid_desktop.engines.forks import Given
from hazid_desktop.exchange.open_psa.expression_xml import node
from hazid_desktop.exchange.open_psa.identifiers import Identifiers, Places
from hazid_desktop.exchange.open_psa.remarks import kept_in, write_remarks
from hazid_desktop.exchange.open_psa.source import Element
from hazid_desktop.exchange.open_psa.write_forks import ForkWriter
from hazid_desktop.exchange.open_psa.write_numbers import NumberWriter
from hazid_desktop.study.event_trees.graph import TreeGraph, is_initiated, transfer_graph, tree_graph
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


class EventTreeWriter:
    def __init__(self, study: Study, places: Places, forks: ForkWriter, numbers: NumberWriter, data: Element) -> None:
        self.warnings: list[str] = []
        self._study, self._places, self._forks, self._numbers, self._data = study, places, forks, numbers, data
        trees, states = study.all(EventTree), study.all(EndState)
        self._tree_names = Identifiers(tree.name for tree in trees)
        self._initiators = Identifiers(tree.initiating_event for tree in trees)
        self._sequence_names = Identifiers(state.name for state in states)
        self._names = {tree.id: self._tree_names.of(tree.name) for tree in trees}
        self._names |= {state.id: self._sequence_names.of(state.name) for state in states}
        self._undefined = {state.id: state for state in states}
        self._with_formulas: set[int] = set()
        for linked in nx.weakly_connected_components(transfer_graph(study)):
            if any(_asks_about_events(tree_graph(study, key)) for key in linked):
                self._with_formulas |= linked

    def write(self, root: Element) -> None:
        trees = self._study.all(EventTree)
        drawn = [tree for tree in trees if not self._is_bare(tree)]
        for tree in trees:
            if self._is_bare(tree):
                root.append(self._initiator(tree, "")[0])
                continue
            element, start = self._tree(tree, is_last=tree is drawn[-1])
            if is_initiated(self._study, tree):
                initiator, collected = self._initiator(tree, self._names[tree.id])
                root.append(initiator)
                if collected and transfer_graph(self._study).pred[tree.id]:
                    root.append(self._way_in(tree, initiator, collected))
                else:
                    start[:0] = collected
            root.append(element)

    def _is_bare(self, tree: EventTree) -> bool:
        """It is an initiating event and no more."""
        graph = tree_graph(self._study, tree.id)
        trunk, is_reached = graph.trunk, bool(transfer_graph(self._study).pred[tree.id])
        return not (graph.headings or tree.initiator or is_reached or trunk.probability or _end_of(trunk))

    def _initiator(self, tree: EventTree, tree_name: str) -> tuple[Element, list[Element]]:
        """With the instructions that collect its frequency, which the format has no place for."""
        name, kept = self._initiators.of(tree.initiating_event), kept_in(tree.open_psa)
        element = node("define-initiating-event", name=name)
        marks = {"name": "" if name == tree.initiating_event else tree.initiating_event}
        collected = []
        if tree.frequency != "1":
            carrier = marks["frequency"] = self._places.parameters.fresh(f"{name}-frequency")
            definition = node("define-parameter", name=carrier)
            write_remarks(definition, "", (), {"generated": "frequency"})
            definition.append(self._numbers.expression(tree.frequency))
            self._data.append(definition)
            collected = self._collect_frequency(tree, carrier) if tree_name else []
        if tree_name:
            element.set("event-tree", tree_name)
            write_remarks(element, kept.get("initiator_label", ""), kept.get("initiator_attributes", ()), marks)
        else:
            write_remarks(element, tree.description, kept.get("attributes", ()), {**marks, "unit": tree.unit})
        return element, collected

    def _collect_frequency(self, tree: EventTree, carrier: str) -> list[Element]:
        value = node("parameter", name=carrier)
        if tree.id not in self._with_formulas:
            return [node("collect-expression", value)]
        if self._numbers.value([tree.frequency]) <= 1:
            probability, marks = self._numbers.probability([tree.frequency])
            event = self._forks.generated_event(carrier, "frequency", probability if marks else value)
            return [node("collect-formula", event)]
        message = tr(
            "“{name}” has a frequency above 1, which Open-PSA cannot join to fault trees. "
            "Multiply another tool's results by the parameter “{parameter}”.",
            name=tree.initiating_event,
            parameter=carrier,
        )
        self.warnings.append(message)
        return []

    def _way_in(self, tree: EventTree, initiator: Element, collected: Sequence[Element]) -> Element:
        """A transfer into the tree must not collect its frequency, so a small tree before it does."""
        name = self._tree_names.fresh(f"{self._names[tree.id]}-start")
        initiator.set("event-tree", name)
        element, link = node("define-event-tree", name=name), self._link(tree, {})
        write_remarks(element, "", (), {"generated": "start"})
        element.extend([link, node("initial-state", *collected, node("sequence", name=link.get("name", "")))])
        return element

    def _tree(self, tree: EventTree, *, is_last: bool) -> tuple[Element, Element]:
        """With its initial state."""
        graph, name = tree_graph(self._study, tree.id), self._names[tree.id]
        element, start = node("define-event-tree", name=name), node("initial-state")
        marks = {"name": "" if name == tree.name else tree.name, "unit": tree.unit}
        marks["forks"] = "partial" if tree.is_partial else "whole"
        write_remarks(element, tree.description, kept_in(tree.open_psa).get("attributes", ()), marks)
        headings = Identifiers(heading.name for heading in graph.headings)
        element.extend([self._heading(graph, heading, headings) for heading in graph.headings])
        ends = self._define_ends(tree, graph, element, is_last=is_last)
        start.extend(self._instructions(tree, [(graph.trunk.probability, False)], [tree.name])[0])
        holders = {graph.trunk.id: start}
        # No path asks a heading twice, so its equal forks can share their generated events.
        known: dict[tuple[object, ...], list[list[Element]]] = {}
        for branch in graph.branches.values():
            holder, fork = holders.pop(branch.id), graph.fork(branch)
            if not fork:
                holder.append(node("sequence", name=ends[_end_of(branch)]))
                continue
            heading = graph.headings[graph.fork_column(branch)]
            given = [(source.probability, source.is_rest) for source in map(graph.probability_of, fork)]
            if (key := (heading.id, *given)) not in known:
                known[key] = self._instructions(tree, given, [graph.label(child) for child in fork])
            holder.append(paths := node("fork"))
            paths.set("functional-event", self._names[heading.id])
            for child, instructions in zip(fork, known[key], strict=True):
                holders[child.id] = node("path", *map(deepcopy, instructions), state=self._names[child.outcome_id or 0])
                paths.append(holders[child.id])
        element.append(start)
        return element, start

    def _instructions(self, tree: EventTree, fork: Sequence[Given], labels: Sequence[str]) -> list[list[Element]]:
        if tree.id not in self._with_formulas:
            return self._forks.with_expressions(fork)
        return self._forks.with_formulas(
            fork, labels, tr("Event tree “{tree}”, {path}", tree=tree.name, path=labels[0])
        )

    def _heading(self, graph: TreeGraph, heading: Heading, headings: Identifiers) -> Element:
        name = self._names[heading.id] = headings.of(heading.name)
        outcomes = self._study.children(heading, Outcome)
        states = Identifiers(outcome.name for outcome in outcomes)
        self._names |= {outcome.id: states.of(outcome.name) for outcome in outcomes}
        marks = {"name": "" if name == heading.name else heading.name}
        ids = {outcome.id: outcome for outcome in outcomes}
        met = dict.fromkeys(branch.outcome_id for branch in graph.branches.values() if branch.outcome_id in ids)
        if list(met) != list(ids) or any(self._names[outcome.id] != outcome.name for outcome in outcomes):
            marks |= {f"state-{self._names[outcome.id]}": outcome.name for outcome in outcomes}
        element = node("define-functional-event", name=name)
        write_remarks(element, heading.description, kept_in(heading.open_psa).get("attributes", ()), marks)
        return element

    def _define_ends(self, tree: EventTree, graph: TreeGraph, into: Element, *, is_last: bool) -> dict[int | None, str]:
        """The sequence for each end. SCRAM's sequences are model-wide, so only the first tree with one defines it."""
        used = dict.fromkeys(_end_of(branch) for branch in graph.branches.values() if not graph.fork(branch))
        names: dict[int | None, str] = {}
        for state in [state for key, state in self._undefined.items() if key in used or is_last]:
            name = self._names[self._undefined.pop(state.id).id]
            into.append(element := node("define-sequence", name=name))
            marks = {"name": "" if name == state.name else state.name}
            write_remarks(element, state.description, kept_in(state.open_psa).get("attributes", ()), marks)
        for key in used:
            if target := self._study.find(EventTree, key):
                element = self._link(target, kept_in(tree.open_psa).get("links", {}))
            elif key is None:
                element = node("define-sequence", name=self._sequence_names.fresh("no-end-state"))
                write_remarks(element, "", (), {"generated": "open"})
            else:
                names[key] = self._names[key]
                continue
            into.append(element)
            names[key] = element.get("name", "")
        return names

    def _link(self, target: EventTree, known: dict[str, str]) -> Element:
        kept = kept_in(known.get(target.name, ""))
        name = self._sequence_names.fresh(kept.get("name") or f"to-{self._names[target.id]}")
        element = node("define-sequence", name=name)
        write_remarks(element, kept.get("label", ""), kept.get("attributes", ()), {})
        element.append(node("event-tree", name=self._names[target.id]))
        return element


def _end_of(branch: Branch) -> int | None:
    return branch.transfer_id or branch.end_state_id


def _asks_about_events(graph: TreeGraph) -> bool:
    sources = (graph.probability_of(branch) if branch.parent_id else branch for branch in graph.branches.values())
    texts = {source.probability for source in sources if not source.is_rest}
    return any(not condition.is_setting for text in texts for condition in read_branch(text)[0])
