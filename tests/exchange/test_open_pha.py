import json
import os
from datetime import date
from pathlib import Path

import pytest

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.importing import import_study
from hazid_desktop.exchange.open_pha import add_open_pha, read_open_pha, starts_as_opha
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Level, MatrixCell, Rank, Rating, Stage
from hazid_desktop.study.worksheet.columns import Column
from hazid_desktop.study.worksheet.records import (
    Action,
    Cause,
    Consequence,
    CustomValue,
    Hazard,
    Node,
    Origin,
    Safeguard,
    SafeguardUse,
    Status,
)

BLANK = Path(os.environ.get("HAZID_REFERENCE_DATA", "unset"), "public/registers/blank.opha")


def links(*ids):
    return [{"ID": key} for key in ids]


@pytest.fixture
def content():
    """Severity 1 is the worst here, and the environment's matrix differs from safety's in one cell."""
    rupture = {
        "ID": "q1",
        "Consequence": "Rupture",
        "Likelihood_ID_Before_Safeguards": "often",
        "Consequence_Severity_ID_Before_Safeguards": "Safety1",
        "Likelihood_ID": "rare",
        "Consequence_Severity_ID": "Safety1",
        "Risk_Rank_ID": "low",
        "Likelihood_ID_After_Recommendations": "rare",
        "Consequence_Severity_ID_After_Recommendations": "Safety2",
        "Safeguard_IDs": links("relief"),
        "Pha_Recommendation_IDs": links("trip", "test"),
        "Pha_Comment_IDs": links("comment"),
        "Tmel": "null",
    }
    spill = {
        "ID": "q2",
        "Consequence": "Spill",
        "Likelihood_ID": "rare",
        "Consequence_Severity_ID": "Environment1",
        "Consequence_Severity_ID_Before_Safeguards": None,
        "Safeguard_IDs": links("relief", "gone"),
        "Pha_Recommendation_IDs": links("empty"),
    }
    cause = {"ID": "c", "Cause": "Outlet shut", "Frequency": "0.1", "Consequences": [rupture, spill]}
    deviation = {"ID": "d", "Deviation": "High pressure", "Causes": [cause, {"ID": "empty", "Cause": ""}]}
    severities = [
        {"ID": kind + code, "Severity_Type": kind, "RM_Description": name, "RM_Tmel": tolerable, "Code": code}
        for kind in ("Safety", "Environment")
        for code, name, tolerable in (("1", "Major", "1E-4"), ("2", "Minor", "1E-1"))
    ]
    high = {("often", "Safety1"), ("often", "Environment1"), ("rare", "Environment1")}
    cells = [(across, own["ID"]) for across in ("often", "rare", "gone") for own in severities]
    return {
        "Overview": {"Study_Name": "タンク", "General_Notes": "Draft"},
        "Nodes": [{"ID": "n", "Node_Description": "Tank", "Intention": "Store", "Deviations": [deviation]}],
        "Safeguards": [{"ID": "relief", "Safeguard": "Relief valve", "Pfd": "0.01"}, {"ID": "x", "Safeguard": "Bund"}],
        "Pha_Recommendations": [
            {
                "ID": "trip",
                "Pha_Recommendation": "Add a trip",
                "Pha_Recommendation_Status": "Closed",
                "Pha_Recommendation_Due_Date": "2027-03-01",
            },
            {"ID": "test", "Pha_Recommendation": "Test it", "Pha_Recommendation_Due_Date": "01/02/2027"},
        ],
        "Pha_Comments": [{"ID": "comment", "Pha_Comment": "Seen before"}],
        "Parking_Lot": [{"ID": "p", "Parking_Lot_Issue": "Drain route"}],
        "Risk_Criteria": {
            "Likelihoods": [
                {"ID": "often", "Code": "A", "Frequency": "1"},
                {"ID": "rare", "Code": "B", "Frequency": "1E-3"},
            ],
            "Severities": severities,
            "Risk_Rankings": [
                {"ID": "high", "RM_Description": "High", "Color": "red", "Priority": "1"},
                {"ID": "low", "RM_Description": "Low", "Color": "#0F0", "Priority": "2"},
            ],
            "Intersections": [
                {"Likelihood_ID": cell[0], "Severity_ID": cell[1], "Risk_Rank_ID": "high" if cell in high else "low"}
                for cell in cells
            ],
        },
    }


def saved(folder, content):
    path = folder / "tank.opha"
    path.write_text(json.dumps(content), encoding="utf-8-sig")
    return [path]


def codes(study, axis):
    return [level.code for level in risk_matrix(study).axis(axis)]


def custom(study, hazard):
    return {study.get(Column, value.column_id).title: value.text for value in study.children(hazard, CustomValue)}


