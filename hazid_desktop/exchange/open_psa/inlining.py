"""Calls of a study's own functions written out in full, because Open-PSA has no functions of its own."""

from collections.abc import Mapping

from hazid_desktop.engines.functions.definitions import Definition
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import Call, Expression, from_postfix
from hazid_desktop.study.language import tr

Postfix = list[float | str | Call]

MOST_TERMS = 20_000


def inlined(expression: Expression, functions: Mapping[str, Definition], written: set[str]) -> Expression:
    """Pieces become `if`s, whose first and last are left open. Each function's key is added to `written`."""

    def expand(body: Expression, arguments: Mapping[str, Postfix]) -> Postfix:
        stack: list[Postfix] = []
        for item in body.postfix:
            if not isinstance(item, Call):
                stack.append(arguments.get(item, [item]) if isinstance(item, str) else [item])
                continue
            start = len(stack) - item.arguments
            if item.name in functions:
                written.add(item.name)
                stack[start:] = [call(functions[item.name], stack[start:])]
            else:
                stack[start:] = [[*(term for operand in stack[start:] for term in operand), item]]
            if sum(map(len, stack)) > MOST_TERMS and written:
                message = tr("Written out, a call of a function is too long for Open-PSA. Move parts into parameters.")
                raise InputError(message)
        return stack[0]

    def call(function: Definition, given: list[Postfix]) -> Postfix:
        own = dict(zip(function.arguments, given, strict=True))
        *parts, last = function.parts
        found: Postfix = []
        for part in parts:
            assert part.bound is not None
            found += [*given[0], *expand(part.bound, own), Call("<=" if part.is_inclusive else "<", 2)]
            found += expand(part.formula, own)
        return [*found, *expand(last.formula, own), *[Call("if", 3)] * len(parts)]

    return from_postfix(tuple(expand(expression, {}))) if expression.own_calls else expression
