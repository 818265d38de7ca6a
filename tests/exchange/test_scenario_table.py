import pytest

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.scenario_table import add_factors, pasted_factors
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.scenarios.records import Unit, UnitGuideword

HEADER = "kind,unit,guideword,frequency_factor,severity_factor,controllable"
ROWS = [
    "routine,Route 1,Bend,2,10,no",
    "routine,Route 1,Straight,0.5,1,no",
    "routine,External 1,Rain,3,1,yes",
    "routine,External 1,Dry,1,1,yes",
    "non-routine,Nature,Flood,1e-3,50,no",
]


def read(lines, edit=None):
    edit = edit or Edit(new_study())
    return edit, add_factors(edit, pasted_factors("\n".join(lines).replace(",", "\t")))


def contents(edit):
    return [
        (unit.group, unit.name, unit.is_controllable, word.name, word.frequency_factor, word.severity_factor)
        for unit in edit.study.all(Unit)
        for word in edit.study.children(unit, UnitGuideword)
    ]


def test_groups_come_from_the_kind_and_the_name():
    edit, imported = read([HEADER, *ROWS])
    assert imported == (3, 5, 0, [])
    assert contents(edit)[::2] == [
        ("route", "Route 1", False, "Bend", "2", "10"),
        ("external", "External 1", True, "Rain", "3", "1"),
        ("non-routine", "Nature", False, "Flood", "0.001", "50"),
    ]


def test_blanks_mean_as_above_under_japanese_titles():
    lines = ["区分,ユニット,ガイドワード,発生確率変動係数,影響度変動係数,対策可能", "定常,Route 1,Bend,2,10,×"]
    lines += [",,Straight,0.5,1,", ",External 1,Rain,3,1,○", ",,Dry,1,1,", "非定常,Nature,Flood,1e-3,50,"]
    assert contents(read(lines)[0]) == contents(read([HEADER, *ROWS])[0])


def test_a_second_table_updates_by_name_and_deletes_nothing():
    edit, _ = read([HEADER, *ROWS])
    _, imported = read(["Unit,Guideword,Frequency factor", "NATURE,flood,0.02"], edit)
    assert imported == (1, 0, 1, []) and len(contents(edit)) == 5
    assert contents(edit)[-1] == ("non-routine", "Nature", False, "Flood", "0.02", "50")


def test_statistics_take_the_place_of_factors_and_a_guessed_group_is_told():
    edit, imported = read(["Unit,Guideword,Accidents,Exposure,Deaths,Stand-in", "Light,Day,4,100,1,yes"])
    word = edit.study.only(UnitGuideword)
    assert (word.frequency_factor, word.accidents, word.exposure, word.deaths, word.stand_in) == ("", 4, 100, 1, True)
    assert "put under Route: Light" in imported.notes[0]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("routine,Route 1,Hill,,1,no", "“frequency_factor”: The frequency factor is missing"),
        ("routine,Route 1,Hill,1,-2,no", "“severity_factor”: -2 is below 0"),
        ("routine,Route 1,Hill,high,1,no", "“frequency_factor”: “high” is not a number"),
        ("routine,,Hill,1,1,no", "“unit”: The unit is blank"),
        ("routine,Route 2,,,,no", "“guideword”: Unit “Route 2” has no guideword"),
        ("routine,Route 1,BEND,1,1,no", "“guideword”: “BEND” repeats row 2"),
        ("routine,Route 1,Hill,1,1,yes", "“controllable”: This contradicts row 2"),
        ("non-routine,Route 1,Hill,1,1,no", "“kind”: This contradicts row 2"),
        ("non-routine,War,Raid,1,1,yes", "“controllable”: “War” is non-routine"),
        (",War,Raid,1,1,no", "“kind”: Nothing says whether"),
        ("routine,Route 1,Hill,1,1,maybe", "“controllable”: “maybe” is not understood"),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_added(row, message):
    edit = Edit(new_study())
    with pytest.raises(InputError, match=f"row 7, column {message}") as error:
        read([HEADER, *ROWS, row], edit)
    assert "\n" not in str(error.value) and not edit.study.count(Unit)
