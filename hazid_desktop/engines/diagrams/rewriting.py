"""Rewrites that keep every root's function and make its diagram cheaper to build."""

from collections import defaultdict

from hazid_desktop.engines.diagrams.budget import Budget
from hazid_desktop.engines.diagrams.circuit import Circuit, is_and, renamed

MOST_ROUNDS = 6
LEAST_CHANGE = 0.005
"""In the number of gates, for another round to be worth its time."""


def simplified(circuit: Circuit, budget: Budget) -> Circuit:
    circuit = _merged(circuit)
    for _ in range(MOST_ROUNDS):
        budget.report()
        factored = _factored(circuit)
        if factored is None:
            break
        before, circuit = len(circuit.gates), _merged(factored)
        if abs(before - len(circuit.gates)) < LEAST_CHANGE * before:
            break
    return _grouped(circuit)


def _merged(old: Circuit) -> Circuit:
    """An AND that is used only by another AND becomes part of it."""
    gates = old.reached()
    uses = old.uses(gates)
    absorbed = {
        literal
        for gate in gates.values()
        if is_and(gate)
        for literal in gate.inputs
        if literal in gates and uses[literal] == 1 and is_and(gates[literal])
    }
    new, names = Circuit(old.variables), dict[int, int]()
    for name, gate in gates.items():
        if name in absorbed:
            continue
        if not is_and(gate):
            names[name] = new.add(gate.least, renamed(gate.inputs, names))
            continue
        inputs, waiting = [], list(reversed(gate.inputs))
        while waiting:
            literal = waiting.pop()
            if literal in absorbed:
                waiting.extend(reversed(gates[literal].inputs))
            else:
                inputs.append(literal)
        names[name] = new.all_of(renamed(inputs, names))
    new.roots = renamed(old.roots, names)
    return new


def _factored(old: Circuit) -> Circuit | None:
    """(a or x) and (a or y) becomes a or (x and y), and likewise its dual. None if there is no such gate."""
    gates = old.reached()
    uses = old.uses(gates)
    new, names = Circuit(old.variables), dict[int, int]()
    changed = False
    for name, gate in gates.items():
        inputs = renamed(gate.inputs, names)
        if not is_and(gate):
            names[name] = new.add(gate.least, inputs)
            continue
        holders: dict[int, list[int]] = defaultdict(list)
        kept = dict(enumerate(inputs))
        for place, literal in kept.items():
            if -literal in new.gates and is_and(new.gates[-literal]) and uses[abs(gate.inputs[place])] == 1:
                for inner in new.gates[-literal].inputs:
                    holders[inner].append(place)
        taken: set[int] = set()
        for places in sorted(holders.values(), key=len, reverse=True):
            places = [place for place in places if place not in taken]
            if len(places) < 2:
                continue
            taken.update(places)
            terms = [new.gates[-kept.pop(place)].inputs for place in places]
            common = set(terms[0]).intersection(*terms[1:])
            rest = new.all_of([-new.all_of([inner for inner in term if inner not in common]) for term in terms])
            kept[places[0]] = -new.all_of([*(inner for inner in terms[0] if inner in common), -rest])
            changed = True
        names[name] = new.all_of([kept[place] for place in sorted(kept)])
    new.roots = renamed(old.roots, names)
    return new if changed else None


def _grouped(old: Circuit) -> Circuit:
    """Independent inputs that only ever appear together, in the same ANDs, get a gate of their own: a module."""
    gates = old.reached()
    parents: dict[int, list[int]] = defaultdict(list)
    for name, gate in gates.items():
        for literal in gate.inputs:
            parents[literal].append(name)
    independent = set(range(1, old.variables + 1))
    for name, gate in gates.items():
        if all(abs(x) in independent and len(parents[x]) == 1 and -x not in parents for x in gate.inputs):
            independent.add(name)
    together: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for literal, users in parents.items():
        if abs(literal) in independent and -literal not in parents and all(is_and(gates[user]) for user in users):
            together[tuple(users)].append(literal)
    groups = {literal: group for group in together.values() if len(group) > 1 for literal in group}

    new, names = Circuit(old.variables), dict[int, int]()
    for name, gate in gates.items():
        if not is_and(gate):
            names[name] = new.add(gate.least, renamed(gate.inputs, names))
            continue
        inputs = []
        for literal, now in zip(gate.inputs, renamed(gate.inputs, names), strict=True):
            if literal not in groups:
                inputs.append(now)
            elif literal == groups[literal][0]:
                inputs.append(new.all_of(renamed(groups[literal], names)))
        names[name] = new.all_of(inputs)
    new.roots = renamed(old.roots, names)
    return new
