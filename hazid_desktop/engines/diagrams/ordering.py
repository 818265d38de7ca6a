"""Orders of a module's leaves. The size of a diagram hangs on its order, and no rule is best for all trees."""

from collections import Counter
from collections.abc import Callable, Iterator

from hazid_desktop.engines.diagrams.modules import Module


def orders(module: Module) -> Iterator[list[int]]:
    inputs = {name: [abs(literal) for literal in gate.inputs] for name, gate in module.gates.items()}
    uses = Counter(name for names in inputs.values() for name in names)
    tops = [name for name in module.outputs if name not in uses]
    weights: dict[int, float] = {}
    for name, names in inputs.items():
        weights[name] = sum(weights.get(below, 1.0) for below in names)

    def walk(key: Callable[[int], float]) -> list[int]:
        order, seen = [], set()
        waiting = sorted(tops, key=key)[::-1]
        while waiting:
            name = waiting.pop()
            if name not in seen:
                seen.add(name)
                if name in inputs:
                    waiting.extend(sorted(inputs[name], key=key)[::-1])
                else:
                    order.append(name)
        return order

    yield walk(lambda name: weights.get(name, 1.0))
    yield walk(lambda name: -weights.get(name, 1.0))
    yield walk(lambda name: -uses[name])
    yield walk(lambda name: 0)
