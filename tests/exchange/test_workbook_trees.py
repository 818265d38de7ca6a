import openpyxl
import pytest

from hazid_desktop.engines.bow_ties.trees import make_trees
from hazid_desktop.engines.diagrams import solver as diagrams
from hazid_desktop.engines.logic import TooLargeError
from hazid_desktop.exchange.export import export
from hazid_desktop.study.parameters import add_parameter
from hazid_desktop.study.worksheet.records import Hazard
from tests.study.bow_tie_building import bow_tie
from tests.study.building import ask, editing, plant
from tests.study.fault_building import grown


@pytest.fixture
def study():
    edit = grown(A="2 * guess", B="0.2", X="", Top=("or", "A", "B"), Bad=("not", "X"))
    edit.update(add_parameter(edit, "guess", "0.05"), stand_in=True)
    plant(edit, ask("First", "P(Top)", ask("Second", "P(B)", "Lost", "Saved"), "Safe"))
    return edit.study


def rows(path, sheet, key):
    titles, *values = openpyxl.load_workbook(path)[sheet].values
    return {row[titles.index(key)]: dict(zip(titles, row, strict=True)) for row in values}


def test_solved_results_with_multiplication_beside_them(study, tmp_path):
    path, shares = tmp_path / "out.xlsx", []
    (warning,) = export(study, path, progress=shares.append)
    assert "Bad" in warning and shares == pytest.approx(sorted(shares)) and shares[-1] == 1
    for sheet in ("End states", "Sequences"):
        lost = rows(path, sheet, "End state")["Lost"]
        assert (lost["Frequency"], lost["If branches were multiplied"]) == pytest.approx((0.2, 0.056))
    events = rows(path, "Fault trees", "Name")
    assert (events["Top"]["Probability"], events["A"]["Expression"]) == (pytest.approx(0.28), "2 * guess")
    assert "guess" in events["Top"]["Caution"] and "“X”" in events["Bad"]["Caution"]
    assert events["Bad"]["Probability"] == "Unknown"


def test_what_is_too_large_is_unknown_and_a_cancelled_solve_writes_nothing(study, tmp_path, monkeypatch):
    def refuse(_logic, _roots, control):
        control.report(0.5)
        raise TooLargeError("too large")

    def cancel(share):
        if share:
            raise KeyboardInterrupt

    path = tmp_path / "out.xlsx"
    monkeypatch.setattr(diagrams, "solve", refuse)
    with pytest.raises(KeyboardInterrupt):
        export(study, path, progress=cancel)
    assert not path.exists()
    assert "Top: too large" in export(study, path)
    assert rows(path, "End states", "End state")["Lost"]["Frequency"] == "Unknown"


def test_a_bow_ties_tree_starts_as_often_as_its_top_event(tmp_path):
    bow_tie(edit := editing())
    make_trees(edit, edit.study.only(Hazard))
    export(edit.study, path := tmp_path / "out.xlsx")
    states = rows(path, "End states", "End state").values()
    total = sum(state["Frequency"] for state in states)
    for state in states:
        assert (state["Initiating frequency"], state["Share"]) == pytest.approx((total, state["Frequency"] / total))
