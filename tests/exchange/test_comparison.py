from dataclasses import replace

import openpyxl
import pytest

from hazid_desktop.engines.revisions.comparison import Group, record_differences
from hazid_desktop.exchange.comparison import compare
from hazid_desktop.exchange.examples import build_example, example_names
from hazid_desktop.exchange.export import export
from hazid_desktop.store.revisions import pack
from hazid_desktop.study.parameters import add_parameter
from hazid_desktop.study.revisions.edits import add_revision, changes_between
from hazid_desktop.study.risk.records import MatrixCell, Rank, Stage
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.columns import Content as C
from hazid_desktop.study.worksheet.records import Consequence, Hazard, NumberSeries, Safeguard, Topic
from tests.study.building import ask, plant, type_in, workshop
from tests.study.fault_building import grow


def compared(before, edit):
    return compare(before, edit.study.snapshot(), lambda share: None)


def rows(comparison, group):
    return [row[1:5] for row in comparison.rows if row.group is group]


def test_hazards_added_changed_and_removed_and_ranks_moved():
    edit = workshop()
    study, before = edit.study, edit.study.snapshot()
    assert compared(before, edit).summary() == "No differences."
    type_in(edit, 1, C.CAUSE, "Worn gasket")
    type_in(edit, 1, Stage.CURRENT, "5 4")
    type_in(edit, 1, C.OWNER, "Port")
    edit.delete(study.where(Hazard, "number", "2.1")[0])
    edit.update(structure.add_hazard(edit, study.all(Topic)[0]), text="Coupling parts")
    found = compared(before, edit)
    assert rows(found, Group.ADDED) == [("1.3 Coupling parts", "Current risk", "", "Unrated")]
    assert rows(found, Group.REMOVED) == [("2.1 液面計の故障", "Current risk", "Unrated", "")]
    assert rows(found, Group.RANK) == [("1.2 Flange drips", "Current: higher", "5 Low", "9 High")]
    assert {row[1:] for row in rows(found, Group.CHANGED)} == {
        ("Cause added", "", "Worn gasket"),
        ("Action A-2, owner", "Yard", "Port"),
        ("Rating of “Burn” (Current, People)", "3 × 2", "5 × 4"),
    }
    assert rows(found, Group.OTHER) == []


def test_a_shared_safeguard_and_a_moved_consequence_show_at_each_hazard():
    edit = workshop()
    study, before = edit.study, edit.study.snapshot()
    edit.update(study.where(Safeguard, "text", "Gas detector")[0], text="Sniffer")
    edit.update(study.where(Consequence, "text", "Delay")[0], hazard_id=study.where(Hazard, "number", "2.1")[0].id)
    assert {(place[:3], *rest) for place, *rest in rows(compared(before, edit), Group.CHANGED)} == {
        ("1.1", "Safeguard", "Gas detector", "Sniffer"),
        ("1.2", "Safeguard", "Gas detector", "Sniffer"),
        ("1.1", "Consequence removed", "Delay", ""),
        ("2.1", "Consequence added", "", "Delay"),
    }


def test_a_removed_hazard_is_not_also_changed_by_what_it_shared():
    edit = workshop()
    study, before = edit.study, edit.study.snapshot()
    edit.update(study.where(Safeguard, "text", "Gas detector")[0], text="Sniffer")
    edit.delete(study.where(Hazard, "number", "1.2")[0])
    assert [(row.group, row.place[:3]) for row in compared(before, edit).rows if row.group is not Group.OTHER] == [
        (Group.CHANGED, "1.1"),
        (Group.REMOVED, "1.2"),
    ]


def test_a_change_to_the_matrix_moves_ranks_and_is_counted():
    edit = workshop()
    before = edit.study.snapshot()
    low, *_, high = before.all(Rank)
    cells = before.where(MatrixCell, "rank_id", low.id)
    for cell in cells:
        edit.update(cell, rank_id=high.id)
    found = compared(before, edit)
    assert rows(found, Group.RANK) == [("1.2 Flange drips", "Current: higher", "5 Low", "5 High")]
    assert rows(found, Group.OTHER)[0][:2] == ("Matrix cell", f"{len(cells)} changed")


def test_frequencies_follow_a_parameter_and_show_enough_digits():
    edit = workshop()
    chance, rate = add_parameter(edit, "p", "0.1"), add_parameter(edit, "rate", "2")
    plant(edit, ask("Ignition", "p", "Fire", "Cloud"), "0.01", "Leak")
    grow(edit, "Pumps", A="p", B="0.5", Top=("and", "A", "B"))
    before = edit.study.snapshot()
    edit.update(chance, value="0.2", stand_in=True)
    edit.update(rate, value="2.0001")
    found = compared(before, edit)
    assert {place: (old.split()[0], new.split()[0]) for place, _, old, new in rows(found, Group.FREQUENCY)} == {
        "Leak: Fire": ("0.001", "0.002*"),
        "Leak: Cloud": ("0.009", "0.008*"),
        "Top": ("0.05", "0.1*"),
        "p": ("0.1", "0.2*"),
        "rate": ("2", "2.0001"),
    }
    assert found.cautions == ["* rests on a stand-in value."]


@pytest.mark.parametrize("example", example_names())
def test_no_kind_of_record_changes_unseen(example):
    study = build_example(example)
    for kind in set(study.kinds()) - {NumberSeries}:
        record = study.all(kind)[-1]
        name = next((n for n in ("description", "note", "text", "position") if hasattr(record, n)), None)
        if name:
            value, changed = getattr(record, name), study.snapshot()
            changed.swap(record, replace(record, **{name: value + (1e-6 if name == "position" else "!")}))
            assert record_differences(study, changed, changes_between(study, changed)), kind


def test_the_workbook_lists_revisions_where_there_are_any(tmp_path):
    edit, path = workshop(), tmp_path / "study.xlsx"
    export(edit.study, path)
    assert "Revisions" not in openpyxl.load_workbook(path).sheetnames
    edit.update(add_revision(edit, pack(edit.study), "=Rev A"), note="For class")
    export(edit.study, path)
    name, note, _, _, hazards, _ = list(openpyxl.load_workbook(path)["Revisions"].values)[-1]
    assert (name, note, hazards) == ("=Rev A", "For class", 3)
