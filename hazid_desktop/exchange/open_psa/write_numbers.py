"""Expressions in a file that is being written: their parameters, and what other tools need of them."""

import math
from collections.abc import Sequence

import networkx as nx

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.exchange.open_psa.expression_xml import expression_xml, joined, node, number
from hazid_desktop.exchange.open_psa.identifiers import Places
from hazid_desktop.exchange.open_psa.inlining import inlined
from hazid_desktop.exchange.open_psa.source import Element
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.distributions import lognormal_parameters
from hazid_desktop.study.expressions.parser import Call, Expression, parse
from hazid_desktop.study.expressions.quantiles import QUANTILES
from hazid_desktop.study.fault_trees.components import MISSION_TIME, mission_time
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

_WITHIN_ONE = {"exponential", "repairable", "weibull", "periodic_test", "tested_mean"}
_SIGMAS = 3
"""How far out SCRAM takes a lognormal's range to reach."""


class NumberWriter:
    def __init__(self, study: Study, places: Places) -> None:
        self.warnings: list[str] = []
        self._places, self._values = places, point_values(study)
        self._parameters = {parameter.name: parameter for parameter in study.each(Parameter)}
        self._functions = self._values.functions
        self._uncertain = self._find_uncertain()
        own, usual = self._parameters.get(MISSION_TIME), mission_time(Edit(Study()))
        is_usual = own is not None and all(
            getattr(own, field) == getattr(usual, field) for field in ("value", "description", "source", "stand_in")
        )
        self.system_time = own if is_usual else None
        """The mission time, where it is what other tools assume. Otherwise it is written as a parameter."""

    def expression(self, text: str, scope: str = "") -> Element:
        def parameter(name: str) -> Element:
            found = self._parameters[name]
            if found is self.system_time:
                return node("system-mission-time")
            return node("parameter", name=self._places.reference(found, scope))

        def unwritable(function: str, call: Expression) -> float:
            message = tr("Open-PSA has no {name}(), so its value is written in “{text}”.", name=function, text=text)
            if function in QUANTILES:
                message = tr(
                    "Open-PSA has no {name}(), so “{text}” is written with its mean, and loses that uncertainty.",
                    name=function,
                    text=text,
                )
            self.warnings.append(message)
            return float(call.evaluate(self._values.by_name))

        expression = self._written_out(text)
        is_copied = any(_has_deviate(part) for _, parts in expression.calls({"tested_mean"}) for part in parts)
        if is_copied or len([*expression.calls(QUANTILES)]) > len([*parse(text).calls(QUANTILES)]):
            self.warn_of_copies(text)
        return expression_xml(expression, parameter, unwritable)

    def _written_out(self, text: str) -> Expression:
        """A call that has a fault is left as it is."""
        expression, written = parse(text), set[str]()
        if expression.own_calls and not self._values.use_fault(expression):
            expression = inlined(expression, self._functions, written)
        for function in (self._functions[key] for key in sorted(written)):
            name = function.record.label
            self.warnings.append(tr("Open-PSA has no {name}, so its formula is written out at each call.", name=name))
            if function.lowest or function.highest or function.parts[-1].bound:
                message = tr("The range of {name} is not written, so other tools will extrapolate it.", name=name)
                self.warnings.append(message)
            if function.record.stand_in:
                self.warnings.append(tr("{name} is a stand-in, and is not marked as one in the file.", name=name))
        return expression

    def warn_of_copies(self, text: str) -> None:
        """For an expression that is written more than once."""
        if _has_deviate(parse(text)):
            message = tr(
                "The distribution in “{text}” is written more than once, and each copy will be drawn apart. "
                "Move it into a parameter to keep it one draw.",
                text=text,
            )
            self.warnings.append(message)

    def product(self, texts: Sequence[str]) -> Element:
        return joined("mul", [self.expression(text) for text in texts] or [number(1)])

    def value(self, texts: Sequence[str]) -> float:
        return math.prod(float(self._values.evaluate(text)[0]) for text in texts)

    def probability(self, texts: Sequence[str], scope: str = "") -> tuple[Element, dict[str, str]]:
        """Of a basic event, with its marks. SCRAM refuses one whose distribution reaches past 0 or 1."""
        element = joined("mul", [self.expression(text, scope) for text in texts])
        if not any(map(self._may_stray, texts)):
            return element, {}
        return node("min", number(1), node("max", number(0), element)), {"clipped": "true"}

    def _may_stray(self, text: str) -> bool:
        expression = self._written_out(text)
        while len(expression.postfix) == 1 and expression.names:
            expression = self._written_out(self._parameters[expression.names[0]].value)
        *arguments, last = expression.postfix
        if not isinstance(last, Call) or last.name in _WITHIN_ONE:
            return False
        numbers = [argument for argument in arguments if isinstance(argument, float)]
        if len(numbers) == len(arguments) and last.name == "lognormal":
            mu, sigma = lognormal_parameters(*numbers)
            return bool(mu + _SIGMAS * sigma > 0)
        if len(numbers) == len(arguments) and last.name == "uniform":
            return max(numbers) > 1
        return _has_deviate(expression) or not self._uncertain.isdisjoint(expression.names)

    def _find_uncertain(self) -> set[str]:
        parsed = {name: self._written_out(parameter.value) for name, parameter in self._parameters.items()}
        users: nx.DiGraph[str] = nx.DiGraph()
        users.add_nodes_from(parsed)
        users.add_edges_from((used, name) for name, expression in parsed.items() for used in expression.names)
        layers = nx.bfs_layers(users, [name for name, expression in parsed.items() if _has_deviate(expression)])
        return {name for layer in layers for name in layer}


def _has_deviate(expression: Expression) -> bool:
    return any(isinstance(item, Call) and item.name in QUANTILES for item in expression.postfix)
