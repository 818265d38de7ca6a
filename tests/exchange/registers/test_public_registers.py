import os
from datetime import date
from pathlib import Path

import pytest

from tests.exchange.registers.registers import column, ratings, read

DATA = Path(os.environ.get("HAZID_REFERENCE_DATA", "unset"))
PUBLIC = DATA / "public" / "registers"
pytestmark = pytest.mark.skipif(not DATA.is_dir(), reason="HAZID_REFERENCE_DATA does not name the reference data")


@pytest.mark.parametrize("name", ["register-ja-cp932.csv", "register-ja-merged.xlsx"])
def test_japanese_samples(name):
    hazards, notes = read(DATA / "samples" / name)
    assert "2 nodes, 4 hazards, 5 causes" in notes
    assert column(hazards, "risk_index") == [7, 5, 7, 6]
    actions = [action for hazard in hazards for action in hazard["actions"]]
    assert column(actions, "due") == [date(2027, 3, 1), date(2027, 4, 15), date(2027, 5, 10)]
    assert actions[2]["text"].startswith("=")
    assert hazards[3]["hazard"].startswith("－33")


def test_unmerged_group_labels():
    hazards, notes = read(PUBLIC / "german-two-row-header.xlsx")
    assert "Read 54 rows" in notes
    assert (hazards[0]["guideword"], len(hazards[0]["causes"]) > 1) == ("Mehr Druck", True)
    assert ratings(hazards[0]) == [("current", "people", "P3", "S1")]


def test_a_reversed_scale_is_not_guessed():
    hazards, notes = read(PUBLIC / "reversed-severity.xlsx")
    assert "Read 21 rows" in notes
    assert set(column(hazards, "rank")) == {None}
    assert len(set(column(hazards, "ref"))) == len(hazards)
    assert max(len(hazard["safeguards"]) for hazard in hazards) == 3


def test_merged_header():
    hazards, notes = read(PUBLIC / "merged-header.xlsx")
    assert column(hazards, "ref") == ["HA-001", "HA-002", "HA-003", "HA-004"]
    assert ratings(hazards[0]) == [("current", "people", "E3", "S3")]
    assert "“Examples”" in notes


def test_ratings_on_no_scale():
    hazards, _ = read(PUBLIC / "off-scale-ratings.csv")
    assert len(hazards) == 107
    assert ratings(hazards[0]) == [("current", "people", "UNKNOWN_QUALITATIVE", "CRITICAL")]
    assert hazards[0]["custom"]["current_status"] == "UNKNOWN"
