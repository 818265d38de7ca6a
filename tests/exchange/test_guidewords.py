from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

from hazid_desktop.engines.checks import problems
from hazid_desktop.exchange.bundled import LIBRARIES, bundled_library, new_study
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.guideword_table import company_libraries, read_library, write_library
from hazid_desktop.exchange.importing import import_study
from hazid_desktop.exchange.round_trip.compare import compare
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Guideword, Wording
from hazid_desktop.study.worksheet import structure, topics
from hazid_desktop.study.worksheet.records import Hazard, Topic, Verdict


def test_the_bundled_libraries_are_whole_in_both_languages_and_can_all_be_loaded_together():
    edit, words = Edit(new_study()), [word for key in LIBRARIES for word in bundled_library(key).words]
    topics.add_guidewords(edit, words)
    assert edit.study.count(Guideword) == len(words) >= 30 * len(LIBRARIES)
    for word in words:
        assert "model-written" in word.library
        assert all(getattr(word, field) and not getattr(word, f"{field}_ja").isascii() for field in Wording._fields[2:])
        assert word.causes.count("\n") == word.causes_ja.count("\n") >= 2


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_library_comes_back_as_it_was_written(tmp_path, suffix):
    odd = Guideword(library="Ours", name="=1+1", prompt="- 3/4\n'quoted', “too”", causes="007", name_ja="＠漏洩")
    words = [*bundled_library("hydrogen").words, *bundled_library("task-based").words, odd]
    write_library(words, path := tmp_path / f"words{suffix}")
    library, notes = read_library(path)
    assert (library.words, notes) == (words, [])


def test_a_japanese_list_is_read_with_blanks_as_above(tmp_path):
    (path := tmp_path / "社内.csv").write_text(
        "社内リスト\n\n分類,ガイドワード,担当\n漏洩,小漏洩,A\n,大漏洩,B\n", "cp932"
    )
    library, notes = read_library(path)
    first = Guideword(library="社内", category_ja="漏洩", name_ja="小漏洩")
    assert library.words == [first, replace(first, name_ja="大漏洩")]
    assert "担当" in notes[0]


def test_faults_are_named_by_row_and_one_bad_file_spoils_no_other(tmp_path):
    (tmp_path / "bad.csv").write_text("Guideword,Prompts\nLeak,Where?\n,How?\nLEAK,Why?\n", "utf-8")
    (tmp_path / "good.csv").write_text("Guideword\nLeak\nFire\n", "utf-8")
    with pytest.raises(InputError, match=r"row 3.*no name.*\n.*row 4.*Row 2 has this"):
        read_library(tmp_path / "bad.csv")
    libraries, faults = company_libraries(tmp_path)
    assert ([(library.name, len(library.words)) for library in libraries], len(faults)) == ([("good", 2)], 1)


@pytest.fixture
def discussed():
    edit = Edit(new_study())
    node = edit.update(structure.add_node(edit), text="Tank")
    leak, rupture, *_ = edit.study.all(Guideword)
    edit.update(structure.add_hazard(edit, topics.topic_for(edit, node, leak)), text="Flange leaks")
    topics.set_verdict(edit, topics.topic_for(edit, node, rupture), Verdict.NO_HAZARD, "Thick wall")
    return edit.study


def test_the_workbook_and_the_check_show_the_same_gaps(discussed, tmp_path):
    export(discussed, path := tmp_path / "out.xlsx")
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name("Coverage").to_python()
    cells = {name: text for _, name, text in rows}
    assert (cells["Leak"], cells["Rupture"]) == ("1 hazard", "No hazard\nThick wall")
    still_open = [name for name, text in cells.items() if text == "Not yet"]
    assert len(still_open) == discussed.count(Guideword) - 2
    (gap,) = (problem for problem in problems(discussed) if "discussed" in problem.message)
    assert (gap.is_error, gap.message.split(": ")[1]) == (False, ", ".join(still_open) + ".")


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_verdict_in_an_export_is_read_as_a_verdict_and_never_as_a_hazard(discussed, tmp_path, suffix):
    export(discussed, path := tmp_path / f"out{suffix}")
    study, _ = import_study([path])
    assert [hazard.text for hazard in study.all(Hazard)] == ["Flange leaks"]
    assert [(t.text, t.verdict, t.reason) for t in study.all(Topic)][1] == ("Rupture", Verdict.NO_HAZARD, "Thick wall")
    if suffix == ".xlsx":
        assert compare(discussed, read_book(path)).differences == []
