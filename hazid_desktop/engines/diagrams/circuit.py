"""Logic in a normal form: no constant inputs, no gate twice, and OR written as a negated AND."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from operator import neg

from hazid_desktop.engines.logic import PARITY, Gate, Logic


def is_and(gate: Gate) -> bool:
    return gate.least == len(gate.inputs)


def renamed(literals: Iterable[int], names: Mapping[int, int]) -> list[int]:
    return [names.get(literal, literal) if literal > 0 else -names.get(-literal, -literal) for literal in literals]


class Circuit:
    """Literals are as in `Logic`, and a gate comes after its inputs. Each method that adds a gate gives its literal."""

    def __init__(self, variables: int) -> None:
        self.variables = variables
        self.true = variables + 1
        self.gates: dict[int, Gate] = {}
        self.roots: list[int] = []
        self._known: dict[tuple[int, tuple[int, ...]], int] = {}

    def add(self, least: int, inputs: Sequence[int]) -> int:
        if least == PARITY:
            return self._parity(inputs)
        least -= inputs.count(self.true)
        inputs = [literal for literal in inputs if abs(literal) != self.true]
        if least <= 0:
            return self.true
        if least > len(inputs):
            return -self.true
        if least == len(inputs):
            return self.all_of(inputs)
        if least == 1:
            return -self.all_of([-literal for literal in inputs])
        return self._named(least, tuple(inputs))

    def all_of(self, inputs: Iterable[int]) -> int:
        distinct = dict.fromkeys(inputs)
        distinct.pop(self.true, None)
        if -self.true in distinct or not distinct.keys().isdisjoint(map(neg, distinct)):
            return -self.true
        if len(distinct) < 2:
            return next(iter(distinct), self.true)
        return self._named(len(distinct), tuple(distinct))

    def reached(self) -> dict[int, Gate]:
        """The gates under the roots, inputs first."""
        wanted = {abs(root) for root in self.roots}
        for name, gate in reversed(self.gates.items()):
            if name in wanted:
                wanted.update(map(abs, gate.inputs))
        return {name: gate for name, gate in self.gates.items() if name in wanted}

    def uses(self, reached: Mapping[int, Gate]) -> Counter[int]:
        """How often each gate or variable is an input or a root."""
        uses = Counter(map(abs, chain.from_iterable(gate.inputs for gate in reached.values())))
        uses.update(map(abs, self.roots))
        return uses

    def _parity(self, inputs: Sequence[int]) -> int:
        flips = sum(literal < 0 for literal in inputs) + sum(abs(literal) == self.true for literal in inputs)
        odd = [name for name, count in Counter(map(abs, inputs)).items() if count % 2 and name != self.true]
        result = self._named(PARITY, tuple(odd)) if len(odd) > 1 else odd[0] if odd else -self.true
        return -result if flips % 2 else result

    def _named(self, least: int, inputs: tuple[int, ...]) -> int:
        key = least, tuple(sorted(inputs))
        name = self._known.get(key)
        if name is None:
            name = self._known[key] = self.true + 1 + len(self.gates)
            self.gates[name] = Gate(least, inputs)
        return name


def from_logic(logic: Logic, roots: Sequence[int]) -> Circuit:
    last = logic.variables + len(logic.gates)
    if not all(0 < abs(root) <= last for root in roots):
        raise ValueError("a root is no literal of the logic")
    wanted = {abs(root) for root in roots}
    for name in range(last, logic.variables, -1):
        if name in wanted:
            inputs = [abs(literal) for literal in logic.gates[name - logic.variables - 1].inputs]
            if inputs and not 0 < min(inputs) <= max(inputs) < name:
                raise ValueError(f"gate {name} refers to a literal that is not before it")
            wanted.update(inputs)
    circuit = Circuit(logic.variables)
    names: dict[int, int] = {}
    for name, gate in enumerate(logic.gates, logic.variables + 1):
        if name in wanted:
            names[name] = circuit.add(gate.least, renamed(gate.inputs, names))
    circuit.roots = renamed(roots, names)
    return circuit
