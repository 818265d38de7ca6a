import csv
import json
import os
import sys
from pathlib import Path

import pytest

from hazid_desktop.cli import progress
from hazid_desktop.cli.main import main
from hazid_desktop.engines.diagrams import solver as diagrams
from hazid_desktop.engines.logic import TooLargeError
from hazid_desktop.store.file import StudyFile
from tests.study.building import ask, plant
from tests.study.fault_building import grown

DATA = Path(os.environ.get("HAZID_REFERENCE_DATA", "unset"), "public")
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="HAZID_REFERENCE_DATA does not name the reference data")
ARALIA = list(csv.DictReader((DATA / "aralia/expected.csv").read_text().splitlines())) if DATA.is_dir() else []
OPEN_PSA = json.loads((DATA / "open-psa/expected.json").read_text()) if DATA.is_dir() else []
SLOW_COUNT = 10_000_000
"""Trees with more cut sets than this have them counted only where HAZID_SLOW_TESTS is set."""

TABLE = {"A": "0.1", "B": "0.2", "C": "0.3", "Both": ("and", "A", "B"), "Top": ("or", "Both", "C")}


@pytest.fixture
def quantify(capsys, tmp_path):
    def run(*arguments, edit=None):
        if edit:
            StudyFile.create(tmp_path / "s.hazid", edit.study)
        code = main(["quantify", *map(str, (*([tmp_path / "s.hazid"] if edit else []), *arguments))])
        out, err = capsys.readouterr()
        (tmp_path / "s.hazid").unlink(missing_ok=True)
        return code, json.loads(out) if out and "--json" in arguments else out, err

    return run


def test_cut_sets_and_importance_of_each_top_gate(quantify):
    code, document, err = quantify("--json", "--cut-sets", 1, "--importance", edit=grown(**TABLE))
    assert (code, err, list(document["gates"])) == (0, "", ["Top"])
    top = document["gates"]["Top"]
    assert (top["probability"], top["cut_set_count"]) == (pytest.approx(0.314), 2)
    assert top["cut_sets"] == [{"events": ["C"], "probability": 0.3}]
    expected = {"birnbaum": 0.14, "criticality": 0.0446, "fussell_vesely": 0.0637, "diagnosis": 0.14, "raw": 1.4}
    assert top["importance"]["A"] == pytest.approx(expected | {"rrw": 1.05, "probability": 0.1}, rel=5e-3)
    out = quantify("--cut-sets", 1, "--importance", edit=grown(**TABLE))[1]
    assert "Top: 0.314" in out and "2 minimal cut sets, 1 listed" in out and "0.0637" in out


def test_an_inner_gate_by_name(quantify):
    edit = grown(**TABLE, Empty=("or",))
    code, document, _ = quantify("--json", "--gate", "Both", "--importance", edit=edit)
    assert (code, list(document["gates"]), document["gates"]["Both"]["importance"]["A"]["rrw"]) == (0, ["Both"], "inf")
    code, _, err = quantify("--gate", "Bath", edit=edit)
    assert code == 1 and "Bath" in err


def test_a_fault_exits_1_and_leaves_the_other_gates(quantify):
    code, document, err = quantify("--json", "--cut-sets", 1, edit=grown(**TABLE, X="2", Bad=("not", "X")))
    assert code == 1 and "s.hazid" in err and "“X”" in err
    assert [gate["cut_set_count"] for gate in document["gates"].values()] == [2, None]


def test_the_mission_time_can_be_given(quantify):
    edit = grown(A="exponential(1e-20, mission_time)", Top=("or", "A"))
    for options, hours in (((), 8760), (("--mission-time", 24), 24)):
        assert quantify("--json", *options, edit=edit)[1]["gates"]["Top"]["probability"] * 1e20 == pytest.approx(hours)
    assert "changes nothing" in quantify("--mission-time", 24, edit=grown(**TABLE))[2]


@pytest.mark.parametrize("option", ["--cut-sets=-1", "--mission-time=nan", "--mission-time=-1", "--memory-limit=0"])
def test_impossible_options_are_wrong_usage(quantify, option):
    assert quantify("any.xml", option)[0] == 2


def test_a_linked_tree_shows_multiplication_beside_the_exact_result(quantify):
    edit = grown(**TABLE)
    plant(edit, ask("First", "P(Top)", ask("Second", "P(C)", "Lost", "Saved"), "Safe"), "1", "Leak")
    tree = quantify("--json", edit=edit)[1]["event_trees"]["Leak"]
    assert (tree["end_states"]["Lost"], tree["plain_end_states"]["Lost"]) == pytest.approx((0.3, 0.0942))
    assert "0.0942" in quantify(edit=edit)[1]


def test_the_memory_limit_leaves_a_result_unknown_and_says_why(quantify, monkeypatch):
    def refuse(_logic, _roots, control):
        control.report(0.5)
        raise TooLargeError(f"over {control.memory_mb} MB")

    monkeypatch.setattr(diagrams, "solve", refuse)
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    code, document, err = quantify("--json", "--memory-limit", 64, edit=grown(**TABLE))
    assert (code, document["gates"]["Top"]["probability"]) == (1, None) and "Top: over 64 MB" in err and "%" not in err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "Solving Top:  50%" in quantify(edit=grown(**TABLE))[2]


@needs_data
@pytest.mark.parametrize("row", ARALIA, ids=lambda row: row["tree"])
def test_aralia(quantify, row):
    count = int(row["minimal_cut_sets"])
    is_counted = count <= SLOW_COUNT or count > 10**9 or "HAZID_SLOW_TESTS" in os.environ
    code, document, _ = quantify(DATA / "aralia" / f"{row['tree']}.xml", "--json", *["--cut-sets=1"] * is_counted)
    (gate,) = document["gates"].values()
    assert (code, gate["probability"]) == (0, pytest.approx(float(row["probability"]), rel=1e-9, abs=0))
    assert not is_counted or gate["cut_set_count"] == count


@needs_data
@pytest.mark.parametrize("group", OPEN_PSA, ids=lambda group: group["files"][-1])
def test_open_psa_models(quantify, group):
    code, document, _ = quantify(*(DATA / "open-psa" / name for name in group["files"]), "--json")
    assert code == 0
    if group["gates"]:
        gates = {name: gate["probability"] for name, gate in document["gates"].items()}
        assert gates == pytest.approx(group["gates"], rel=1e-5, abs=0)
    assert document["event_trees"].keys() == group["end_states"].keys()
    for name, expected in group["end_states"].items():
        assert document["event_trees"][name]["end_states"] == pytest.approx(expected, rel=1e-5, abs=0)
