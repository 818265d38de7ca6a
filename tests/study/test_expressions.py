import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import parse, parse_number, with_name_replaced
from hazid_desktop.study.expressions.tokens import ExpressionError


@pytest.mark.parametrize(
    "text",
    ["1e-4", "1×10^-4", "1 x 10^-4", "10⁻⁴", "1×10⁻⁴", "1/10,000", "0.01%", "１ｅ－４", "０。０００１", "１ｅー４"],
)
def test_spellings_of_one_in_ten_thousand(text):
    assert parse_number(text) == pytest.approx(1e-4, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("text", "value"),
    {
        "５％": 0.05, "=2+3*4": 14, "-2^2": -4, "2^3^2": 512, "2**-1": 0.5, "1-0.25-0.5": 0.25, "8/4/2": 1,
        "2*(1-0.25)": 1.5, "3*1-2": 1, "max(1,2,3)": 3, "MIN(1, 200)": 1, "1,234.5": 1234.5, "if(2≥3, 1, 5)": 5,
        "ln(exp(2))": 2, "log10(1000)": 3, "sqrt(9)+abs(-1)": 4, "ceil(1.2)+floor(1.8)": 3, "pi()": math.pi,
        "normal_quantile(0.975)": 1.959963984540054, "normal_cdf(0)": 0.5, "1-exp(-1e-20)": 1e-20, "1<>2": 1,
    }.items(),
)  # fmt: skip
def test_arithmetic(text, value):
    assert parse_number(text) == pytest.approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "says", "place"),
    [
        ("0,5", "decimal point", 1),
        ("0,001", "decimal point", 1),
        ("max(1,000)", "two ways", 5),
        ("1×10-4", "power of ten", 3),
        ("2 +", "missing", 4),
        ("(2", r"“\)” is missing", 3),
        ("2)", "Remove", 2),
        ("２　ａ", "before “a”", 3),
        ("a $ b", "no meaning", 3),
        ("if(1, 2)", "3 value", 1),
        ("1<2<3", "a < b < c", 4),
        ("1e999", "out of range", 1),
        ("2*1e-999", "out of range", 3),
        pytest.param("(" * 5000, "nests", 102, id="deep"),
    ],
)
def test_an_error_says_what_and_where(text, says, place):
    with pytest.raises(ExpressionError, match=rf"{says}.*\(at character {place}\)"):
        parse(text)


@pytest.mark.parametrize("text", ["a", "1/0", "sqrt(-1)"])
def test_a_number_field_takes_only_finite_numbers(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)


@pytest.mark.parametrize(
    ("text", "old", "new", "expected"),
    [
        ("a*ab + a²", "a", "b", "b*ab + b²"),
        ("exp(exp)", "exp", "rate", "exp(rate)"),
        ("1 - ａ", "a", "leak rate", "1 - [leak rate]"),
        ("［leak  rate］*2", "leak rate", "漏洩", "漏洩*2"),
        ("[a b]ー1", "a b", "c", "[c]ー1"),
        ("a", "a", "rest", "[rest]"),
        ("a * 0,5 $ a * 10-4", "a", "b", "b * 0,5 $ b * 10-4"),
    ],
)
def test_renaming(text, old, new, expected):
    assert with_name_replaced(text, old, new) == expected


def test_arrays_give_what_each_number_gives():
    expression, xs = parse("if(x > 1, ln(x), 1 - exp(-x)) * max(x, 2)"), [0.5, 1.0, 3.0, math.nan]
    each = [expression.evaluate({"x": x}) for x in xs]
    assert each[2] == pytest.approx(3 * math.log(3))
    np.testing.assert_allclose(expression.evaluate({"x": np.array(xs)}), each)


PIECES = st.sampled_from([*"a10.,e+-*/^%()[]<= ー×²x", "max(", "exp(", "[a]", "10", "1-"])


@settings(max_examples=600)
@given(st.text(max_size=12) | st.lists(PIECES, max_size=7).map("".join))
def test_any_text_is_refused_with_a_place_or_has_a_value_that_survives_renaming(text):
    renamed = with_name_replaced(text, "a", "new name")
    try:
        expression = parse(text)
    except ExpressionError as error:
        assert 0 <= error.place <= len(text)
        return
    values = dict.fromkeys(expression.names, 0.7)
    np.testing.assert_equal(
        parse(renamed).evaluate(values | {"new name": 0.3}), expression.evaluate(values | {"a": 0.3})
    )
