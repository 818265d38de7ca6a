from datetime import date

import pytest

from hazid_desktop.exchange.registers.cell_text import code_and_label, split_list
from hazid_desktop.exchange.registers.column_meanings import column_meanings
from hazid_desktop.study.errors import InputError
from tests.exchange.registers.registers import cells, column, ratings, read, write_csv, write_xlsx


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("1. Wear\n2. Impact\nby a crane", ["Wear", "Impact\nby a crane"]),
        ("1) Wear 2) Impact at 2.5 m", ["Wear", "Impact at 2.5 m"]),
        ("①劣化②動揺", ["劣化", "動揺"]),
        ("- Wear\n• Impact\n・腐食", ["Wear", "Impact", "腐食"]),
        ("2.1 Wear\n2.2 Impact", ["Wear", "Impact"]),
        ("1. Alarm\n- high\n- low\n2. Trip", ["Alarm\n- high\n- low", "Trip"]),
        *((text, [text]) for text in ("1.5 bar\n2.5 bar", "-33 °C liquid", "－３３℃", "Wear\nand tear", "e. coli")),
    ],
)
def test_lists(text, items):
    assert split_list(text) == items


@pytest.mark.parametrize(
    ("text", "code"),
    [("S3 - Fatal", "S3"), ("Likely (4)", "4"), ("４", "4"), ("3 Major", "3"), ("2-3", "2-3"), ("1e-3", "1e-3")],
)
def test_codes(text, code):
    assert code_and_label(text)[0] == code


@pytest.mark.parametrize(
    ("titles", "meanings"),
    [
        (
            "Process Step|Potential Failure Mode|Potential Effect(s) of Failure|SEV|Potential Cause(s)|OCC|"
            "Current Process Controls|DET|RPN|Recommended Action(s)|Responsibility|Actions Taken",
            "node|hazard|consequence|severity|cause|likelihood|safeguard|custom|result|action|owner|custom",
        ),
        (
            "Job Steps|Potential Hazards|Control Measures|Additional Controls|Action By|Target Date",
            "node|hazard|safeguard|action|owner|due",
        ),
        (
            "Risk|Likelihood of it happening|Effect on the project|Owner¶Who will manage the risk|Response",
            "hazard|likelihood|consequence|owner|action",
        ),
        ("What if...?|Answer|Safeguards|Recommendations", "hazard|consequence|safeguard|action"),
        (
            "Lfd. Nr.|Tätigkeit|Gefährdung|Mögliche Folgen|Vorhandene Maßnahmen|Weitere Maßnahmen|Termin",
            "number|node|hazard|consequence|safeguard|action|due",
        ),
        (
            "Risk ID|Risk Description|Category|Probability|Mitigation Plan|Risk Owner|Status|Comments",
            "number|hazard|guideword|likelihood|action|owner|status|remarks",
        ),
        ("Guide word|Parameter|Deviation|Possible causes", "guideword|guideword|hazard|cause"),
        ("作業名|危険性又は有害性|既存の災害防止対策|重篤度|リスク低減措置", "node|hazard|safeguard|severity|action"),
    ],
)
def test_usual_names(titles, meanings):
    (names,) = cells(titles)
    found = column_meanings([""] * len(names), names, [[] for _ in names])
    assert "|".join(c.meaning for c in found) == meanings


def test_blanks_dittos_sections_and_footers(tmp_path):
    text = """
        Terminal HAZID
        No.|Guideword|Hazard|Cause|Consequence|Safeguards|L|S
        Node 1: Jetty
        1.1|Leak|Hose bursts|Wear|Spill|Tray|3|2
        |||Surge|Injury|"|2|3
        1.2|ditto|Flange leaks|Gasket|同上|Tray|4|1
        Node 2: Tank
        2.1|Level|Overfill|Gauge fails||Alarm|2|2
        Prepared by: the safety team"""
    hazards, notes = read(write_csv(tmp_path, text))
    assert column(hazards, "node") == ["Jetty", "Jetty", "Tank"]
    assert column(hazards, "guideword") == ["Leak", "Leak", "Level"]
    assert (hazards[0]["causes"], hazards[0]["safeguards"]) == (["Wear", "Surge"], ["Tray"])
    assert [column(h["consequences"], "text") for h in hazards] == [["Spill", "Injury"], ["Injury"], [""]]
    assert hazards[0]["source"] == {"file": "register.csv", "sheet": None, "row": 4, "last_row": 5}
    assert "2 safeguards" in notes
    assert "Row 9 (“Prepared by" in notes


