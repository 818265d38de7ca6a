import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from hazid_desktop.cli.main import COMMANDS, main
from hazid_desktop.cli.output import print_json, print_table
from hazid_desktop.exchange.examples import build_example, example_names
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.worksheet.records import Hazard
from tests.benchmarks.studies import large_study

MANUAL = Path(__file__).parents[2] / "docs" / "commands.md"
PROGRAM = (
    "import sys; from hazid_desktop.cli.main import main; code = main(); sys.exit(code or 'PySide6' in sys.modules)"
)
READERS = [["check"], ["register"], ["quantify"], ["export", "-o", "out.xlsx"]]


@pytest.fixture
def hazid(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        code = main(arguments)
        out, err = capsys.readouterr()
        return code, json.loads(out) if out and "--json" in arguments else out, err

    return run


def saved(study):
    StudyFile.create(Path("s.hazid"), study)
    return "s.hazid"


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_and_option_is_in_the_manual(hazid, command):
    common, *sections = MANUAL.read_text(encoding="utf-8").split("\n## ")
    (section,) = (text for text in sections if text.startswith(f"hazid {command}\n"))
    options = set(re.findall(r"--[a-z-]+", hazid(command, "--help")[1])) - {"--help"}
    assert "--json" in options
    assert [option for option in options if option not in common + section] == []


def test_examples_are_listed_documented_and_written(hazid):
    names = [example["name"] for example in hazid("example", "--json")[1]["examples"]]
    assert names == example_names() and all(f"`{name}`" in MANUAL.read_text(encoding="utf-8") for name in names)
    assert hazid("example", "hydrogen-leak", "-o", "s.hazid")[0] == 0
    assert hazid("check", "s.hazid", "--json")[:2] == (0, {"errors": [], "gaps": []})
    assert list(Path().iterdir()) == [Path("s.hazid")]


@pytest.mark.parametrize("arguments", [[], ["fly"], ["example", "hydrogen-leak"], ["register", "s", "--stage", "x"]])
def test_wrong_usage_exits_2(hazid, arguments):
    code, out, err = hazid(*arguments)
    assert (code, out) == (2, "") and "usage:" in err


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("name", ["missing.hazid", "notes.txt"])
def test_bad_input_exits_1_and_names_the_file(hazid, reader, name):
    Path("notes.txt").write_text("notes")
    code, out, err = hazid(*reader, name, "--json")
    assert (code, out) == (1, "") and name in err


@pytest.mark.parametrize("writer", [["example", "hydrogen-leak"], ["export", "s.hazid"]])
def test_nothing_is_replaced_without_force(hazid, writer):
    saved(large_study(1))
    Path("out.csv").write_text("mine")
    code, _, err = hazid(*writer, "-o", "out.csv")
    assert code == 1 and "--force" in err and Path("out.csv").read_bytes() == b"mine"
    assert hazid(*writer, "-o", "out.csv", "--force")[0] == 0 and Path("out.csv").read_bytes() != b"mine"


def test_a_study_that_a_window_holds_is_read_but_never_changed(hazid):
    document = Document.create(Path("s.hazid"), large_study(3))
    before = document.path.read_bytes()
    assert [hazid(*reader, "s.hazid")[0] for reader in READERS] == [0] * len(READERS)
    code, _, err = hazid("example", "hydrogen-leak", "-o", "s.hazid", "--force")
    assert code == 1 and "held by" in err and document.path.read_bytes() == before
    document.close()


def test_register_is_ranked_and_leaves_unrated_null(hazid):
    path = saved(build_example("ammonia-bunkering"))
    hazards = hazid("register", path, "--json")[1]["hazards"]
    indices = [hazard["risk_index"] for hazard in hazards]
    assert indices == sorted(indices, reverse=True)
    worst = hazards[0]
    assert (worst["ref"], worst["node"], worst["guideword"]) == ("3.1", "Liquid transfer", "Rupture")
    assert (
        worst["actions"][0].items()
        >= {"owner": "Safety engineer", "due": "2027-03-31", "status": "in progress"}.items()
    )
    rating = {
        "stage": "current",
        "category": "people",
        "likelihood": "4",
        "severity": "4",
        "risk_index": 8,
        "rank": "High",
    }
    assert rating in worst["consequences"][0]["ratings"]
    last = hazid("register", path, "--stage", "after", "--json")[1]["hazards"][-1]
    assert (last["place"], last["risk_index"], last["rank"]) == (None, None, None)
    assert "Unrated" in hazid("register", path, "--stage", "after")[1].splitlines()[-1]


def test_quantify_lists_initiated_trees_through_their_transfers(hazid):
    code, document, _ = hazid("quantify", saved(build_example("ship-collision")), "--json")
    assert (code, len(document["gates"]), list(document["event_trees"])) == (0, 12, ["Encounter"])
    sequences = document["event_trees"]["Encounter"]["sequences"]
    collisions = [sequence["frequency"] for sequence in sequences if sequence["end_state"].startswith("Collision")]
    assert (len(sequences), len(collisions)) == (90, 63)
    assert sum(collisions) == pytest.approx(1.393077e-4, rel=3e-7)


def test_errors_in_a_tree_exit_1_and_name_the_place(hazid):
    study = build_example("hydrogen-leak")
    Edit(study).update(study.where(Parameter, "name", "p_delayed")[0], value="1.5")
    code, document, err = hazid("quantify", saved(study), "--json")
    tree = document["event_trees"]["Hydrogen leak"]
    assert code == 1 and "s.hazid" in err and "Delayed ignition: Yes" in err
    assert tree["end_states"] == {"No ignition": None, "Jet fire": pytest.approx(1e-5), "Explosion": None}
    assert tree["stand_ins"] == ["f_leak"] and "f_leak" in err
    code, out, _ = hazid("check", "s.hazid")
    assert code == 1 and "Delayed ignition: Yes" in out


def test_export_takes_a_delimiter(hazid):
    code, document, _ = hazid("export", saved(large_study(1)), "-o", "r.csv", "--delimiter", "semicolon", "--json")
    assert (code, document) == (0, {"path": "r.csv", "warnings": []})
    assert ";Node;" in Path("r.csv").read_text(encoding="utf-8")


def test_tables_align_japanese_text(capsys):
    print_table(("A", "B"), [("漏えい", "x"), ("le\nak", "y")])
    assert capsys.readouterr().out.splitlines() == ["A       B", "------  -", "漏えい  x", "le ak   y"]


def test_json_has_no_nan_or_bare_infinity(capsys):
    print_json({"a": [float("nan"), float("inf")]})
    assert json.loads(capsys.readouterr().out) == {"a": [None, "inf"]}


def test_a_pipe_gets_utf8_whatever_its_code_page_and_qt_stays_unloaded(hazid):
    study = large_study(1)
    Edit(study).update(study.only(Hazard), text="漏えい")
    command = [sys.executable, "-c", PROGRAM, "register", saved(study)]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, check=True)
    assert "漏えい" in done.stdout.decode()


def test_a_reader_that_leaves_early_causes_no_message(hazid):
    command = [sys.executable, "-c", PROGRAM, "register", saved(large_study(200)), "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141
