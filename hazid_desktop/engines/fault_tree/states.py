"""Which gates a set of failures makes true, to show a cut set in the drawing."""

from collections.abc import Collection

import networkx as nx

from hazid_desktop.study.fault_trees.graph import fault_graph
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.study import Study


def true_events(study: Study, failed: Collection[int]) -> set[int]:
    """The ids of all that is true when just these basic events have happened."""
    graph, true = fault_graph(study), {*failed}
    for key in reversed(list(nx.topological_sort(graph))):
        event, inputs = study.get(Event, key), graph.succ[key]
        if _is_true(event, sum(other in true for other in inputs), len(inputs)):
            true.add(key)
    return true


def _is_true(event: Event, count: int, inputs: int) -> bool:
    match event.kind:
        case Kind.OR:
            return count > 0
        case Kind.AND | Kind.INHIBIT:
            return count == inputs
        case Kind.AT_LEAST:
            return count >= event.least
        case Kind.NOT | Kind.NOR:
            return count == 0
        case Kind.NAND:
            return count < inputs
        case Kind.XOR:
            return count % 2 == 1
        case _:
            return event.kind is Kind.HOUSE and event.is_true
