import json

import pytest

from hazid_desktop.cli.main import main
from hazid_desktop.engines.leaks.chain import fitted, history
from hazid_desktop.engines.leaks.checks import leaks_problems
from hazid_desktop.engines.leaks.following import follow, yield_parameter
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples.leaks import add_leaks
from hazid_desktop.exchange.leak_library import ignition_probabilities
from hazid_desktop.exchange.workbook.leaks import tables
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.accidents import edits as accidents
from hazid_desktop.study.accidents.records import Size
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.leaks import edits
from hazid_desktop.study.leaks.records import LeakPoint, LeakStep, Point
from hazid_desktop.study.parameters import Parameter

TABLE = "component,fla,frequency\nSeal,0.01,1e-3\nseal,Rupture,1e-5\n"


@pytest.fixture
def leak_frequency(capsys, tmp_path):
    def run(source, *arguments):
        path = tmp_path / ("points.csv" if isinstance(source, str) else "study.hazid")
        path.write_text(source, encoding="utf-8") if isinstance(source, str) else StudyFile.create(path, source)
        code = main(["leak-frequency", str(path), *arguments])
        out, err = capsys.readouterr()
        return code, json.loads(out)["components"] if out.startswith("{") else out, err

    return run


@pytest.fixture
def edit():
    steps = [
        {"name": "Generic", "library": "generic", "components": ["flange"]},
        {"name": "LNG", "library": "ch4_liquid", "components": ["flange", "joint"]},
        {"name": "Plants", "takes_accidents": True},
    ]
    add_leaks(edit := Edit(new_study()), {"leaks": {"step": steps}})
    return edit


def test_a_table_is_fitted_and_one_seed_gives_one_result(leak_frequency):
    code, found, err = leak_frequency(TABLE, "--json", "--seed", "7")
    assert (code, list(found)) == (0, ["Seal"]) and found["Seal"]["r_hat"] < 1.01
    assert err.endswith("Seal: Extrapolated beyond the points: Very small, Minor.\n") and err.count("\n") == 1
    major = found["Seal"]["sizes"][3]
    assert major["fla"] == 0.1 and major["median"] == pytest.approx(1e-4, rel=0.03)
    assert major["p05"] < major["line_p05"] < major["median"] < major["mean"] < major["line_p95"] < major["p95"]
    assert leak_frequency(TABLE, "--json", "--seed", "7")[1] == found != leak_frequency(TABLE, "--json")[1]
    assert "Fitted line 5%" in leak_frequency(TABLE)[1]


def test_each_bad_row_is_named(leak_frequency):
    code, out, err = leak_frequency(TABLE + "a,0,1\na,1,0\na,1,-2\na,,1\na,1,\n,1,1\na,2,1\na,1,often\n")
    columns = ["fla", "frequency", "frequency", "fla", "frequency", "component", "fla", "frequency"]
    assert (code, out) == (1, "")
    assert all(f"points.csv, row {row}, column “{column}”" in err for row, column in enumerate(columns, 4))


def test_an_incomplete_point_of_a_study_is_named(leak_frequency, edit):
    edit.update(edit.study.children(edit.study.all(LeakStep)[1], LeakPoint)[2], frequency=None)
    code, _, err = leak_frequency(edit.study)
    assert code == 1 and "“LNG”, row 3: The frequency is missing" in err
    assert [bool(result.fault()) for result in history(edit.study, "flange")] == [False, True]


def test_what_has_not_converged_is_withheld_everywhere(leak_frequency, edit):
    edits.set_model(edit, draws=10)
    code, found, err = leak_frequency(edit.study, "--json")
    assert code == 1 and "not converged" in err and found["flange"]["sizes"][0]["median"] is None
    row = [value for value, _ in next(tables(edit.study, lambda share: None)).rows[0]]
    assert row[4:10] == ["Unknown"] * 6 and "not converged" in row[-1]
    assert any(problem.is_error and "not converged" in problem.message for problem in leaks_problems(edit.study))


def test_stand_ins_and_cautions_go_with_the_results(leak_frequency, edit):
    code, found, err = leak_frequency(edit.study, "--json")
    assert code == 0 and "flange: Rests on stand-ins: LNG." in err and "35,000 leaks" in err
    steps = {name: [(step["name"], step["rests_on_stand_ins"]) for step in one["steps"]] for name, one in found.items()}
    assert steps == {"flange": [("Generic", False), ("LNG", True)], "joint": [("LNG", True)]}
    results = next(tables(edit.study, lambda share: None))
    assert results.rows[0][5][0] == found["flange"]["sizes"][0]["median"] and "35,000" in results.rows[5][-1][0]


def test_a_name_that_no_earlier_step_has_is_a_gap(edit):
    [gap] = [problem for problem in leaks_problems(edit.study) if "No earlier step" in problem.message]
    assert "“joint”" in gap.message and "LNG" in gap.place and not gap.is_error


def test_other_accident_points_can_be_swapped_in(edit):
    plain, swapped = fitted(edit.study, "flange"), fitted(edit.study, "FLANGE", [Point("Flange", 1e-4, 1e-5)] * 5)
    assert (plain.step.name, swapped.step.name) == ("LNG", "Plants")
    assert swapped.sizes[0].predictive.median < plain.sizes[0].predictive.median / 2
    assert fitted(edit.study, "pump") is None


def test_a_parameter_follows_the_accident_records_and_their_faults(edit):
    def parameter():
        follow(edit)
        return edit.study.only(Parameter)

    edit.update(edit.study.all(LeakStep)[1], stand_in=False)
    yield_parameter(edit, "flange", 0, "f")
    before, component = parameter(), accidents.add_component(edit, name="Flange")
    edit.update(accidents.add_accident(edit), set_kept=True, set_component_id=component.id, set_size=Size.VERY_SMALL)
    assert parameter().value == "" and "exposure is missing" in parameter().source
    edit.update(component, per_facility=10.0)
    accidents.update_basis(edit, years=50.0, facilities=2.0, stand_in=True)
    assert fitted(edit.study, "flange").stages[-1].points == ((1e-4, 1e-3),)
    assert parameter().value not in ("", before.value) and parameter().stand_in and not before.stand_in


def test_delayed_ignition_is_made_conditional():
    assert ignition_probabilities()[2].delayed_conditional == pytest.approx(0.12 / 0.77)
