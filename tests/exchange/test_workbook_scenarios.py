import pytest
from openpyxl import load_workbook

from hazid_desktop.engines.scenarios.factors import factors
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.scenario_table import add_factors, read_factors
from hazid_desktop.exchange.workbook import scenario_list
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.scenarios import edits
from hazid_desktop.study.scenarios.records import Exclusion, Group, Unit, UnitGuideword


@pytest.fixture
def edit():
    edit = Edit(new_study(matrix="hydrogen-transport"))
    road, weather = edits.add_unit(edit, "Road"), edits.add_unit(edit, "Weather", Group.EXTERNAL, True)
    edit.update(edits.basis(edit), frequency="1e-8", severity="10")
    edits.add_guideword(edit, road, "=Bend & <dip>", "100", "1")
    edits.add_guideword(edit, road, "Tunnel", "1 / 1000", "2000")
    for name, accidents in (("Dry", 1.0), ("Snow", 3.0)):
        word = edits.add_guideword(edit, weather, name, "", "1")
        edit.update(word, accidents=accidents, exposure=10.0, stand_in=True)
    edits.add_guideword(edit, edits.add_unit(edit, "Nature", Group.NON_ROUTINE), "Flood", "0.01", "50")
    edits.add_exclusion(edit, "Tunnel", "Snow")
    return edit


def exported(edit, tmp_path):
    warnings = export(edit.study, tmp_path / "a.xlsx")
    return {sheet.title: list(sheet.values) for sheet in load_workbook(tmp_path / "a.xlsx")}, warnings


def test_the_sheets_hold_the_scenarios_worst_rank_first(edit, tmp_path):
    sheets, warnings = exported(edit, tmp_path)
    assert warnings == [] and "Worksheet" not in sheets and "stand-in" in sheets["Scenarios"][0][0]
    assert sheets["Scenarios"][2:] == [
        (5e-12, 20000, "A", "V", "Rank 3", 5e-12, 20000, "A", "V", "Rank 3", "Tunnel", "Dry"),
        (1.5e-6, 10, "C", "I", "Rank 1", 5e-7, 10, "C", "I", "Rank 1", "=Bend & <dip>", "Snow"),
        (5e-7, 10, "C", "I", "Rank 1", 5e-7, 10, "C", "I", "Rank 1", "=Bend & <dip>", "Dry"),
    ]
    counts = [row[:4] for row in sheets["Scenario counts"]]
    assert {("Rank 3", 1, 1, 0), ("Rank 2", 0, 0, 1), ("I Up to 10", 0, 0, 2)} <= set(counts)
    assert sheets["Scenario drivers"][1][:6] == ("Road", "Tunnel", 1, 1, 1, 1)
    assert sheets["Non-routine scenarios"][1][:7] == (
        "Nature",
        "Flood",
        pytest.approx(1e-10),
        500,
        "A",
        "III",
        "Rank 2",
    )


def test_a_list_past_the_last_row_says_so_in_the_sheet_and_in_a_warning(edit, tmp_path, monkeypatch):
    monkeypatch.setattr(scenario_list, "MOST_ROWS", 2)
    monkeypatch.setattr(scenario_list, "ROWS_OF_A_PART", 1)
    sheets, (warning,) = exported(edit, tmp_path)
    assert "The 3 routine scenarios would pass the last row" in warning and warning in sheets["Scenarios"][0][0]
    assert [row[10] for row in sheets["Scenarios"][2:]] == ["Tunnel"]


def test_a_set_up_with_a_fault_still_exports_its_factors(edit, tmp_path):
    edit.update(edit.study.children(edit.study.all(Unit)[0], UnitGuideword)[1], severity_factor="unknown")
    sheets, (warning,) = exported(edit, tmp_path)
    assert "could not be counted" in warning and "Tunnel" in sheets["Scenario counts"][1][0]
    assert "Scenarios" not in sheets and sheets["Scenario factors"][2][5] == "Unknown"


def test_the_factors_read_back_into_the_same_study_or_a_new_one(edit, tmp_path):
    export(edit.study, tmp_path / "a.xlsx")
    again, fresh = Edit(edit.study), Edit(new_study())
    for target in (again, fresh):
        add_factors(target, read_factors(tmp_path / "a.xlsx"))
    assert again.step("").changes == ()
    old, new = ([(f.frequency, f.severity) for f in factors(e.study).values()] for e in (edit, fresh))
    assert old == new and fresh.study.count(Exclusion) == 1


def test_the_hydrogen_transport_example_has_the_papers_structure_in_stand_ins():
    study = build_example("hydrogen-transport")
    units = [(len(study.children(unit, UnitGuideword)), unit.group, unit.is_controllable) for unit in study.all(Unit)]
    route = [(size, "route", False) for size in (6, 4, 3, 3, 2, 2)]
    controllable = [(size, "internal", True) for size in (2, 3)] + [(size, "external", True) for size in (2, 3, 4)]
    assert units[:11] == route + controllable
    assert [group for _, group, _ in units[11:]] == ["non-routine"] * 3 and sum(n for n, _, _ in units[11:]) == 41
    assert all(word.stand_in for word in study.each(UnitGuideword))
    assert sum(found.frequency_is_derived for found in factors(study).values()) == 3
