"""The values of a study's parameters, and of expressions over them."""

from __future__ import annotations

import difflib
import math
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, cast

import networkx as nx
import numpy as np

from hazid_desktop.engines.functions.definitions import Definition, definitions
from hazid_desktop.engines.functions.faults import count_fault, order_fault, range_fault, size_fault
from hazid_desktop.engines.yielding import evidence_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.distribution_table import distribution_fault
from hazid_desktop.study.expressions.functions import FUNCTIONS, Value
from hazid_desktop.study.expressions.parser import Expression, function_name, names_in, parse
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
    """NaN where a parameter has a fault. Under each `function_key` is a `Definition`, which expressions call."""
    faults: dict[str, str] = field(default_factory=dict)
    stand_ins: dict[str, frozenset[str]] = field(default_factory=dict)
    """For each parameter, the stand-ins that it rests on, itself included."""
    strays: dict[tuple[Limit, str], int] | None = None
    """By expression, how many trials broke a limit and were brought back to it. With None, they become NaN."""

    @property
    def functions(self) -> dict[str, Definition]:
        return {key: cast(Definition, self.by_name[key]) for key in self.by_name if function_name(key)}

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
        if fault := self.use_fault(expression):
            return math.nan, fault
        value = expression.evaluate(self.by_name)
        if isinstance(value, np.ndarray):
            is_finite = np.isfinite(value)
            return value if is_finite.all() else np.where(is_finite, value, np.nan), ""
        if not math.isfinite(value):
            fault = range_fault(expression, self.by_name, self.functions, {})
            return math.nan, fault or distribution_fault(expression, self.by_name) or tr(
                "The result is not a number. Look for a division by zero, a negative root or an impossible argument."
            )
        return value, ""

    def use_fault(self, expression: Expression, arguments: Container[str] = ()) -> str:
        """What is wrong with the parameters and functions that it uses."""
        for name in expression.names:
            if name in arguments:
                continue
            if name not in self.by_name:
                return self._unknown(name)
            if name in self.faults:
                if function := function_name(name):
                    return tr("The function “{name}” has a fault. Mend it under Functions.", name=function)
                return tr("“{name}” has no value. Mend it under Parameters.", name=name)
        return count_fault(expression, cast(Mapping[str, Definition], self.by_name))

    def stand_ins_of(self, text: str) -> frozenset[str]:
        return frozenset().union(*(self.stand_ins.get(name, ()) for name in names_in(text)))

    def _unknown(self, name: str) -> str:
        if function := function_name(name):
            return self._unknown_function(function)
        if near := difflib.get_close_matches(name, self.by_name.keys() - self.functions, n=1, cutoff=0.75):
            return tr("There is no parameter “{name}”. Did you mean “{near}”?", name=name, near=near[0])
        return tr("There is no parameter “{name}”. Add it under Parameters.", name=name)

    def _unknown_function(self, name: str) -> str:
        known = [*map(function_name, self.functions), *FUNCTIONS]
        if name not in self.by_name and (near := difflib.get_close_matches(name, known, n=1, cutoff=0.75)):
            return tr("There is no function “{name}”. Did you mean “{near}”?", name=name, near=near[0])
        return tr(
            "There is no function “{name}”. Use * to multiply, add it under Functions, or use one of: {all}.",
            name=name,
            all=", ".join(known),
        )


@derived
def point_values(study: Study) -> Values:
    return evaluate_parameters(study, {})


def evaluate_parameters(study: Study, given: Mapping[str, Value]) -> Values:
    """`given` takes the place of those parameters' expressions. Give arrays, and the results are arrays."""
    parameters = {parameter.name: parameter for parameter in study.all(Parameter)}
    functions = definitions(study)
    values = Values(dict.fromkeys(parameters, math.nan) | cast(dict[str, Value], functions))
    order, cycles = _order(study)
    sizes: dict[str, tuple[int, int]] = {}
    for name in order:
        if function := functions.get(name):
            if fault := cycles.get(name) or _function_fault(name, function, values, sizes):
                values.faults[name] = fault
            own = {f"{function.record.name}()"} if function.record.stand_in else ()
            values.stand_ins[name] = frozenset(own).union(*(values.stand_ins.get(n, ()) for n in function.names))
            continue
        parameter = parameters[name]
        value, fault = (math.nan, cycles[name]) if name in cycles else values.evaluate(parameter.value)
        if not parameter.value and evidence_of(study, parameter):
            fault = tr("Its evidence has a fault. Mend that, and the value returns.")
        value = given.get(name, value)
        values.by_name[name] = np.asarray(value, dtype=np.float64) if np.ndim(value) else float(value)
        if fault and name not in given:
            values.faults[name] = fault
        values.stand_ins[name] = values.stand_ins_of(parameter.value) | ({name} if parameter.stand_in else set())
    return values


def _function_fault(key: str, function: Definition, values: Values, sizes: dict[str, tuple[int, int]]) -> str:
    in_uses = (values.use_fault(expression, function.arguments) for expression in function.expressions())
    fault = function.fault or next(filter(None, in_uses), "")
    return fault or size_fault(key, function, sizes) or order_fault(function, values.by_name)


def parameters_behind(study: Study, names: Iterable[str]) -> list[str]:
    """`names`, from `names_in`, with each function replaced by the parameters that it and its callees use."""
    functions, found = definitions(study), list(names)
    seen = set(found)
    for name in found:
        if name in functions:
            found += (fresh := [used for used in functions[name].names if used not in seen])
            seen.update(fresh)
    return [name for name in found if not function_name(name)]


@derived
def parameter_order(study: Study) -> tuple[list[str], dict[str, str]]:
    """Names, each after those that it uses, and what to say of each that lies on a cycle."""
    order, cycles = _order(study)
    return [name for name in order if not function_name(name)], cycles


@derived
def _order(study: Study) -> tuple[list[str], dict[str, str]]:
    """Likewise, with the functions among them."""
    used = {parameter.name: names_in(parameter.value) for parameter in study.all(Parameter)}
    used |= {key: function.names for key, function in definitions(study).items()}
    uses: nx.DiGraph[str] = nx.DiGraph()
    uses.add_nodes_from(used)
    uses.add_edges_from([(user, name) for user, names in used.items() for name in names if name in used])
    groups = nx.condensation(uses)
    order: list[str] = []
    cycles: dict[str, str] = {}
    for group in reversed(list(nx.topological_sort(groups))):
        names = sorted(groups.nodes[group]["members"])
        order += names
        if len(names) > 1 or uses.has_edge(names[0], names[0]):
            loop = [edge[0].replace("[]", "()") for edge in nx.find_cycle(uses.subgraph(names), names[0])]
            message = tr("It depends on itself: {path}. Give one of these a number.", path=" → ".join([*loop, loop[0]]))
            cycles.update(dict.fromkeys(names, message))
    return order, cycles
