import json

import pytest

from hazid_desktop.cli.main import main
from hazid_desktop.exchange.workbook.options import tables
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.options.edits import set_criteria
from tests.engines.test_options import fire, option


@pytest.fixture
def edit():
    edit = fire()
    option(edit, "Valve", {"Isolation: No": "active"}, initial_cost="6e5", groups="x", is_combined=True)
    option(edit, "Seal", {"p": "passive"}, initial_cost="1e5", is_combined=True)
    option(edit, "Hose", {"f": "0.009"}, initial_cost="5e4", groups="X")
    return edit


def test_the_command_ranks_combines_and_keeps_to_a_budget(edit, tmp_path, capsys):
    StudyFile.create(path := tmp_path / "s.hazid", edit.study)
    assert main(["options", str(path), "--json", "--budget", "2e5", "--threshold", "1.5e6"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert [o["name"] for o in found["options"] if o["verdict"] == "above threshold"] == ["Hose", "Valve"]
    assert (found["combination"]["pll_reduction"], found["combination"]["added_up"]) == pytest.approx((0.00625, 0.0075))
    assert found["best_set"]["options"] == ["Seal", "Hose"]
    assert main(["options", str(path), "--combine", "valve", "hose"]) == 1
    out, err = capsys.readouterr()
    assert "4,000,000" in out
    assert "exclude each other" in err
    assert main(["options", str(path), "--budget", "-1"]) == 2


def test_the_workbook_has_the_ranking_and_the_sets(edit):
    set_criteria(edit, budget=2e5)
    found = {table.name: table for table in tables(edit.study, lambda _share: None)}
    assert all(len(row) == len(table.columns) for table in found.values() for row in table.rows)
    assert [row[7][0] for row in found["Control options"].rows] == pytest.approx([4e6 / 3, 5e6 / 3, 4e6])
    assert [row[1][0] for row in found["Option sets"].rows] == ["Valve + Seal", "Seal + Hose"]
