"""Open-PSA expressions as the text of a study's expressions."""

import math
import re
from collections.abc import Callable, Sequence

from hazid_desktop.exchange.open_psa.definitions import Definition, Definitions
from hazid_desktop.exchange.open_psa.expression_xml import tested_mean_arguments
from hazid_desktop.exchange.open_psa.source import Element, ModelError, counted, misplaced, only_child, required
from hazid_desktop.exchange.open_psa.vocabulary import ARITHMETIC, CALLS, COMPARISONS
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.fault_trees.components import MISSION_TIME
from hazid_desktop.study.language import excerpt, tr

Test = Callable[[Element], bool]
"""Answers a test of the initiating event or of a functional event, on one path."""
_Text = tuple[str, int]
"""With how tightly it binds."""

_COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_FLOAT = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_INTEGER = re.compile(r"[-+]?\d+", re.ASCII)
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}


class ExpressionReader:
    def __init__(self, definitions: Definitions) -> None:
        self.uses_mission_time = False
        self.used: list[Definition] = []
        """The parameters in the latest expression."""
        self._definitions = definitions
        self._scope = ""
        self._test: Test | None = None

    def text(self, element: Element, scope: str = "", test: Test | None = None) -> str:
        self._scope, self._test, self.used = scope, test, []
        text, _ = self._read(element)
        if len(element):
            try:
                parse(text)
            except InputError as error:
                message = tr("“{text}” cannot be used: {reason}.", text=excerpt(text), reason=error)
                raise ModelError(element, message) from None
        return text

    def probability(self, element: Element, scope: str = "", test: Test | None = None) -> str:
        text = self.text(element, scope, test)
        if element.tag in ("float", "int") and not 0 <= float(text) <= 1:
            raise ModelError(element, tr("A probability lies between 0 and 1, and this is {value}.", value=text))
        return text

    def _read(self, element: Element) -> _Text:
        tag = element.tag
        if tag in ("float", "int"):
            text = _number(element)
            return text, _SUM if text.startswith("-") else _ATOM
        if tag in ("bool", "constant"):
            return str(int(truth(element))), _ATOM
        if tag == "parameter":
            return self._parameter(element), _ATOM
        if tag == "system-mission-time":
            if element.get("unit", "hours") != "hours":
                raise ModelError(element, tr("The mission time is in hours. Remove the unit, and convert it."))
            self.uses_mission_time = True
            return MISSION_TIME, _ATOM
        if tag in ("test-initiating-event", "test-functional-event"):
            if self._test is None:
                raise ModelError(element, tr("<{tag}> is read only in an event tree. Move it there.", tag=tag))
            return str(int(self._test(element))), _ATOM
        if tag == "lognormal-deviate" and len(element) == 2:
            return self._call("lognormal_mu_sigma", list(element))
        if tag == "min" and (arguments := tested_mean_arguments(element)):
            return self._call("tested_mean", arguments)
        if tag in CALLS:
            if tag == "periodic-test" and len(element) not in (4, 5, 11):
                raise ModelError(element, tr("<periodic-test> takes 4, 5 or 11 arguments. Count them again."))
            return self._call(CALLS[tag], list(element))
        if tag == "histogram":
            first, *bins = counted(element, list(element), 2, None)
            return self._call("histogram", [first, *(part for one in bins for part in _pair(one, "bin"))])
        if tag == "switch":
            *cases, otherwise = counted(element, list(element), 1, None)
            pairs = [[self._read(part)[0] for part in _pair(case, "case")] for case in cases]
            opened = "".join(f"if({condition}, {value}, " for condition, value in pairs)
            return (f"{opened}{self._read(otherwise)[0]}{')' * len(pairs)}", _ATOM) if pairs else self._read(otherwise)
        return self._operation(element)

    def _operation(self, element: Element) -> _Text:
        tag, children = element.tag, list(element)
        if tag in ARITHMETIC:
            first, *others = counted(element, children, 1, None)
            strength = _SUM if tag in ("add", "sub") else _PRODUCT
            operands = [self._within(first, strength), *(self._within(other, strength + 1) for other in others)]
            return f" {ARITHMETIC[tag]} ".join(operands), strength
        if tag in COMPARISONS:
            left, right = (self._within(child, _SUM) for child in counted(element, children, 2, 2))
            return f"{left} {COMPARISONS[tag]} {right}", _COMPARISON
        if tag == "pow":
            return "^".join(self._within(child, _ATOM) for child in counted(element, children, 2, 2)), _POWER
        if tag == "neg":
            return f"-{self._within(only_child(element), _ATOM)}", _SUM
        if tag == "not":
            return f"{self._within(only_child(element), _SUM)} = 0", _COMPARISON
        if tag in ("and", "or"):
            truths = [f"{self._within(child, _SUM)} <> 0" for child in counted(element, children, 1, None)]
            return f"{'min' if tag == 'and' else 'max'}({', '.join(truths)})", _ATOM
        raise misplaced(element)

    def _within(self, element: Element, strength: int) -> str:
        text, own = self._read(element)
        return text if own >= strength else f"({text})"

    def _call(self, function: str, arguments: Sequence[Element]) -> _Text:
        return f"{function}({', '.join([self._read(argument)[0] for argument in arguments])})", _ATOM

    def _parameter(self, element: Element) -> str:
        found = self._definitions.find(element, "parameter", self._scope)
        if found is None or found.is_generated:
            if found:
                raise ModelError(element, tr("“{name}” only carries a frequency. Use its value.", name=found.key))
            return "undefined"
        unit, defined = element.get("unit"), found.element.get("unit")
        if unit and defined and unit != defined:
            message = tr(
                "“{name}” is in {defined}, not {unit}. Convert it.", name=found.key, defined=defined, unit=unit
            )
            raise ModelError(element, message)
        self.used.append(found)
        return spell_name(found.name)


def truth(element: Element) -> bool:
    if element.tag not in ("constant", "bool"):
        raise misplaced(element)
    value = required(element, "value")
    if value not in _TRUTHS:
        raise ModelError(element, tr("“{text}” is not a truth value. Write true or false.", text=excerpt(value)))
    return _TRUTHS[value]


def whole_number(element: Element, attribute: str) -> int:
    text = required(element, attribute)
    if not (_INTEGER.fullmatch(text) and len(text) < 10 and int(text) >= 0):
        message = tr("{name}=“{text}” is not a count. Write a whole number.", name=attribute, text=excerpt(text))
        raise ModelError(element, message)
    return int(text)


def _number(element: Element) -> str:
    """In the shortest spelling that has the same value."""
    text = required(element, "value")
    if not (_FLOAT if element.tag == "float" else _INTEGER).fullmatch(text):
        example = "1.5e-4" if element.tag == "float" else "12"
        message = tr("“{text}” is not a number here. Write one such as {example}.", text=excerpt(text), example=example)
        raise ModelError(element, message)
    value = float(text)
    if math.isinf(value) or (value == 0 and text.lower().partition("e")[0].strip("0.+-")):
        raise ModelError(element, tr("“{text}” is out of range. Keep between 1e-300 and 1e300.", text=excerpt(text)))
    return repr(value + 0.0).removesuffix(".0").replace("e-0", "e-")


def _pair(element: Element, tag: str) -> Sequence[Element]:
    if element.tag != tag:
        raise misplaced(element)
    return counted(element, list(element), 2, 2)
