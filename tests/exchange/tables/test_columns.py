from datetime import date

import pytest
from xlsxwriter import Workbook

from hazid_desktop.exchange.tables.book import AmbiguityError, Conventions
from hazid_desktop.exchange.tables.columns import Field, pasted_table, read_table
from hazid_desktop.study.errors import InputError

FIELDS = [
    Field("ship", "Ship", ("船名", "Schiff")),
    Field("ship_years", "Ship-years"),
    Field("built", "Built", is_required=False),
    Field("lost", "Lost", is_required=False),
]


def test_the_table_is_found_on_its_sheet_under_a_title_and_what_is_left_is_named(tmp_path):
    with Workbook(tmp_path / "fleet.xlsx") as book:
        book.add_worksheet("Cover").write_row(0, 0, ["Ship", "Aurora"])
        sheet = book.add_worksheet("Fleet")
        sheet.write(0, 0, "The fleet in 2026")
        sheet.write_row(2, 0, ["Colour", "SHIP YEARS (total)", "船名", "Lost", "Built"])
        sheet.write_row(3, 0, ["Red", 2.5, None, "はい", "2001-02-03"])
        sheet.write_row(4, 0, ["Blue", "1e3"])
        sheet.merge_range(3, 2, 4, 2, "Aurora")
    table = read_table(tmp_path / "fleet.xlsx", FIELDS)
    assert (table.texts("ship"), table.numbers("ship_years")) == (["Aurora", "Aurora"], [2.5, 1000])
    assert (table.flags("lost"), table.dates("built")) == ([True, None], [date(2001, 2, 3), None])
    assert table.place(1, "ship").endswith("fleet.xlsx, sheet “Fleet”, row 5, column “船名”")
    assert [note.split(": ", 1)[1] for note in table.notes] == ["these columns were not read: “Colour”."]
    table.check()


def test_faults_are_listed_together_by_row_and_the_rest_are_counted():
    table = pasted_table("Ship\tShip-years\nA\t-1\n\t2\n" + "B\tx\n" * 30, FIELDS)
    table.texts("ship", needed=True), table.numbers("ship_years", least=0)
    with pytest.raises(InputError) as error:
        table.check()
    lines = str(error.value).split("\n")
    assert "row 2, column “Ship-years”: -1 is below 0" in lines[0] and "row 3, column “Ship”" in lines[1]
    assert lines[20:] == ["There are 12 more faults."]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Ship\tLost\nA\tno", "row 1: There is no column “Ship-years”"),
        ("Ship\tship\tShip-years\nA\tB\t1", "Columns A, B could each be “Ship”"),
        ("Ship\tShip-years", "no rows"),
        ("A\t1", "no row that names its columns"),
        ("", "no row that names its columns"),
    ],
)
def test_a_header_that_will_not_do_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        pasted_table(text, FIELDS)


def test_a_number_that_reads_two_ways_is_asked_about():
    text = "Ship\tShip-years\nA\t1,234"
    with pytest.raises(AmbiguityError, match="row 2"):
        pasted_table(text, FIELDS).numbers("ship_years")
    assert pasted_table(text, FIELDS, Conventions(decimal=",")).numbers("ship_years") == [1.234]


@pytest.mark.parametrize("text", ["Ship\t1\nB\t2", "Ship-years\tShip\n1\tShip\n2\tB"])
def test_pasted_cells_take_the_given_order_only_without_a_header(text):
    table = pasted_table(text, FIELDS, order=("ship", "ship_years", "built"))
    assert (table.texts("ship"), table.numbers("ship_years"), table.has("built")) == (["Ship", "B"], [1, 2], False)
