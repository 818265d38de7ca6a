import math
from datetime import date

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from hazid_desktop.study.dates import parse_date
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.numbers import exact_number, format_number


def test_numbers_show_three_digits():
    values = [0, 1, 0.0045, 1.393077e-4, 12345, 0.99996, 1.0004, 2.5e7, math.nan, math.inf]
    texts = ["0", "1", "0.0045", "1.39e-4", "12,300", "0.99996", "1.0004", "2.50e7", "?", "∞"]
    assert list(map(format_number, values)) == texts


@given(st.floats(-1e300, 1e300) | st.floats(0.99, 1.01), st.integers(1, 15))
@example(0.999985, 3)
@example(math.nextafter(1, 0), 3)
@example(5e-324, 1)
def test_nothing_is_rounded_to_zero_or_one(value, digits):
    read = parse_number(format_number(value, digits))
    assert (read == 0, read == 1) == (value == 0, value == 1)
    assert read == pytest.approx(value, rel=0.6 * 10 ** (1 - digits), abs=0)
    assert parse_number(exact_number(value)) == value


@pytest.mark.parametrize(
    "text",
    [
        "2027-03-21", "2027/3/21", "20270321", "２０２７年３月２１日", "令和9年3月21日", "R9.3.21", "21 Mar 2027",
        "March 21st, 2027", "21/3/2027", "3/21/2027", "2027-03-21 00:00:00", "２０２７ー３ー２１",
    ],
)  # fmt: skip
def test_spellings_of_a_date(text):
    assert parse_date(text) == date(2027, 3, 21)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1/3/2027", "either number"),
        ("2027-02-29", "no such day"),
        ("0027-03-01", "no such day"),
        ("soon", "not a date"),
    ],
)
def test_a_doubtful_date_is_refused(text, says):
    with pytest.raises(InputError, match=says):
        parse_date(text)
