"""Modules: gates that share nothing below them with the rest, so that each has a diagram of its own."""

from dataclasses import dataclass, field

from hazid_desktop.engines.diagrams.circuit import Circuit
from hazid_desktop.engines.logic import Gate


@dataclass
class Module:
    gates: dict[int, Gate] = field(default_factory=dict)
    """Inputs first. An input that is not among them is a leaf: a variable, or the top of an earlier module."""
    outputs: list[int] = field(default_factory=list)


def split(circuit: Circuit) -> list[Module]:
    """Inner modules first. Every root but a constant is an output of one of them."""
    gates = circuit.reached()
    roots = {abs(root) for root in circuit.roots}
    tops = _module_tops(gates, roots)
    modules = {top: Module() for top in gates if top in tops}
    outermost = Module()
    owners = dict(modules)
    for name, gate in reversed(gates.items()):
        owner = owners.setdefault(name, outermost)
        for literal in gate.inputs:
            owners.setdefault(abs(literal), owner)
    for name, gate in gates.items():
        owners[name].gates[name] = gate
        if name in tops or name in roots:
            owners[name].outputs.append(name)
    variables = [Module(outputs=[root]) for root in sorted(roots) if root <= circuit.variables]
    return [module for module in (*modules.values(), outermost, *variables) if module.outputs]


def _module_tops(gates: dict[int, Gate], roots: set[int]) -> set[int]:
    """In a depth-first walk, all visits to what lies below a module fall between entering it and leaving it."""
    first: dict[int, int] = {}
    last: dict[int, int] = {}
    left: dict[int, int] = {}
    clock = 0
    for root in sorted(roots & gates.keys(), reverse=True):
        waiting = [] if root in first else [root]
        while waiting:
            name = waiting.pop()
            clock += 1
            if name < 0:
                left[-name] = clock
                continue
            last[name] = clock
            if name not in first:
                first[name] = clock
                if name in gates:
                    waiting.append(-name)
                    waiting.extend(map(abs, gates[name].inputs))
    tops = set()
    for name, gate in gates.items():
        earliest = min(first[abs(literal)] for literal in gate.inputs)
        latest = max(last[abs(literal)] for literal in gate.inputs)
        if first[name] < earliest and latest < left[name]:
            tops.add(name)
        first[name], last[name] = min(first[name], earliest), max(last[name], latest)
    return tops
