"""A study's expressions as Open-PSA elements."""

from collections.abc import Callable, Sequence
from copy import deepcopy
from statistics import NormalDist

from lxml import etree

from hazid_desktop.exchange.open_psa.source import Element, selected, shape_of
from hazid_desktop.exchange.open_psa.vocabulary import ARITHMETIC, CALLS, COMPARISONS
from hazid_desktop.study.expressions.parser import Call, Expression, parse

_TAGS = {ours: tag for tag, ours in (ARITHMETIC | COMPARISONS | CALLS).items()} | {
    "^": "pow",
    "negate": "neg",
    "lognormal_mu_sigma": "lognormal-deviate",
}
_TESTED_MEAN = (
    "min(1, max(0, if(a * b < 0.01, a * b * (0.5 - a * b * (1 - a * b * (0.25 - a * b / 20)) / 6), "
    "1 - exponential(a, b) / max(a * b, 0.01))))"
)
"""1 - (1 - e^-x)/x, by its series where the subtraction would lose digits."""
_USUAL_LEVEL = 0.95


def node(tag: str, *children: Element, **attributes: str) -> Element:
    element = etree.Element(tag, attributes)
    element.extend(children)
    return element


def number(value: float) -> Element:
    return node("float", value=repr(value).removesuffix(".0"))


def joined(tag: str, operands: Sequence[Element]) -> Element:
    """Other tools refuse an operation on one operand."""
    return node(tag, *operands) if len(operands) > 1 else operands[0]


def expression_xml(
    expression: Expression,
    parameter: Callable[[str], Element],
    unwritable: Callable[[str, Expression], float] | None = None,
) -> Element:
    """`unwritable` is given each call of a function that the format lacks, and returns a value for it."""
    stack: list[tuple[Element, int]] = []
    for at, item in enumerate(expression.postfix):
        if not isinstance(item, Call):
            stack.append((parameter(item) if isinstance(item, str) else number(item), at))
            continue
        first = len(stack) - item.arguments
        start = stack[first][1] if item.arguments else at
        element = _call(item.name, [argument for argument, _ in stack[first:]])
        if element is None:
            assert unwritable is not None
            element = number(unwritable(item.name, Expression(expression.postfix[start : at + 1], expression.names)))
        stack[first:] = [(element, start)]
    return stack[0][0]


def tested_mean_arguments(element: Element) -> list[Element]:
    """The rate and the interval, where `element` is exactly what is written for `tested_mean`."""
    arguments = selected(element, "self::min/max/ite/sub/div/exponential/*")
    return arguments if len(arguments) == 2 and shape_of(_tested_mean(arguments)) == shape_of(element) else []


def _call(name: str, arguments: list[Element]) -> Element | None:
    tag = _TAGS.get(name, name)
    if name == "one minus":
        return node("sub", number(1), *arguments)
    if name == "one minus exp":
        return node("sub", number(1), node("exp", *arguments))
    if name == "%":
        return node("div", *arguments, number(100))
    if name == "tested_mean":
        return _tested_mean(arguments)
    if name == "histogram":
        return node(name, arguments[0], *(node("bin", *arguments[at : at + 2]) for at in range(1, len(arguments), 2)))
    if name == "lognormal" and len(arguments) == 2:
        return node(tag, *arguments, number(_USUAL_LEVEL))
    if name == "lognormal_median":
        return _lognormal_median(*arguments)
    if name == "negate" and arguments[0].tag == "float":
        return number(0 - float(arguments[0].get("value", "")))
    if tag in ARITHMETIC and arguments[0].tag == tag:
        arguments[0].append(arguments[1])
        return arguments[0]
    if name in ("min", "max", "mean"):
        return joined(tag, arguments)
    return node(tag, *arguments) if name in _TAGS else None


def _lognormal_median(median: Element, error_factor: Element, level: Element | None = None) -> Element | None:
    """By μ and σ. The format has no normal quantile, so the level must be a plain number."""
    if level is not None and level.tag != "float":
        return None
    share = _USUAL_LEVEL if level is None else float(level.get("value", ""))
    if not 0.5 < share < 1:
        return None
    if error_factor.tag == "float" and error_factor.get("value") == "1":  # Other tools refuse a σ of 0.
        return median
    sigma = node("div", node("log", error_factor), number(NormalDist().inv_cdf(share)))
    return node("lognormal-deviate", node("log", median), sigma)


def _tested_mean(arguments: Sequence[Element]) -> Element:
    return expression_xml(parse(_TESTED_MEAN), lambda letter: deepcopy(arguments["ab".index(letter)]))
