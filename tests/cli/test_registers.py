import json

import pytest

from hazid_desktop.cli.main import main
from hazid_desktop.exchange.registers.saved import fits
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.store.file import read_study
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.worksheet.numbering import next_number
from hazid_desktop.study.worksheet.records import Hazard, Node
from tests.exchange.registers.registers import write_csv, write_xlsx

REGISTER = "No|Node|Hazard|L|S|Action|Due\n1.7|Jetty|Leak|3|5|Test|01/02/2027"
ODD = "Alpha|Beta|Gamma|Delta\nLeak|Wear|often|bad"
MAPPING = {
    "columns": {"alpha": "hazard", "Beta": "cause", "Gamma": "likelihood", "Delta": {"meaning": "severity"}},
    "scale": {"classes": {"likelihood": {"often": 5}, "severity": {"bad": "3"}}},
}


def run(*arguments):
    return main([str(argument) for argument in arguments])


def test_an_ambiguous_date_names_its_option_and_leaves_no_study(tmp_path, capsys):
    path = write_csv(tmp_path, REGISTER)
    assert run("import", path, "-o", tmp_path / "a.hazid") == 1
    assert "--date-order dmy" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [path]
    assert run("register", path, "--date-order", "mdy", "--matrix", "plain-5x5", "--json") == 0
    (hazard,) = json.loads(capsys.readouterr().out)["hazards"]
    assert (hazard["actions"][0]["due"], hazard["risk_index"]) == ("2027-01-02", 15)


def test_adding_gives_no_number_twice(tmp_path):
    arguments = "import", write_csv(tmp_path, REGISTER), "-o", tmp_path / "a.hazid", "--date-order", "dmy"
    assert (run(*arguments), run(*arguments, "--add")) == (0, 0)
    study = read_study(tmp_path / "a.hazid")
    assert (study.count(Node), [hazard.number for hazard in study.all(Hazard)]) == (1, ["1.7", "1.7 (2)"])
    assert next_number(Edit(study), Hazard, "1.") == "1.8"


def test_a_mapping_fits_the_next_file(tmp_path, capsys):
    (given := tmp_path / "given.json").write_text(json.dumps(MAPPING))
    saved = tmp_path / "saved.json"
    assert run("register", write_csv(tmp_path, ODD), "--mapping", given, "--save-mapping", saved) == 0
    capsys.readouterr()
    following = write_xlsx(tmp_path, {"Front": "Study", "Other": f"A title\n\n{ODD}"})
    assert run("register", following, "--mapping", saved, "--json") == 0
    (hazard,) = json.loads(capsys.readouterr().out)["hazards"]
    assert (hazard["causes"], hazard["risk_index"]) == (["Wear"], 8)
    assert fits(saved.read_text(), read_book(following))
    assert not fits(saved.read_text(), read_book(write_csv(tmp_path, REGISTER)))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("{", "line 1"),
        ("[]", "JSON object"),
        ('{"colums": {}}', "“colums”"),
        ('{"columns": {"Alpha": "peril"}}', "“peril”"),
        ('{"columns": {"Omega": "hazard"}}', "no column “Omega”"),
    ],
)
def test_a_faulty_mapping_is_explained(tmp_path, capsys, text, said):
    (mapping := tmp_path / "mapping.json").write_text(text)
    assert run("register", write_csv(tmp_path, ODD), "--mapping", mapping) == 1
    assert said in capsys.readouterr().err
