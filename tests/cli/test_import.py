import json
from pathlib import Path

import pytest

from hazid_desktop.cli.main import main
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import read_study
from tests.exchange.open_psa.models import DATA, define, events, model, results, tag

TREE = define("fault-tree", "T", define("gate", "Top", tag("or", events("A"), tag("and", events("B C")))))
STUDY = Path("s.hazid")


@pytest.fixture
def hazid(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    model(tmp_path, TREE, name="tree.txt")
    model(tmp_path, DATA, name="data.xml")

    def run(line):
        return main(line.split()), *capsys.readouterr()

    return run


def test_files_become_a_study_and_a_file_again(hazid):
    code, out, _ = hazid("import tree.txt data.xml -o s.hazid --json")
    counts = json.loads(out)["imported"]
    assert (code, counts["gates"], counts["basic_events"]) == (0, 1, 3)
    assert hazid("check s.hazid")[0] == hazid("export s.hazid -o out.xml")[0] == 0
    assert "Gates: 1" in hazid("import out.xml -o again.hazid")[1]
    assert results(read_study(Path("again.hazid"))) == pytest.approx({"Top": 0.154})


def test_a_study_is_replaced_or_added_to_only_when_asked(hazid):
    line = "import tree.txt data.xml -o s.hazid"
    assert hazid(f"{line} --add")[0] == 1 and not STUDY.exists()
    assert hazid(line)[0] == 0
    code, _, err = hazid(line)
    assert code == 1 and "--add" in err
    code, _, err = hazid(f"{line} --add")
    assert code == 0 and "“Top_2”" in err and list(results(read_study(STUDY))) == ["Top", "Top_2"]
    assert hazid(f"{line} --force")[0] == 0 and list(results(read_study(STUDY))) == ["Top"]
    assert hazid(f"{line} --force --add")[0] == 2
    assert hazid("import data.xml -o data.xml --force")[0] == 1


def test_a_refusal_has_a_line_for_each_fault_and_leaves_nothing(hazid):
    code, _, err = hazid("import tree.txt -o s.hazid")
    assert code == 1 and [line[:24] for line in err.splitlines()] == ["hazid: tree.txt, line 2:"] * 3
    assert sorted(path.name for path in Path().iterdir()) == ["data.xml", "tree.txt"]
    hazid("example hydrogen-leak -o s.hazid")
    before = STUDY.read_bytes()
    assert hazid("import tree.txt -o s.hazid --add")[0] == hazid("import tree.txt -o s.hazid --force")[0] == 1
    assert "not an Open-PSA model" in hazid("import s.hazid -o other.hazid")[2]
    assert STUDY.read_bytes() == before


@pytest.mark.parametrize("option", ["--add", "--force"])
def test_a_study_that_a_window_holds_is_left_alone(hazid, option):
    hazid("example hydrogen-leak -o s.hazid")
    document = Document.open(STUDY)
    code, _, err = hazid(f"import data.xml -o s.hazid {option}")
    document.close()
    assert code == 1 and "held by" in err
