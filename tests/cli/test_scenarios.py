import json
import os
from pathlib import Path

import pytest

from hazid_desktop.cli.main import main

SAMPLES = Path(os.environ.get("HAZID_REFERENCE_DATA", "unset"), "samples")
BASES = ("--base-frequency", "1e-8", "--base-severity", "10")
TABLE = """kind,unit,guideword,frequency_factor,severity_factor,controllable
routine,Route,Bend,100,1,no
routine,Route,Tunnel,1,200,no
routine,External,Dry,0.1,1,yes
routine,External,Snow,20,1,yes
non-routine,Nature,Flood,0.01,50,no
"""


@pytest.fixture
def scenarios(capsys, tmp_path):
    def run(*arguments, source=None, table=TABLE):
        (tmp_path / "factors.csv").write_text(table)
        code = main(["scenarios", str(source or tmp_path / "factors.csv"), *arguments])
        out, err = capsys.readouterr()
        return code, json.loads(out) if out.startswith("{") else out, err

    return run


def filled(table):
    return {(across, down): n for down, row in table.items() for across, n in row.items() if n}


def test_a_table_is_counted_with_its_ranks_measures_and_drivers(scenarios):
    code, document, err = scenarios(*BASES, "--json", "--worst", "5", "--cell", "c,iv")
    assert (code, err, document["routine_count"], document["non_routine_count"]) == (0, "", 4, 1)
    assert filled(document["before"]) == {("B", "I"): 1, ("D", "I"): 1, ("A", "IV"): 1, ("C", "IV"): 1}
    assert filled(document["after"]) == {("B", "I"): 2, ("A", "IV"): 2}
    assert filled(document["non_routine"]) == {("A", "III"): 1} and document["after"]["V"]["D"] == 0
    assert document["ranks"]["before"] == {"Rank 3": 1, "Rank 2": 2, "Rank 1": 1}
    assert document["measures"] == [{"unit": "External", "guideword": "Dry", "scenarios": 4}]
    assert [driver["guideword"] for driver in document["drivers"] if driver["share"] == 0.5] == ["Tunnel", "Snow"]
    (worst,) = document["worst"]
    assert (worst["guidewords"], worst["after"]["rank"]) == ({"Route": "Tunnel", "External": "Snow"}, "Rank 2")


def test_people_get_tables(scenarios):
    code, out, _ = scenarios(*BASES, "--worst", "1", "--matrix", "imo-fsa")
    assert code == 0 and "Routine scenarios: 4." in out and out.endswith("Tunnel · Snow\n")


@pytest.mark.parametrize(
    ("arguments", "table", "code", "message"),
    [
        ((), TABLE, 2, "needs --base-frequency"),
        (("--base-frequency", "nan"), TABLE, 2, "above 0"),
        ((*BASES, "--cell", "A,I"), TABLE, 2, "--worst"),
        ((*BASES, "--worst", "1", "--cell", "V,D"), TABLE, 1, "likelihood (A B C D)"),
        (BASES, TABLE.replace("200", "-200"), 1, "factors.csv, row 3, column “severity_factor”"),
        (BASES, TABLE.replace("200", '"1,200"'), 1, "--decimal point or --decimal comma"),
    ],
)
def test_refusals_name_the_mend(scenarios, arguments, table, code, message):
    found, out, err = scenarios(*arguments, table=table)
    assert (found, out) == (code, "") and message in err


def test_a_study_is_counted_unchanged_and_its_stand_ins_are_told(scenarios, tmp_path, capsys):
    path = tmp_path / "study.hazid"
    main(["example", "hydrogen-transport", "-o", str(path)])
    capsys.readouterr()
    before = path.read_bytes()
    code, document, err = scenarios("--json", "--base-frequency", "1e-30", source=path)
    assert (code, document["routine_count"], document["non_routine_count"]) == (0, 124_416, 41)
    assert {across for across, _ in filled(document["before"])} == {"A"}
    assert "stand-in" in err and path.read_bytes() == before


@pytest.mark.skipif(not SAMPLES.is_dir(), reason="HAZID_REFERENCE_DATA does not name the reference data")
def test_the_sample_gives_its_expected_counts(scenarios):
    expected = json.loads((SAMPLES / "guideword-factors.expected.json").read_text())
    _, document, _ = scenarios(
        "--json", "--base-frequency", "1e-7", "--base-severity", "10", source=SAMPLES / "guideword-factors.csv"
    )
    assert {key: document[key] for key in expected} == expected
