import pytest

from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees import edits
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.parameters import add_parameter
from hazid_desktop.study.risk.records import LikelihoodSource
from tests.study.building import ask, plant, workshop
from tests.ui.test_presentation import present, slide


def register_row(user, number):
    user.go("Risk register")
    user.wait_for_solver()
    model = user.page.table.table
    entry = next(entry for entry in model.rows if entry.hazard.number == number)
    return {column.title: column.text(entry) for column in model.columns}


def test_a_consequence_follows_an_end_state_behind_which_stands_a_fault_tree(launch):
    edit = workshop()
    add_parameter(edit, "sticks", "0.01")
    tree = edits.add_fault_tree(edit, "Isolation")
    top = edit.update(edit.study.only(Event), kind=Kind.AND)
    for _ in range(2):
        edit.update(edits.add_event(edit, tree.id, Kind.BASIC, top), probability="sticks")
    plant(edit, ask("Isolation fails", f"P({top.name})", "Cloud", "Contained"), "1", "Leak")
    user = launch(edit.study)
    user.press(*["Right"] * 5)
    user.in_dialog(lambda _: user.press("Space", "Return"))
    user.press("Ctrl+J")
    row = register_row(user, "1.1")
    assert (row["Current"], row["Workshop"]) == ("6 Medium\n2 × 4", "8 High\n4 × 4")
    assert "1.00e-4 per ship-year: class 2 ⚠ workshop: 4" in row["Computed likelihood"]
    user.go("Parameters")
    user.type("\t0.3\n")
    assert register_row(user, "1.1")["Current"] == "9 High\n5 × 4"
    user.press("Ctrl+Z")
    user.reopen()
    assert register_row(user, "1.1") == row
    assert user.study.only(LikelihoodSource).tree_id == user.study.only(EventTree).id


def test_from_a_recorded_hazard_to_a_rank_that_follows_a_barrier(user):
    user.type("Fuel room\tLeak\tHose bursts\tWear\tCloud\tCurtain\t44\t")
    user.press("Ctrl+B", "Left", "Shift+F2")
    user.type("0.1\n")
    user.press("End", "Alt+Right", "Shift+F2")
    user.type("0.001\n")
    user.press("Ctrl+T", "Ctrl+J")
    user.wait_for_solver()
    model = user.page.results.end_states.table
    shares = [float(column.text(row)) for column in model.columns if column.title == "Share" for row in model.rows]
    assert shares == pytest.approx([0.999, 0.001])
    row = register_row(user, "1.1")
    assert (row["Current"], row["Workshop"]) == ("6 Medium\n2 × 4", "8 High\n4 × 4")
    user.go("Barriers")
    user.type("\t0.9\n")
    assert register_row(user, "1.1")["Current"] == "9 High\n5 × 4"
    user.press("Ctrl+Z")
    assert register_row(user, "1.1") == row
    user.reopen()
    assert register_row(user, "1.1") == row
    user.press("Return")
    (cloud,) = slide(present(user)).lists["Consequences"]
    assert cloud.note == "Computed: 1.00e-4 per ship-year: class 2 ⚠ workshop: 4"
