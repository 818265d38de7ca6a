"""Builds small fault trees from a table, and judges them by their truth tables."""

import math
from itertools import product

from hazid_desktop.study.fault_trees import edits
from hazid_desktop.study.fault_trees.graph import event_named
from hazid_desktop.study.fault_trees.records import Event, FaultTree, Input, Kind
from tests.study.building import editing


def grow(edit, tree_name="", /, **table):
    """A text is a basic event's probability, a bool a house event, and a tuple a kind (or a k) with its inputs."""
    count = edit.study.count(FaultTree)
    tree = edit.add(FaultTree(position=float(count), name=tree_name or f"Tree {count + 1}"))
    for name, given in table.items():
        event = edit.add(Event(position=float(edit.study.last_id), tree_id=tree.id, name=name))
        if isinstance(given, str):
            edits.set_probability(edit, event, given)
        elif isinstance(given, bool):
            edit.update(event, kind=Kind.HOUSE, is_true=given)
        elif isinstance(given[0], int):
            edit.update(event, kind=Kind.AT_LEAST, least=given[0])
        else:
            edit.update(event, kind=Kind(given[0]))
    for name, given in table.items():
        for at, below in enumerate(given[1:] if isinstance(given, tuple) else ()):
            edit.add(Input(position=float(at), gate_id=named(edit, name).id, event_id=named(edit, below).id))
    return tree


def grown(**table):
    edit = editing()
    grow(edit, **table)
    return edit


def named(edit, name):
    return event_named(edit.study, name)


def add_group(edit, members, model, probability, factors):
    group = edit.update(edits.add_group(edit), model=model, probability=probability, factors=factors)
    edits.set_members(edit, group, members)
    return group


def random_table(rng, events=5, gates=7):
    """Each gate comes after its inputs."""
    table = {f"E{at}": rng.choice(["0", "1", *(f"{rng.random():.3f}" for _ in range(9))]) for at in range(events)}
    table |= {"H0": rng.random() < 0.5, "H1": rng.random() < 0.5}
    for at in range(gates):
        kind = rng.choice([kind for kind in Kind if kind.is_gate])
        inputs = rng.sample(list(table), kind.most_inputs or rng.randint(1, 4))
        table[f"G{at}"] = (rng.randint(1, len(inputs)) if kind is Kind.AT_LEAST else kind.value, *inputs)
    return table


def states(table):
    """Every state of the basic events, with its probability."""
    basic = {name: float(given) for name, given in table.items() if isinstance(given, str)}
    for truths in product([False, True], repeat=len(basic)):
        state = dict(zip(basic, truths, strict=True))
        yield state, math.prod(p if state[name] else 1 - p for name, p in basic.items())


def holds(table, name, state):
    """`state` may also set house events."""
    given = state.get(name, table[name])
    if isinstance(given, bool):
        return given
    kind, *inputs = given
    n, count = len(inputs), sum(holds(table, below, state) for below in inputs)
    if isinstance(kind, int):
        return count >= kind
    truths = {"or": count > 0, "and": count == n, "inhibit": count == n, "nand": count < n, "xor": count % 2 == 1}
    return truths.get(kind, count == 0)
