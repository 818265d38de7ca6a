import json

import openpyxl
import pytest

from hazid_desktop.cli.main import main
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples.casualties import add_casualties
from hazid_desktop.exchange.examples.societal import add_societal
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.edit import Edit
from tests.study.building import ask, plant

TABLE = (
    "date,ship type,accident kind,fatalities\n2012-01-13,Cruise,Grounding,32\n2001,Ferry,Fire,8\n2003-04,Ferry,Fire,0\n"
)
FLEET = "Name,Ship type,Date of build,Scrap date,POB\nA,Cruise,1995-03-02,in service,900\nB,Ferry,1980,2005,100\n"
PERIOD = ("--start", "2000", "--end", "2014")


@pytest.fixture
def risk(capsys, tmp_path):
    def run(source, *arguments, fleet=None, is_json=True):
        path = tmp_path / ("accidents.csv" if isinstance(source, str) else "study.hazid")
        if isinstance(source, str):
            path.write_text(source, encoding="utf-8")
        elif not path.exists():
            StudyFile.create(path, source)
        if fleet:
            (tmp_path / "fleet.csv").write_text(fleet, encoding="utf-8")
            arguments = (*arguments, "--fleet", str(tmp_path / "fleet.csv"))
        code = main(["societal-risk", str(path), *arguments, *["--json"] * is_json])
        out, err = capsys.readouterr()
        return code, json.loads(out) if out and is_json else out, err

    return run


def test_a_table_gives_the_published_limits_and_f_at_every_n(risk):
    code, found, err = risk(TABLE, "--exposure", "4019")
    assert (code, err) == (0, "")
    assert found["pll"] == pytest.approx({"mean": 9.953e-3, "lower": 7.110e-3, "upper": 1.355e-2}, rel=4e-4)
    assert [point["frequency"] * 4019 for point in found["fn"]] == pytest.approx([2] * 8 + [1] * 24)
    assert found["pll_bootstrap"]["upper"] > 2 * found["pll"]["upper"]


@pytest.mark.parametrize("table", ["fatalities\n", "fatalities\n0\n0\n", "発生日,死者数\n"])
def test_no_deaths_get_an_upper_limit(risk, table):
    code, found, _ = risk(table, "--exposure", "4019")
    assert code == 0 and found["pll"] == pytest.approx({"mean": 0, "lower": 0, "upper": 9.179e-4}, rel=1e-4)
    assert found["fn"][0]["upper"] == found["pll"]["upper"] and found["pll_bootstrap"]["upper"] is None


@pytest.mark.parametrize(
    ("table", "fleet", "arguments", "named"),
    [
        (TABLE.replace(",8", ","), FLEET, (), "accidents.csv, row 3, column “fatalities”: The cell is blank"),
        ("fatalities\n1\n\n2\n", FLEET, (), "row 3: The cell is blank"),
        (TABLE.replace(",8", ",-8"), FLEET, (), "row 3, column “fatalities”: -8 is below 0"),
        (TABLE.replace(",8", ",0.5"), FLEET, (), "row 3, column “fatalities”: 0.5 is not a whole"),
        (TABLE.replace(",8", ",few"), FLEET, (), "row 3, column “fatalities”: “few” is not a number"),
        (TABLE.replace("2001", "1999"), FLEET, (), "row 3, column “date”: The accident is outside"),
        (TABLE.replace("2001", "spring"), FLEET, (), "row 3, column “date”: “spring” is not a date"),
        (TABLE + ",Total,,40\n", FLEET, (), "row 5, column “ship type”: This row is a total"),
        (TABLE + "Total,,,40\n", FLEET, (), "row 5, column “date”"),
        (TABLE, FLEET.replace("2005", "1975"), (), "fleet.csv, row 3, column “Scrap date”: The ship is scrapped"),
        (TABLE, FLEET.replace("Ferry", "Tug"), ("--by", "ship type"), "Group “Ferry”: It has accidents, but no ship"),
        (TABLE, None, ("--exposure", "0"), "Exposure: It is 0"),
        (TABLE, None, ("--exposure", "9", "--by", "ship type"), "--group-exposure GROUP=M"),
        (TABLE, None, ("--exposure", "9", "--by", "flag"), "There are: ship type, accident kind"),
    ],
)
def test_bad_input_is_named(risk, table, fleet, arguments, named):
    code, out, err = risk(table, *PERIOD, *arguments, fleet=fleet)
    assert (code, out) == (1, "") and named in err


def test_groups_have_their_own_exposure(risk):
    def exposures(*arguments, fleet=None):
        (history,) = risk(TABLE, *PERIOD, *arguments, fleet=fleet)[1]["histories"]
        return [group["exposure"] for group in history["groups"]]

    assert exposures("--by", "Ship Type", fleet=FLEET) == [15, 5.5]
    assert exposures("--by-period", "10", fleet=FLEET) == [15.5, 5]
    assert exposures("--exposure", "9", "--by", "accident kind") == [9, 9]
    assert exposures("--exposure", "9", "--by", "ship type", "--shared-exposure") == [9, 9]
    own = ("--group-exposure", "2000-2009=7", "--group-exposure", "2010-2014=2")
    assert exposures("--exposure", "9", "--by-period", "10", *own) == [7, 2]
    assert "Welch's test of A" in risk(TABLE, *PERIOD, "--by", "ship type", fleet=FLEET, is_json=False)[1]
    assert risk(TABLE)[0] == 2


@pytest.mark.parametrize("has_trees", [True, False])
def test_a_study_leads_with_its_trees_or_else_its_first_history(risk, tmp_path, has_trees):
    edit = Edit(new_study())
    plant(edit, ask("Sinks", "0.1", "Lost", "Afloat"), "0.01", "Collision")
    criteria = {"method": "economic", "acceptable_pll": "0.138", "largest": "1900"}
    add_societal(edit, {"societal": {"fatalities": {"Lost": "20"} if has_trees else {}, "criteria": criteria}})
    add_casualties(edit, {"accident_history": [{"name": "Past", "exposure": "100", "rows": [[3, ""]]}]})
    code, found, _ = risk(edit.study)
    expected = pytest.approx(0.02 if has_trees else 0.03)
    assert code == 0 and found["pll"]["mean"] == expected and sum(p["frequency"] for p in found["fn"]) == expected
    assert "ALARP for N = 1 to 3" in found["criteria"]["verdicts"][-1]["verdict"]
    text = risk(edit.study, is_json=False)[1]
    assert "ALARP" in text and ("From the trees" in text) == has_trees
    assert main(["export", str(tmp_path / "study.hazid"), "-o", str(tmp_path / "book.xlsx")]) == 0
    assert openpyxl.load_workbook(tmp_path / "book.xlsx")["Risk from history"]["I2"].value == 0.03
