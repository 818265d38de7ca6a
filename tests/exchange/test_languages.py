"""Nothing depends on the language that wrote it."""

import re
from functools import cache

import openpyxl
import pytest

from hazid_desktop.engines.following import follow
from hazid_desktop.exchange.bundled import LIBRARIES, library_as_in, new_study
from hazid_desktop.exchange.examples import build_example, example_names
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.importing import import_study
from hazid_desktop.exchange.register_json import register_document
from hazid_desktop.exchange.registers.files import RegisterOptions, add_registers
from hazid_desktop.exchange.round_trip.apply import apply_differences
from hazid_desktop.exchange.round_trip.compare import compare
from hazid_desktop.exchange.round_trip.differences import Kind
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.risk.ratings import rate
from hazid_desktop.study.risk.records import Axis, Category, Level, Rating, Stage
from hazid_desktop.study.scenarios.records import Unit
from hazid_desktop.study.translations import Language, speaking
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import parse_status
from hazid_desktop.study.worksheet.columns import Column
from hazid_desktop.study.worksheet.records import Action, ActionUse, Cause, Consequence, Hazard, Status, Topic, Verdict
from hazid_desktop.study.worksheet.topics import read_verdict, set_verdict

ENGLISH, JAPANESE = Language
both_ways = pytest.mark.parametrize(("writer", "reader"), [(JAPANESE, ENGLISH), (ENGLISH, JAPANESE)])
example = cache(build_example)


def workshop(language):
    with speaking(language):
        edit = Edit(study := new_study())
    node = edit.update(structure.add_node(edit), text="燃料タンク")
    hazard = edit.update(
        structure.add_hazard(edit, edit.update(structure.add_topic(edit, node), text="A")), text="漏洩"
    )
    structure.add_item(edit, hazard, Cause(text="長い文章。" * 2000 + "終"))
    consequence = structure.add_item(edit, hazard, Consequence(text="中毒"))
    levels = tuple(study.where(Level, "axis", axis)[1] for axis in Axis)
    rate(edit, consequence, Stage.CURRENT, study.all(Category)[0].id, levels)
    for status in Status:
        action = structure.new_action(edit, Action(text=f"点検 {status.value}", status=status))
        structure.add_item(edit, hazard, ActionUse(action_id=action.id))
    for verdict in Verdict:
        set_verdict(edit, edit.update(structure.add_topic(edit, node), text=verdict.value), verdict, "理由：なし")
    return study


def substance(study):
    hazards = [hazard | {"source": None} for hazard in register_document(study, Stage.CURRENT)["hazards"]]
    return hazards, [(topic.verdict, topic.reason) for topic in study.all(Topic) if topic.verdict], study.count(Column)


@both_ways
@pytest.mark.parametrize("begun_in", Language)
@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_an_export_is_imported_alike_in_the_other_language(tmp_path, suffix, begun_in, writer, reader):
    study, path = workshop(begun_in), tmp_path / f"out.{suffix}"
    with speaking(writer):
        export(study, path)
    with speaking(reader):
        imported, _ = import_study([path])
    assert substance(imported) == substance(study)


@both_ways
@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_ratings_find_their_category_and_class_in_a_study_begun_in_the_other_language(tmp_path, suffix, writer, reader):
    study, path = workshop(reader), tmp_path / f"out.{suffix}"
    with speaking(writer):
        export(workshop(writer), path)
    with speaking(reader):
        add_registers(Edit(study), [path], RegisterOptions())
    assert (study.count(Hazard), study.count(Rating), study.count(Category)) == (2, 2, 3)
    assert len({(r.category_id, r.likelihood_id, r.severity_id) for r in study.all(Rating)}) == 1


@both_ways
def test_a_status_changed_in_the_workbook_is_no_conflict_in_the_other_language(tmp_path, writer, reader):
    study, path = workshop(writer), tmp_path / "out.xlsx"
    with speaking(writer):
        export(study, path)
        book = openpyxl.load_workbook(path)
        next(cell for cell in book[tr("Actions")][2] if cell.value == Status.OPEN.label).value = Status.CLOSED.label
    book.save(path)
    with speaking(reader):
        found = compare(study, read_book(path)).differences
        assert [one.kind for one in found] == [Kind.CHANGE]
        apply_differences(Edit(study), found)
    assert study.all(Action)[0].status is Status.CLOSED


@pytest.mark.parametrize("name", example_names())
def test_every_example_is_exported_in_japanese_and_read_back_in_english(tmp_path, name):
    study, path = example(name), tmp_path / "out.xlsx"
    if name == "hydrogen-transport":  # Its hundred thousand scenarios are slow to list, and add no sheet.
        edit = Edit(study := study.snapshot())
        for unit in study.all(Unit)[2:8]:
            edit.delete(unit)
    with speaking(JAPANESE):
        export(study, path)
    book = read_book(path)
    names = [sheet.name for sheet in book.sheets]
    assert len(set(names)) == len(names)
    assert [
        name for name in names if not re.fullmatch(r"[^\[\]:*?/\\：＊？／＼［］]{1,31}", name) or name == "履歴"
    ] == []
    for sheet in book.sheets:  # A filter or a formula finds a column by its title.
        titles = [title for title in sheet.rows[0] if title] if sheet.rows and not sheet.merged else []
        assert len(set(titles)) == len(titles), sheet.name
    if study.count(Hazard):
        comparison = compare(study, book)
        assert (comparison.differences, comparison.notes) == ([], [])
        export(study, english := tmp_path / "english.xlsx")
        with speaking(JAPANESE):
            assert compare(study, read_book(english)).differences == []
            imported, _ = import_study([english])
        assert substance(import_study([path])[0]) == substance(imported)


@pytest.mark.parametrize("name", example_names())
def test_what_follows_other_records_is_not_reworded_by_a_window_in_another_language(name):
    study = example(name).snapshot()
    before, edit = study.contents(), Edit(study)
    edit.kinds.update(study.kinds())
    with speaking(JAPANESE):
        follow(edit)
    assert [record for key, record in study.contents().items() if record != before.get(key)] == []


def test_a_follower_refuses_in_the_language_of_the_window():
    edit = Edit(example("hydrogen-leak").snapshot())
    edit.update(edit.study.where(Parameter, "name", "rate_flange")[0], source="Typed over")
    with speaking(JAPANESE), pytest.raises(InputError, match="「rate_flange」"):
        follow(edit)


@both_ways
def test_a_bundled_library_is_known_again_in_the_other_language(writer, reader):
    study = workshop(writer)
    with speaking(reader):
        assert {library_as_in(study, LIBRARIES[0]).name} == {word.library for word in study.all(Guideword)}


@pytest.mark.parametrize("spoken", Language)
def test_labels_are_typed_in_either_language(spoken):
    with speaking(spoken):
        assert parse_status("対応中") is parse_status("In pro") is Status.IN_PROGRESS
        assert (
            read_verdict("該当なし：陸上") == read_verdict("Not applicable: 陸上") == (Verdict.NOT_APPLICABLE, "陸上")
        )
