"""Turns a study's gates into nameless logic, with house events folded and common-cause groups expanded."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from hazid_desktop.engines.fault_tree.events import Primaries, members_of
from hazid_desktop.engines.logic import PARITY, Gate, Logic
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import input_ids
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Kind
from hazid_desktop.study.study import Study

TRUE = 1
FALSE = -TRUE
UNKNOWN = 0
"""Stands for a formula that rests on a fault."""

Settings = frozenset[int]
"""The house events that a path has set against their own state."""

_DISJUNCTIONS = frozenset({Kind.OR, Kind.NOR, Kind.NOT})
_CONJUNCTIONS = frozenset({Kind.AND, Kind.NAND, Kind.INHIBIT})
_NEGATIONS = frozenset({Kind.NOT, Kind.NAND, Kind.NOR})


class Variable(NamedTuple):
    name: str
    event_ids: tuple[int, ...]
    """One basic event, or the members that a common cause fails together."""
    probability: Value
    complement: Value


class Extract(NamedTuple):
    logic: Logic
    roots: tuple[int, ...]
    variables: list[Variable]


class Formulas:
    """A formula is a signed number. Equal formulas get the same one, and constants never stay inside another."""

    def __init__(self, study: Study, found: Primaries, *, fold: bool) -> None:
        """With `fold`, an event whose probability is the single number 0 or 1 is a constant."""
        self._study, self._found, self._fold = study, found, fold
        self._inputs = input_ids(study)
        self._last = TRUE
        self.variables: dict[int, Variable] = {}
        self._gates: dict[tuple[int, tuple[int, ...]], int] = {}
        self._primaries: dict[int, int] = {}
        self._translated: dict[Settings, dict[int, int]] = {}

    @without_collection()
    def event(self, event_id: int, settings: Settings = frozenset()) -> int:
        if event_id in self._found.causes:
            return UNKNOWN
        done, inputs = self._translated.setdefault(settings, {}), self._inputs
        stack: list[tuple[int, Iterator[int]]] = [(0, iter([event_id]))]
        while True:
            gate_id, waiting = stack[-1]
            for key in waiting:
                if key in done:
                    continue
                if key in inputs:
                    stack.append((key, iter(inputs[key])))
                    break
                done[key] = -self._primary(key) if key in settings else self._primary(key)
            else:
                stack.pop()
                if not stack:
                    return done[event_id]
                done[gate_id] = self._gate(self._study.get(Event, gate_id), [*map(done.__getitem__, inputs[gate_id])])

    def variable(self, variable: Variable) -> int:
        if self._fold and isinstance(variable.probability, float) and isinstance(variable.complement, float):
            if variable.probability == 0:
                return FALSE
            if variable.complement == 0:
                return TRUE
        self._last += 1
        self.variables[self._last] = variable
        return self._last

    def all_of(self, formulas: Sequence[int]) -> int:
        return UNKNOWN if UNKNOWN in formulas else self._at_least(len(formulas), formulas)

    def any_of(self, formulas: Sequence[int]) -> int:
        return UNKNOWN if UNKNOWN in formulas else self._at_least(1, formulas)

    @without_collection()
    def extract(self, roots: Iterable[int]) -> Extract:
        """Only what the roots reach. None of them may be a constant or unknown."""
        roots = tuple(roots)
        needed, gates = set(map(abs, roots)), []
        for gate, number in reversed(self._gates.items()):
            if number in needed:
                needed.update(map(abs, gate[1]))
                gates.append((number, gate))
        gates.reverse()
        variables = [number for number in self.variables if number in needed]
        places = [0] * (2 * self._last + 1)  # A negative index counts from the end.
        for place, number in enumerate([*variables, *(number for number, _ in gates)], 1):
            places[number], places[-number] = place, -place
        placed = places.__getitem__
        logic = Logic(len(variables), tuple(Gate(least, tuple(map(placed, inputs))) for _, (least, inputs) in gates))
        return Extract(logic, tuple(map(placed, roots)), [self.variables[number] for number in variables])

    def _gate(self, gate: Event, inputs: list[int]) -> int:
        kind = gate.kind
        if kind in _DISJUNCTIONS:
            least = 1
        elif kind in _CONJUNCTIONS:
            least = len(inputs)
        elif kind is Kind.AT_LEAST:
            least = gate.least
        else:
            return self._odd(inputs)
        return -self._at_least(least, inputs) if kind in _NEGATIONS else self._at_least(least, inputs)

    def _at_least(self, least: int, inputs: Sequence[int]) -> int:
        if TRUE in inputs or FALSE in inputs:
            least -= inputs.count(TRUE)
            inputs = [formula for formula in inputs if abs(formula) != TRUE]
        if not 0 < least <= len(inputs):
            return TRUE if least <= 0 else FALSE
        return self._numbered(least, inputs)

    def _odd(self, inputs: list[int]) -> int:
        varying = [formula for formula in inputs if abs(formula) != TRUE]
        formula = self._numbered(PARITY, varying) if varying else FALSE
        return -formula if inputs.count(TRUE) % 2 else formula

    def _numbered(self, least: int, inputs: Sequence[int]) -> int:
        if len(inputs) == 1:
            return inputs[0]
        number = self._gates.setdefault((least, tuple(inputs)), self._last + 1)
        if number > self._last:
            self._last = number
        return number

    def _primary(self, key: int) -> int:
        if key not in self._primaries:
            event, found = self._study.get(Event, key), self._found
            if event.kind is Kind.HOUSE:
                self._primaries[key] = TRUE if event.is_true else FALSE
            elif event.group_id is None:
                variable = Variable(event.name, (key,), found.probabilities[key], found.complements[key])
                self._primaries[key] = self.variable(variable)
            else:
                self._expand(self._study.get(CommonCauseGroup, event.group_id))
        return self._primaries[key]

    def _expand(self, group: CommonCauseGroup) -> None:
        """A member fails when any of the events does that fail a set with it in."""
        members = members_of(self._study, group)
        causes: dict[int, list[int]] = {member.id: [] for member in members}
        for size, share in self._found.shares[group.id].items():
            for failed in combinations(members, size):
                name = f"[{' '.join(member.name for member in failed)}]"
                formula = self.variable(Variable(name, tuple(member.id for member in failed), share, 1 - share))
                for member in failed:
                    causes[member.id].append(formula)
        self._primaries |= {key: self.any_of(formulas) for key, formulas in causes.items()}
