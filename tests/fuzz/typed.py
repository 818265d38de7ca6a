"""What is typed or pasted into a field: expressions, numbers and dates."""

import math
from contextlib import suppress
from functools import cache

import numpy as np

from hazid_desktop.engines.parameters import evaluate_parameters, point_values
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import example_names
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.pasted import read_copied
from hazid_desktop.exchange.tables.values import read_dates, read_numbers
from hazid_desktop.study.dates import parse_date
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.calls import read_call
from hazid_desktop.study.expressions.functions import FUNCTIONS
from hazid_desktop.study.expressions.parser import parse, parse_number
from hazid_desktop.study.functions.records import Form, Piece, UserFunction
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.parameters import add_parameter, expressions, rename_parameter
from tests.fuzz.mutations import NUMBERS, altered_text
from tests.fuzz.seeds import example

_DATES = [
    "2027-03-01",
    "1 Mar 2027",
    "March 1st, 27",
    "13/1/27",
    "令和9年3月1日(月)",
    "R9.3.1",
    "20270301",
    "46447",
    "1.3.2027 14:05",
]
_AMOUNTS = (*NUMBERS[:17], "1,234.5", "1.234,5", "1 234", "1'234", "5 %", "1.5×10⁻³", "１ｅ－４", "1/10,000")


@cache
def _written():
    return sorted({text for name in example_names() for _, _, text in expressions(example(name))})


def _formula(rng, depth=2):
    if depth == 0 or rng.random() < 0.2:
        return rng.choice((*NUMBERS[:17], "x", "x", "a", "f(x)", "g(a)", "0.1", "3"))
    if rng.random() < 0.25:
        return f"({_formula(rng, depth - 1)}{rng.choice('+-*/^<=')}{_formula(rng, depth - 1)})"
    name = rng.choice(list(FUNCTIONS))
    count = rng.choice([count for count in range(12) if FUNCTIONS[name].takes(count)])
    return f"{name}({', '.join(_formula(rng, rng.randrange(depth)) for _ in range(count))})"


def _text(rng):
    if rng.random() < 0.7:
        return _formula(rng)
    return altered_text(rng, rng.choice((_formula(rng), rng.choice(_written()))), _written())


@cache
def _study():
    edit = Edit(new_study())
    add_parameter(edit, "x", "0.5")
    return edit.study


def expression(rng, _folder, tell):
    tell(texts := [_text(rng) for _ in range(4)])
    edit = Edit(study := _study())
    try:
        parameter = add_parameter(edit, "a", texts[0])
        add_parameter(edit, "b", "f(a) + g(x)")
        edit.add(UserFunction(name="f", formula=texts[1]))
        pieces = edit.add(UserFunction(name="g", form=Form.PIECES))
        edit.add(Piece(function_id=pieces.id, bound=rng.choice(("1", texts[2])), formula=texts[3]))
        edit.add(Piece(position=1, function_id=pieces.id, formula="x"))
        values = point_values(study)
        for text in texts:
            value, fault = values.evaluate(text)
            assert bool(fault) != math.isfinite(value)
            read_call(text)
        evaluate_parameters(study, {"x": np.array([0, -1, 0.5, 1e300, math.nan])})
        rename_parameter(edit, parameter, "leak rate")
        assert exact_number(point_values(study).by_name["leak rate"]) == exact_number(values.by_name["a"])
    finally:
        edit.roll_back()
    parse(texts[0])


def number_or_date(rng, _folder, tell):
    tell(cells := [altered_text(rng, rng.choice(kind), kind) for kind in [rng.choice((_DATES, _AMOUNTS))] * 2])
    read_copied("\t".join(cells))
    for read in (read_dates, read_numbers):
        with suppress(InputError):
            read(cells, Conventions(), str)
    with suppress(InputError):
        if day := parse_date(cells[0]):
            assert parse_date(day.isoformat()) == day
    if (value := parse_number(cells[0])) is not None:
        assert parse_number(exact_number(value)) == value
        assert format_number(value, rng.randint(1, 15))
