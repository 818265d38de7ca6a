import pytest

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.risk.records import Rating, Stage
from hazid_desktop.study.worksheet import numbering, paste, search, structure
from hazid_desktop.study.worksheet.columns import Content as C
from hazid_desktop.study.worksheet.columns import visible_columns
from hazid_desktop.study.worksheet.grid import blocks
from hazid_desktop.study.worksheet.records import Action, Hazard, Node, Safeguard, Topic
from hazid_desktop.study.worksheet.topics import rename_guideword
from tests.study.building import (
    WORKSHOP,
    WORKSHOP_COLUMNS,
    column,
    editing,
    lines,
    paste_rows,
    shown,
    type_in,
    workshop,
)


@pytest.fixture
def edit():
    return workshop()


def numbers(study):
    return [block.hazard.number for block in blocks(study) if block.hazard]


def texts(study, content):
    return [text for (text,) in shown(study, content)]


def found(study, text, match_case=False):
    return list(search.matches(study, blocks(study), visible_columns(study), search.pattern(text, match_case)))


def test_what_is_pasted_is_what_is_copied(edit):
    assert shown(edit.study, *WORKSHOP_COLUMNS) == WORKSHOP
    assert [edit.study.count(kind) for kind in (Node, Hazard, Safeguard, Action)] == [2, 3, 2, 2]


def test_a_whole_worksheet_goes_into_another_study(edit):
    type_in(edit, 1, C.NUMBER, "H-9")
    type_in(edit, 1, C.DUE, "2027-03-01")
    table, other = paste.copy(edit.study, lines(edit.study), visible_columns(edit.study)), editing()
    paste.paste(other, table, paste.Cell(blocks(other.study)[0], None), visible_columns(other.study), None)
    assert paste.copy(other.study, lines(other.study), visible_columns(other.study)) == table


def test_numbers_are_never_changed_or_reused_until_renumbering(edit):
    study = edit.study
    first, second, _ = (block.hazard for block in blocks(study))
    structure.delete(edit, second)
    structure.move(edit, structure.duplicate(edit, first), -1)
    structure.move(edit, first, 1)
    type_in(edit, 0, C.ACTION, "New", row=1)
    assert numbers(study) == ["1.3", "1.1", "2.1"]
    assert [action.number for action in study.all(Action)] == ["A-1", "A-3"]
    numbering.renumber(edit)
    assert numbers(study) == ["1.1", "2.1", "2.2"]
    assert [action.number for action in study.all(Action)] == ["A-1", "A-2"]


def test_a_typed_number_is_unique_and_the_series_goes_on_from_it(edit):
    with pytest.raises(InputError, match="in use"):
        type_in(edit, 1, C.NUMBER, "１．１")
    type_in(edit, 1, C.NUMBER, "1.7")
    assert structure.add_hazard(edit, blocks(edit.study)[0].topic).number == "1.8"


def test_a_shared_safeguard_is_edited_once_and_goes_with_its_last_use(edit):
    type_in(edit, 0, C.SAFEGUARD, "NH3 detector")
    assert texts(edit.study, C.SAFEGUARD) == ["NH3 detector", "Water curtain", "NH3 detector", ""]
    type_in(edit, 0, C.SAFEGUARD, "")
    assert texts(edit.study, C.SAFEGUARD) == ["Water curtain", "", "NH3 detector", ""]
    structure.delete(edit, blocks(edit.study)[1].hazard)
    assert [safeguard.text for safeguard in edit.study.all(Safeguard)] == ["Water curtain"]


def test_a_shared_action_has_one_owner_until_it_is_unshared(edit):
    structure.unshare(edit, type_in(edit, 2, C.OWNER, "Master"))
    type_in(edit, 2, C.OWNER, "Port")
    assert texts(edit.study, C.OWNER) == ["Master", "", "Yard", "Port"]


def test_pasting_over_or_clearing_a_shared_action_leaves_the_other_hazard(edit):
    paste_rows(edit, (C.ACTION, C.OWNER), [["Test the hose", "Port"]], block=1)
    assert texts(edit.study, C.OWNER) == ["Supplier", "", "Port", "Supplier"]
    paste.clear(edit, lines(edit.study)[:1], [column(edit.study, C.ACTION), column(edit.study, C.OWNER)])
    assert texts(edit.study, C.OWNER) == ["", "", "Port", "Supplier"]


def test_clearing_a_consequence_keeps_its_ratings(edit):
    type_in(edit, 0, C.CONSEQUENCE, "")
    assert edit.study.count(Rating) == 3


def test_a_refused_paste_names_its_row_and_column(edit):
    with pytest.raises(InputError, match="Row 2, Current: People"):
        paste_rows(edit, (C.CONSEQUENCE, Stage.CURRENT), [["a", "11"], ["b", "99"]])
    with pytest.raises(InputError, match="1 column lies past"):
        paste_rows(edit, (C.REMARKS,), [["a", "b"]])


def test_a_paste_adds_no_more_than_it_says():
    edit = editing()
    paste_rows(edit, (C.CAUSE,), [[""]])
    assert edit.study.count(Node) == 0
    assert paste_rows(edit, (C.NODE,), [["Hose"]]).node.text == "Hose"
    assert edit.study.count(Hazard) == 0
    paste_rows(edit, (C.CAUSE,), [["Wear"], ["Kink"]])
    assert shown(edit.study, C.NUMBER, C.CAUSE) == [["1.1", "Wear"], ["", "Kink"]]


def test_a_repeated_guideword_in_another_case_is_one_topic_and_follows_the_list():
    edit = editing()
    word = edit.study.all(Guideword)[0]
    paste_rows(edit, (C.GUIDEWORD, C.HAZARD), [[word.name.upper(), "a"], [word.name.upper(), "b"]])
    rename_guideword(edit, word, "Renamed")
    assert [topic.text for topic in edit.study.all(Topic)] == ["Renamed"]


def test_find(edit):
    type_in(edit, 0, C.REMARKS, "手順① (a.b)")
    counts = {"ＧＡＳ": 2, "A-2": 1, "順①": 1, "(a.b)": 1, ".*": 0, "": 0, "hose": 4}
    assert {text: len(found(edit.study, text)) for text in counts} == counts
    assert len(found(edit.study, "hose", match_case=True)) == 2


def test_replace_changes_shared_text_once_and_never_numbers_or_ratings(edit):
    assert search.replace(edit, found(edit.study, "gas"), search.pattern("gas", False), r"Gas \1 gas") == 1
    assert texts(edit.study, C.SAFEGUARD)[2] == r"Gas \1 gas detector"
    before = edit.study.contents()
    assert search.replace(edit, found(edit.study, "2"), search.pattern("2", False), "9") == 0
    assert edit.study.contents() == before


def test_suggestions_put_what_starts_alike_first(edit):
    assert search.suggestions(edit.study, column(edit.study, C.ACTION), "t") == ["Test the hose", "Fit a guard"]


def test_order_holds_through_many_insertions_at_one_place(edit):
    first, second = (block.hazard for block in blocks(edit.study)[:2])
    topic = blocks(edit.study)[0].topic
    added = [structure.add_hazard(edit, topic, first).id for _ in range(80)]
    assert [hazard.id for hazard in edit.study.children(topic, Hazard)] == [first.id, *added[::-1], second.id]
