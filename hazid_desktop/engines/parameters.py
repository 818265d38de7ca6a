"""The values of a study's parameters, and of expressions over them."""

from __future__ import annotations

import difflib
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

import networkx as nx
import numpy as np

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.distribution_table import distribution_fault
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import names_in, parse
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study, derived


class Limit(StrEnum):
    """What a drawn value must keep to."""

    PROBABILITY = "probability"
    FREQUENCY = "frequency"
    SUM = "sum"


@dataclass
class Values:
    by_name: dict[str, Value] = field(default_factory=dict)
    """NaN where a parameter has a fault."""
    faults: dict[str, str] = field(default_factory=dict)
    stand_ins: dict[str, frozenset[str]] = field(default_factory=dict)
    """For each parameter, the stand-ins that it rests on, itself included."""
    strays: dict[tuple[Limit, str], int] | None = None
    """By expression, how many trials broke a limit and were brought back to it. With None, they become NaN."""

    def brings_back(self, limit: Limit, text: str, is_outside: Any) -> bool:
        """Whether the trials that broke the limit are to be brought back to it. If so, they are counted."""
        if self.strays is not None and (count := int(np.count_nonzero(is_outside))):
            self.strays[limit, text] = count
        return self.strays is not None

    def evaluate(self, text: str) -> tuple[Value, str]:
        """The value of an expression; or NaN, and what is wrong."""
        if not text:
            return math.nan, tr("There is no value. Type a number or an expression.")
        try:
            expression = parse(text)
        except InputError as error:
            return math.nan, f"{error}."
        for name in expression.names:
            if name not in self.by_name:
                return math.nan, self._unknown(name)
            if name in self.faults:
                return math.nan, tr("“{name}” has no value. Mend it under Parameters.", name=name)
        value = expression.evaluate(self.by_name)
        if isinstance(value, np.ndarray):
            is_finite = np.isfinite(value)
            return value if is_finite.all() else np.where(is_finite, value, np.nan), ""
        if not math.isfinite(value):
            return math.nan, distribution_fault(expression, self.by_name) or tr(
                "The result is not a number. Look for a division by zero, a negative root or an impossible argument."
            )
        return value, ""

    def stand_ins_of(self, text: str) -> frozenset[str]:
        return frozenset().union(*(self.stand_ins.get(name, ()) for name in names_in(text)))

    def _unknown(self, name: str) -> str:
        if near := difflib.get_close_matches(name, self.by_name, n=1, cutoff=0.75):
            return tr("There is no parameter “{name}”. Did you mean “{near}”?", name=name, near=near[0])
        return tr("There is no parameter “{name}”. Add it under Parameters.", name=name)


@derived
def point_values(study: Study) -> Values:
    return evaluate_parameters(study, {})


def evaluate_parameters(study: Study, given: Mapping[str, Value]) -> Values:
    """`given` takes the place of those parameters' expressions. Give arrays, and the results are arrays."""
    parameters = {parameter.name: parameter for parameter in study.all(Parameter)}
    values = Values(dict.fromkeys(parameters, math.nan))
    order, cycles = parameter_order(study)
    for name in order:
        parameter = parameters[name]
        value, fault = (math.nan, cycles[name]) if name in cycles else values.evaluate(parameter.value)
        value = given.get(name, value)
        values.by_name[name] = np.asarray(value, dtype=np.float64) if np.ndim(value) else float(value)
        if fault and name not in given:
            values.faults[name] = fault
        values.stand_ins[name] = values.stand_ins_of(parameter.value) | ({name} if parameter.stand_in else set())
    return values


@derived
def parameter_order(study: Study) -> tuple[list[str], dict[str, str]]:
    """Names, each after those that it uses, and what to say of each that lies on a cycle."""
    uses: nx.DiGraph[str] = nx.DiGraph()
    uses.add_nodes_from(parameter.name for parameter in study.all(Parameter))
    uses.add_edges_from([(p.name, name) for p in study.all(Parameter) for name in names_in(p.value) if name in uses])
    groups = nx.condensation(uses)
    order: list[str] = []
    cycles: dict[str, str] = {}
    for group in reversed(list(nx.topological_sort(groups))):
        names = sorted(groups.nodes[group]["members"])
        order += names
        if len(names) > 1 or uses.has_edge(names[0], names[0]):
            loop = [edge[0] for edge in nx.find_cycle(uses.subgraph(names), names[0])]
            message = tr("It depends on itself: {path}. Give one of these a number.", path=" → ".join([*loop, loop[0]]))
            cycles.update(dict.fromkeys(names, message))
    return order, cycles
