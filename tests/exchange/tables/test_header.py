import os
import re
from pathlib import Path

import pytest

from hazid_desktop.exchange.tables.book import Sheet, Span
from hazid_desktop.exchange.tables.grid import squared
from hazid_desktop.exchange.tables.header import body, find_header, header_at, header_key
from hazid_desktop.exchange.tables.reader import read_book

DATA = Path(os.environ.get("HAZID_REFERENCE_DATA", "unset"))


def score(text):
    return float(bool(re.match("hazard|deviation|cause|conseq|sever|likel|guideword|risk|原因|結果", header_key(text))))


def sheet(*lines, merged=()):
    return Sheet("", squared([line.split("|") for line in lines]), [Span(*span) for span in merged])


def test_keys():
    assert {header_key(text) for text in ("dueDate", "DUE_DATE", " Due\n date", "Ｄｕｅ　Ｄａｔｅ")} == {"due date"}
    assert [header_key(text) for text in ("原　因", "HAZOPNode", "IPLs")] == ["原因", "hazop node", "ipls"]


@pytest.mark.parametrize(
    "above", ["Hazard study", "Client|Yard||Revision|B", "Date:|today", "||Hazard study of the tank"]
)
def test_what_stands_above_is_no_group(above):
    header = find_header(sheet(above, "No|Hazard|Cause|Consequence|Owner", "1|Leak|Wear|Fire|Yard"), score)
    assert header == (1, 1, [""] * 5, ["No", "Hazard", "Cause", "Consequence", "Owner"])


@pytest.mark.parametrize(
    "table",
    [
        sheet("Hazard|Cause|Risk||Owner", "||S|L|", "a|b|1|2|c", merged=[(0, 0, 1, 0), (0, 2, 0, 3)]),
        sheet("Hazard|Cause|Risk||Owner", "||S|L|", "a|b|1|2|c", merged=[(0, 2, 0, 3)]),
        sheet("Hazard|Cause|Risk||Owner", "||S|L|", "a|b|1|2|c"),
        sheet("||Risk||", "Hazard|Cause|S|L|Owner", "a|b|1|2|c", merged=[(0, 2, 0, 3)]),
    ],
)
def test_two_rows(table):
    assert find_header(table, score) == (0, 2, ["", "", "Risk", "Risk", ""], ["Hazard", "Cause", "S", "L", "Owner"])


def test_a_first_row_of_data_is_no_header():
    assert find_header(sheet("|Hazard|Cause", "a|Hazard from fire|Causes unknown"), score).rows == 1
    assert find_header(sheet("a|b", "1|2"), score) is None


def test_the_body_skips_blanks_and_repeated_headers():
    table = sheet("||Risk|", "Hazard|Cause|S|L", "a|b|1|2", " ", "||Risk|", "HAZARD|Cause|S|L", "Hazard|c", "||Risk|")
    assert [at for at, _ in body(table, header_at(table, 0, 2))] == [2, 6, 7]


@pytest.mark.skipif(not DATA.is_dir(), reason="HAZID_REFERENCE_DATA does not name the reference data")
@pytest.mark.parametrize(
    ("name", "at", "expected"),
    [
        ("public/registers/german-two-row-header.xlsx", 0, (2, 2, 54)),
        ("public/registers/reversed-severity.xlsx", 0, (0, 1, 21)),
        ("public/registers/merged-header.xlsx", 0, (0, 2, 4)),
        ("public/registers/off-scale-ratings.csv", 0, (0, 1, 107)),
        ("samples/register-ja-cp932.csv", 0, (2, 1, 4)),
        ("samples/register-ja-merged.xlsx", 1, (3, 2, 5)),
    ],
)
def test_reference_files(name, at, expected):
    table = read_book(DATA / name).sheets[at]
    header = find_header(table, score)
    assert (header.top, header.rows, len(list(body(table, header)))) == expected
