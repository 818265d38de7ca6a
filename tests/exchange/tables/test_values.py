from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hazid_desktop.exchange.tables.book import AmbiguityError, Conventions
from hazid_desktop.exchange.tables.values import read_dates, read_numbers, text_of

DAY = date(2027, 3, 1)


def dates(*cells, order=""):
    return read_dates(cells, Conventions(date_order=order), "cell {}".format)


def numbers(*cells, decimal=""):
    return read_numbers(cells, Conventions(decimal=decimal), "cell {}".format)


def test_text():
    cells = [3.0, 0.1 + 0.2, DAY, datetime(2027, 3, 1, 9, 5), "\ufeff a\r\nb\x00\u3000"]
    assert list(map(text_of, cells)) == ["3", "0.3", "2027-03-01", "2027-03-01 09:05", "a\nb"]


@pytest.mark.parametrize(
    "cell",
    [
        *(46447.0, "46447", 20270301.0, DAY, datetime(2027, 3, 1, 9), "2027-03-01T09:00:00Z", "２０２７/３/１"),
        *("2027年3月1日(月)", "令和9年3月1日", "R9.3.1", "1 Mar 2027", "1-Mar-27", "1. März 2027"),
        "Monday, March 1, 2027",
    ],
)
def test_dates(cell):
    assert dates(cell) == [DAY]


def test_what_is_no_date_is_left():
    assert dates("", "Q3", 2027.0, "2027-02-30", "March 2027") == [None] * 5


def test_the_column_or_the_user_settles_day_and_month():
    assert dates("1/3/2027", "15/4/2027")[0] == dates("3/1/2027", "4/15/2027")[0] == DAY
    assert dates("01.03.27", "15.04.27")[0] == dates("27/3/1", order="ymd")[0] == DAY
    with pytest.raises(AmbiguityError, match="cell 1: “1/3/2027”") as asked:
        dates("", "1/3/2027")
    assert [dates("1/3/2027", order=order)[0].month for _, order in asked.value.choices] == [3, 1]
    with pytest.raises(AmbiguityError):
        dates("1/3/2027", "15/4/2027", "4/15/2027")


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        *[(cell, 1234.5) for cell in (1234.5, "1,234.5", "1.234,5", "1 234,5", "1'234.5", "１，２３４．５")],
        *[(cell, 0.001) for cell in ("0,001", "0.1%", "0,1 %", "1e-3", "1,0E-03", "1×10⁻³")],
        *[(cell, None) for cell in ("", "high", "1.2.3", "1 2", "nan", "1e999", "10²", DAY)],
        ("−2", -2),
    ],
)
def test_numbers(cell, value):
    assert numbers(cell) == [value]


def test_the_column_or_the_user_settles_the_decimal_mark():
    assert numbers("1.234", "2,5")[0] == numbers("1.234", decimal=",")[0] == 1234
    assert numbers("1.234", "2.5", "7")[0] == 1.234
    with pytest.raises(AmbiguityError, match="cell 1"):
        numbers("7", "1.234")


@given(st.integers(-(10**12), 10**12), st.booleans())
def test_written_numbers_read_back(cents, is_german):
    text = f"{cents / 100:,.2f}"
    assert numbers(text.translate(str.maketrans(",.", ".,")) if is_german else text) == [cents / 100]


@given(st.dates(date(1970, 1, 1), date(2068, 1, 1)), st.sampled_from(["%d/%m/%y", "%d.%m.%Y", "%Y/%m/%d", "%d %b %y"]))
def test_written_dates_read_back(day, form):
    assert dates(day.strftime(form), order="dmy") == [day]


@given(st.text("0123456789.,/-e% 年月日R²٣") | st.floats())
def test_any_cell_is_read_or_left(cell):
    assert len(dates(cell, order="mdy") + numbers(cell, decimal=",")) == 2
