import pytest
from hypothesis import given
from hypothesis import strategies as st

from hazid_desktop.exchange.copied import write_html, write_plain
from hazid_desktop.exchange.tables.pasted import read_copied


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("a\tb\r\n\td\r\n", [["a", "b"], ["", "d"]]),
        ('"two\nlines"\t"a ""b""\tc"', [["two\nlines", 'a "b"\tc']]),
        ('"Hot" work\t2" pipe\n"Hot"\t"open', [['"Hot" work', '2" pipe'], ['"Hot"', '"open']]),
        ("", []),
    ],
)
def test_cells_as_spreadsheets_copy_them(text, rows):
    assert read_copied(text) == rows


@given(st.lists(st.lists(st.text("a=-'\"\t\n 漏").map(str.strip), min_size=2, max_size=2), min_size=1))
def test_what_is_copied_pastes_back_the_same(rows):
    assert read_copied(write_plain(rows)) == rows


def test_text_is_never_copied_as_a_formula_or_as_markup():
    assert write_plain([["=1+1", "-5"]], number_columns=[1]) == "'=1+1\t-5"
    assert 'sdnum="1033;0;@">&lt;b&gt;</td><td>-5</td>' in write_html([["<b>", "-5"]], number_columns=[1])