def test_consequences_with_other_safeguards_or_actions_are_other_hazards(tmp_path, content):
    study, _ = import_study(saved(tmp_path, content))
    assert first_fault(study) is None
    assert [hazard.text for hazard in study.all(Hazard)] == ["High pressure"] * 2
    assert [cause.text for cause in study.all(Cause)] == ["Outlet shut"] * 2
    assert [own.text for own in study.all(Consequence)] == ["Rupture", "Spill"]
    assert (study.count(Safeguard), study.count(SafeguardUse)) == (1, 2)
    assert [(own.due, own.status) for own in study.all(Action)] == [(date(2027, 3, 1), "closed"), (None, Status.OPEN)]
    assert [(own.file, own.sheet, own.row) for own in study.all(Origin)] == [("tank.opha", "Node 1", n) for n in (1, 2)]


def test_the_matrix_rises_as_the_file_states(tmp_path, content):
    study, notes = read_open_pha(saved(tmp_path, content))
    assert (codes(study, Axis.LIKELIHOOD), codes(study, Axis.SEVERITY)) == (["B", "A"], ["2", "1"])
    assert [(rank.name, rank.colour) for rank in study.all(Rank)] == [("Low", "#00ff00"), ("High", "#ff0000")]
    ratings = study.children(study.all(Consequence)[0], Rating)
    ranks = {rating.stage: risk_matrix(study).risk(rating).rank.name for rating in ratings}
    assert ranks == {Stage.BEFORE: "High", Stage.CURRENT: "Low", Stage.AFTER: "Low"}
    assert any("4 of 12 matrix entries" in note for note in notes)


def test_nothing_is_dropped(tmp_path, content):
    study, notes = read_open_pha(saved(tmp_path, content))
    first, second = (custom(study, hazard) for hazard in study.all(Hazard))
    assert first == {
        "Frequency": "0.1",
        "Pha Comment": "Seen before",
        "Safeguard details": "Relief valve: Pfd: 0.01",
        "Action details": "A-2: Due Date: 01/02/2027",
    }
    assert second["Open-PHA rank: Current"] == "High"
    assert study.only(Node).description == "Intention: Store"
    info = study.only(StudyInfo)
    assert info.title == "タンク"
    assert all(word in info.scope for word in ("Draft", "Bund", "Drain route"))
    assert all(word in " ".join(notes) for word in ("1 link points", "another rank", "1 due date", "no consequence"))


def test_without_frequencies_the_priorities_give_the_direction(tmp_path, content):
    for likelihood in content["Risk_Criteria"]["Likelihoods"]:
        likelihood["Frequency"] = ""
    assert codes(read_open_pha(saved(tmp_path, content))[0], Axis.LIKELIHOOD) == ["B", "A"]
    for rank in content["Risk_Criteria"]["Risk_Rankings"]:
        rank["Priority"] = ""
    study, notes = read_open_pha(saved(tmp_path, content))
    assert all(rating.likelihood_id is None and rating.written_likelihood for rating in study.all(Rating))
    assert any("which end" in note for note in notes)


def test_in_an_existing_study_ratings_stay_as_written(tmp_path, content):
    edit = Edit(new_study())
    before, levels = edit.study.contents(), edit.study.all(Level)
    add_open_pha(edit, saved(tmp_path, content))
    assert first_fault(edit.study) is None
    assert edit.study.all(Level) == levels
    written = [(own.written_likelihood, own.written_severity, own.severity_id) for own in edit.study.all(Rating)]
    assert written == [("A", "1", None), ("B", "1", None), ("B", "2", None), ("B", "1", None)]
    edit.roll_back()
    assert edit.study.contents() == before


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"Overview": {"Study_Na', "cut short"),
        ('{"Overview": {}}', "not an Open-PHA"),
        ("[" * 100_000, "not an Open-PHA"),
        ('{"Nodes": [{"Deviations": "many"}]}', "not a list"),
        ("", "empty"),
    ],
    ids=["cut", "no nodes", "deep", "shape", "empty"],
)
def test_a_bad_file_gets_a_plain_message(tmp_path, text, words):
    (path := tmp_path / "bad.opha").write_text(text)
    with pytest.raises(InputError, match=f"bad.opha.*{words}"):
        read_open_pha([path])


def test_other_json_is_not_taken_for_a_study():
    assert starts_as_opha(b'\xef\xbb\xbf{\n "Overview": {')
    assert not starts_as_opha(b'{"hazards": []}')


@pytest.mark.skipif(not BLANK.is_file(), reason="HAZID_REFERENCE_DATA does not name the reference data")
def test_the_public_blank_study():
    study, notes = import_study([BLANK])
    assert first_fault(study) is None
    assert (study.count(Node), study.count(Hazard), study.only(StudyInfo).scope) == (0, 0, "")
    assert (codes(study, Axis.LIKELIHOOD), codes(study, Axis.SEVERITY)) == (list("01234"), list("012345"))
    assert study.count(MatrixCell) > 20
    assert any("56 of 196" in note for note in notes)