def test_a_sheet_for_each_node(tmp_path):
    header = "No|Deviation|Causes|Consequences|Safeguards|Recommendations"
    sheets = {
        "Cover": "HAZOP of the fuel system",
        "N1": f"Node:|Fuel pump\n\n{header}\n1|No flow|Trip|Blackout|Standby|Test it",
        "Sample line": f"{header}\n1|Leak|Crack|Fire|Detector|None",
        "Example": f"{header}\n1|More flow|x|y|z|w",
        "Follow-up": "No|Deviation|Recommendation|Owner\n1|No flow|Test it|Engine",
    }
    hazards, notes = read(write_xlsx(tmp_path, sheets))
    assert [(h["ref"], h["node"], len(h["actions"])) for h in hazards] == [
        ("1.1", "Fuel pump", 1),
        ("2.1", "Sample line", 0),
    ]
    assert "“Cover”, “Example”, “Follow-up”" in notes


def test_merged_cells_stages_and_categories(tmp_path):
    text = """
        Hazard|Consequence|Likelihood|Severity||Action|Residual risk|
        |||People|Environment||L|S
        Leak|Spill|4|1|3|Fit a tray|2|1
        |Cloud||3||||"""
    merged = "A1:A2", "B1:B2", "C1:C2", "D1:E1", "F1:F2", "G1:H1", "A3:A4", "C3:C4", "F3:F4"
    ((hazard,), _) = read(write_xlsx(tmp_path, {"HAZID": text}, merged))
    assert len(hazard["actions"]) == 1
    assert ratings(hazard) == [
        ("current", "people", "4", "1"),
        ("current", "environment", "4", "3"),
        ("after", "people", "2", "1"),
        ("current", "people", "4", "3"),
    ]


def test_both_codes_in_one_cell(tmp_path):
    ((hazard,), notes) = read(write_csv(tmp_path, "Hazard|Initial risk|Controls|Residual risk\nLeak|3C|Tray|２Ｂ"))
    assert ratings(hazard) == [("before", "people", "C", "3"), ("current", "people", "B", "2")]
    assert "right way round" in notes


@pytest.mark.parametrize(
    "rows",
    ["Leak|3|2|\nFire|3|5|", "Leak|3|1 - Catastrophic|", "Leak|3|1|High\nFire|3|4|Low", "Leak|F3|S2|"],
)
def test_ratings_that_are_not_plainly_on_the_matrix_stay_as_written(tmp_path, rows):
    hazards, notes = read(write_csv(tmp_path, f"Hazard|Likelihood|Severity|Risk level\n{rows}"))
    assert set(column(hazards, "rank")) == {None}
    assert "kept as written" in notes


def test_actions_and_what_cannot_be_read(tmp_path):
    text = """
        No|Hazard|Cause|Action|Owner|Due|Status|Drawing
        1|Leak|Wear|1. Test¶2. Train|Deck¶Office|2027-03-01|Done|D-1
        1|Fire|Spark|Test|Deck|2027-03-01|Done|
        2|Flood|Hole|Test|Deck|Next docking|Parked|"""
    hazards, notes = read(write_csv(tmp_path, text))
    assert column(hazards, "ref") == ["1", "1 (2)", "2"]
    assert [column(h["actions"], "ref") for h in hazards] == [["A-1", "A-2"], ["A-1"], ["A-3"]]
    assert hazards[0]["actions"][1] == {
        "ref": "A-2",
        "text": "Train",
        "owner": "Office",
        "due": date(2027, 3, 1),
        "status": "closed",
    }
    assert hazards[0]["custom"] == {"Drawing": "D-1"}
    assert hazards[2]["custom"] == {"Due (as written)": "Next docking", "Status (as written)": "Parked"}
    assert "Row 4 (“Next docking”)" in notes


def test_notes_are_grouped(tmp_path):
    rows = "".join(f"\nLeak {at}|Wear|Test|soon" for at in range(300))
    _, notes = read(write_csv(tmp_path, f"Hazard|Cause|Action|Due{rows}"))
    assert "and 296 more" in notes
    assert len(notes) < 500


@pytest.mark.parametrize("text", ["ID|Description|Price\n1|Bolt|3", "Hazard|Cause", "a|b\n1|2"])
def test_what_is_no_register_is_refused(tmp_path, text):
    with pytest.raises(InputError, match="register"):
        read(write_csv(tmp_path, text))
