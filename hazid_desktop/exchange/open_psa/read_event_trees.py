"""Initiating events, event trees, named branches and links, as trees that transfer to each other."""

from collections import defaultdict, deque
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from hazid_desktop.exchange.open_psa.definitions import Definition, Definitions, name_of, refuse_cycle
from hazid_desktop.exchange.open_psa.read_expressions import ExpressionReader
from hazid_desktop.exchange.open_psa.read_forks import Path, find_rest, fork_records, is_whole
from hazid_desktop.exchange.open_psa.read_formulas import REFERENCES
from hazid_desktop.exchange.open_psa.read_instructions import Collected, InstructionReader
from hazid_desktop.exchange.open_psa.remarks import kept_in
from hazid_desktop.exchange.open_psa.source import Element, ModelError, counted, misplaced, only_child
from hazid_desktop.exchange.open_psa.study_names import StudyNames, wanted_name
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record

_Variant = tuple[Definition, Definition | None]
"""An event tree or a named branch, with the initiating event where its instructions test that."""


class EventTreeReader:
    def __init__(
        self,
        definitions: Definitions,
        names: StudyNames,
        instructions: InstructionReader,
        expressions: ExpressionReader,
        records: list[Record],
    ) -> None:
        self.notes: list[str] = []
        self._definitions, self._names, self._instructions = definitions, names, instructions
        self._expressions, self._records = expressions, records
        self._homes = {part: tree for tree in definitions.of["event-tree"] for part in (tree, *tree.members)}
        self._parts = {(part.kind, part.key): part for part in self._homes}
        self._sequences = {name_of(found.element): found for found in reversed(definitions.of["sequence"])}
        self._uses: dict[Definition, list[Definition]] = {}
        self._trees: dict[_Variant, EventTree] = {}
        self._waiting: deque[_Variant] = deque()
        self._states: dict[str, EndState] = {}
        self._links: dict[str, str] = {}
        """For the tree being built, what is said of the sequence that links to each other tree."""
        self._starters: dict[_Variant | None, list[_Variant]] = {}
        """The small trees that transfer into one with several initiating events."""
        self._reached: set[Definition] = set()

    def read(self) -> None:
        of = self._definitions.of
        for found in (*of["event-tree"], *of["branch"], *of["sequence"], *of["rule"]):
            self._uses[found] = self._references(found)
        started = [(found, self._tree_of(found)) for found in of["initiating-event"]]
        self._definitions.refuse_faults()
        refuse_cycle(self._uses)
        self._linked = {used for uses in self._uses.values() for used in uses}
        self._test_initiator = self._testing("test-initiating-event", across_links=True)
        self._test_forks = self._testing("test-functional-event", across_links=False)
        for sequence in of["sequence"]:
            if not any(used.kind == "event-tree" for used in self._uses[sequence]):
                self._end_state(sequence)
        starts: defaultdict[_Variant | None, list[Definition]] = defaultdict(list)
        for initiator, tree in started:
            starts[self._variant(tree, initiator) if tree else None].append(initiator)
        for variant, initiators in starts.items():
            self._start(variant, initiators)
        self._build_waiting()
        for tree in sorted(of["event-tree"], key=self._linked.__contains__):
            if tree not in self._reached and not tree.is_generated:
                self._trees[tree, None] = replace(self._tree((tree, None)), frequency="1")
                self._build_waiting()
        self._records += [*self._trees.values(), *self._states.values()]
        for found in (*of["branch"], *of["rule"]):
            if found not in self._reached and found not in self._instructions.used_rules:
                self.notes.append(tr("No path uses “{name}”, so it is not in the study.", name=found.key))

    def _start_of(self, found: Definition) -> Sequence[Element]:
        if found.kind != "event-tree":
            return found.body
        states = [part for part in found.body if part.tag == "initial-state"]
        if len(states) != 1:
            raise ModelError(found.element, tr("An event tree needs one <initial-state>."))
        return counted(states[0], list(states[0]), 1, None)

    def _references(self, found: Definition) -> list[Definition]:
        """Looks up every name, also where no path leads, and gives the trees, branches, sequences and rules."""
        used = []
        for element in (inner for part in self._start_of(found) for inner in part.iter()):
            tag = element.tag
            if tag in ("rule", "event-tree"):
                used.append(self._definitions.find(element, tag))
            elif tag in ("sequence", "branch") and found in self._homes:
                used.append(self._part(self._homes[found], element, tag))
            elif tag == "fork" and found in self._homes:
                self._part(self._homes[found], element, "functional-event", "functional-event")
            elif tag in REFERENCES or tag in ("parameter", "set-house-event", "test-initiating-event"):
                self._definitions.find(element, tag.removeprefix("set-").removeprefix("test-"))
        return [other for other in used if other]

    def _part(self, tree: Definition, reference: Element, kind: str, attribute: str = "name") -> Definition | None:
        """A tree may end in another tree's sequence."""
        name = name_of(reference, attribute)
        found = self._parts.get((kind, f"{tree.key}.{name}")) or (
            self._sequences.get(name) if kind == "sequence" else None
        )
        if found is None:
            self._definitions.report_undefined(reference, kind, name)
        return found

    def _tree_of(self, initiator: Definition) -> Definition | None:
        if "event-tree" not in initiator.element.attrib:
            return None
        tree = self._definitions.find(initiator.element, "event-tree", attribute="event-tree")
        if tree and tree.is_generated:  # It collects the frequency, and links to the tree itself.
            onward = (link for sequence in self._uses[tree] for link in self._uses[sequence])
            return next((link for link in onward if link.kind == "event-tree"), tree)
        return tree

    def _testing(self, tag: str, *, across_links: bool) -> set[Definition]:
        """What holds such a test, or leads to one."""
        users = defaultdict(list)
        for user, uses in self._uses.items():
            for used in uses:
                if across_links or used.kind != "event-tree":
                    users[used].append(user)
        waiting = [found for found in self._uses if any(True for p in self._start_of(found) for _ in p.iter(tag))]
        testing = set(waiting)
        while waiting:
            fresh = set(users[waiting.pop()]) - testing
            testing |= fresh
            waiting += fresh
        return testing

    def _variant(self, found: Definition, initiator: Definition | None) -> _Variant:
        return found, initiator if found in self._test_initiator else None

    def _tree(self, variant: _Variant) -> EventTree:
        if variant not in self._trees:
            found, key = variant[0], next(self._definitions.ids)
            self._trees[variant] = EventTree(
                id=key,
                position=float(found.id),
                name=self._names.event_trees.give(wanted_name(found), is_made_up=found in self._reached),
                unit=found.remarks.marks.get("unit", ""),
                description=found.remarks.label,
                open_psa=found.remarks.kept(),
            )
            self._reached.add(found)
            self._waiting.append(variant)
        return self._trees[variant]

    def _start(self, variant: _Variant | None, initiators: Sequence[Definition]) -> None:
        """A tree has one initiating event. Where there are several, each gets a small tree that transfers."""
        for initiator in initiators:
            marks, label = initiator.remarks.marks, initiator.remarks.label
            frequency = self._frequency(initiator)
            if variant and len(initiators) == 1:
                tree = self._tree(variant)
                is_same = wanted_name(initiator) == wanted_name(variant[0])
                name = "" if is_same else self._names.initiators.give(wanted_name(initiator))
                kept = variant[0].remarks.kept(initiator_label=label, initiator_attributes=initiator.remarks.attributes)
                self._trees[variant] = replace(tree, initiator=name, frequency=frequency, open_psa=kept)
                continue
            name = self._names.initiators.give(wanted_name(initiator))
            target_id = self._tree(variant).id if variant else None
            own = self._names.event_trees.give(name, is_made_up=True)
            self._records.append(Branch(next(self._definitions.ids), initiator.id, transfer_id=target_id))
            self._starters.setdefault(variant, []).append((initiator, None))
            self._trees[initiator, None] = EventTree(
                id=initiator.id,
                position=float(initiator.id),
                name=own,
                initiator="" if own == name else name,
                frequency=frequency,
                unit=marks.get("unit", ""),
                description=label,
                open_psa=initiator.remarks.kept(),
            )

    def _frequency(self, initiator: Definition) -> str:
        given = []
        for part in counted(initiator.element, initiator.body, 0, 1):
            given.append(only_child(part) if part.tag == "frequency" else part)
        if not given and (name := initiator.remarks.marks.get("frequency")):
            carriers = [found for found in self._definitions.of["parameter"] if found.key == name]
            if not carriers:
                self._definitions.report_undefined(initiator.element, "parameter", name)
            given = [value for found in carriers for value in counted(found.element, found.body, 1, 1)]
        text = self._expressions.text(given[0]) if given else "1"
        if given and given[0].tag in ("float", "int") and float(text) < 0:
            raise ModelError(given[0], tr("A frequency cannot be negative. Check its sign."))
        return text

    def _end_state(self, sequence: Definition) -> int | None:
        if sequence.is_generated:
            return None
        remarks = sequence.remarks
        name = remarks.marks.get("name") or name_of(sequence.element)
        if name not in self._states:
            own = self._names.end_states.give(name)
            self._states[name] = EndState(sequence.id, float(sequence.id), own, remarks.label, remarks.kept())
        elif self._states[name].id != sequence.id and sequence not in self._reached:
            self.notes.append(tr("Several trees define the sequence “{name}”. It is one end state here.", name=name))
        self._reached.add(sequence)
        return self._states[name].id

    def _build_waiting(self) -> None:
        while self._waiting:
            found, _ = variant = self._waiting.popleft()
            home, paths, self._links = self._homes[found], [], {}
            frequencies: list[str] = []
            stack = [(Path(next(self._definitions.ids)), self._start_of(found), found.element)]
            while stack:
                path, body, element = stack.pop()
                paths.append(path)
                is_start = not path.parent and found not in self._linked
                collected = Collected(frequencies=frequencies if is_start else None)
                stack += reversed(self._follow(variant, path, collected, body, element))
            self._scale(variant, frequencies)
            forks = [path.fork for path in paths if path.fork]
            for fork in forks:
                find_rest(fork)
            asked = {path.heading for path in paths}
            headings = [p for p in home.members if p.kind == "functional-event" and (found is home or p in asked)]
            self._records += fork_records(home, self._trees[variant].id, headings, paths, self._definitions.ids)
            marked = found.remarks.marks.get("forks")
            is_partial = marked == "partial" if marked else not all(map(is_whole, forks))
            kept = found.remarks.kept(**kept_in(self._trees[variant].open_psa), links=self._links)
            self._trees[variant] = replace(self._trees[variant], is_partial=is_partial, open_psa=kept)

    def _scale(self, variant: _Variant, factors: Sequence[str]) -> None:
        """Multiplies the frequency of each initiating event that starts the tree."""
        for key in self._starters.get(variant, [variant]) if factors else ():
            own = self._trees[key].frequency
            frequency = " * ".join(factors if own == "1" else [f"({own})", *factors])
            self._trees[key] = replace(self._trees[key], frequency=frequency)

    def _follow(
        self, variant: _Variant, path: Path, collected: Collected, body: Sequence[Element], element: Element
    ) -> list[tuple[Path, Sequence[Element], Element]]:
        """Fills in `path` as far as its end, or as its fork, whose paths it returns."""
        home, initiator = self._homes[variant[0]], variant[1]
        test = partial(self._test, home, initiator, path)
        while True:
            self._instructions.count_step(element)
            *instructions, end = counted(element, body, 1, None)
            if end.tag not in ("fork", "sequence", "branch"):
                raise ModelError(end, tr("A path must end in a <fork>, a <sequence> or a <branch>. Add one."))
            self._instructions.read(instructions, test, collected)
            if collected.link:
                raise ModelError(element, tr("Only a sequence can link to an event tree. Move the link into one."))
            target = None if end.tag == "fork" else self._part(home, end, end.tag)
            if target is None or target.kind == "sequence":
                break
            if target not in self._test_forks and any(part.tag == "fork" for part in target.body):
                path.transfer_id = self._tree(self._variant(target, initiator)).id
                break
            self._reached.add(target)
            body, element = target.body, target.element
        if target and target.kind == "sequence":
            self._instructions.read(target.body, test, collected)
            if collected.link:
                onward = self._tree(self._variant(collected.link, initiator))
                path.transfer_id = onward.id
                self._links[onward.name] = target.remarks.kept(name=name_of(target.element), label=target.remarks.label)
            else:
                path.end_state_id = self._end_state(target)
        path.text, path.is_rest = "; ".join(collected.parts), collected.is_rest
        return self._fork(home, path, end) if end.tag == "fork" else []

    def _fork(self, home: Definition, path: Path, fork: Element) -> list[tuple[Path, Sequence[Element], Element]]:
        heading = self._part(home, fork, "functional-event", "functional-event")
        states: dict[str, Element] = {}
        for child in counted(fork, list(fork), 1, None):
            if child.tag != "path":
                raise misplaced(child)
            if states.setdefault(state := name_of(child, "state"), child) is not child:
                raise ModelError(child, tr("This fork has the state “{name}” twice. Rename one.", name=state))
        path.fork = [Path(next(self._definitions.ids), path, heading, state) for state in states]
        return [(onward, list(child), child) for onward, child in zip(path.fork, states.values(), strict=True)]

    def _test(self, home: Definition, initiator: Definition | None, path: Path, test: Element) -> bool:
        name = name_of(test)
        if test.tag == "test-initiating-event":
            return initiator is not None and initiator.key == name
        heading = self._parts.get(("functional-event", f"{home.key}.{name}"))
        if not heading and all(name_of(other.element) != name for other in self._definitions.of["functional-event"]):
            self._definitions.report_undefined(test, "functional-event", name)
        return heading is not None and path.state_of(heading) == name_of(test, "state")
