import math
import threading
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import TooLargeError
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.fault_trees.graph import event_named, inputs_of
from hazid_desktop.study.fault_trees.records import Event, FaultTree, Kind
from hazid_desktop.ui.fault_tree.layout import Fold


@pytest.fixture
def analyst(user):
    """Draws G1 = (E1 or E2) and (E1 or E3), all at 0.1, by keyboard from an empty study."""
    user.go("Fault trees")
    user.press("Space")
    user.type("No cooling\n")
    user.press("Ctrl+R", "Down", "Down", "Return", "Ctrl+1")
    user.type("Train A fails\n")
    user.press("Ctrl+Return")
    user.type("Power lost\n0.1\n")
    user.press("Ctrl+Return")
    user.type("Pump A\n10%\n")
    user.press("Home", "Ctrl+1")
    user.type("Train B fails\n")
    user.press("Ctrl+J")
    user.type("power")
    user.press("Down", "Return", "Ctrl+Return")
    user.type("Pump B\n1/10\n")
    user.wait_for_solver()
    return user


def shown(user, name):
    user.wait_for_solver()
    return user.page.canvas.drawing.value_text(event_named(user.study, name))


def structure(user):
    study = user.on_disk()
    gates = (event for event in study.all(Event) if event.kind.is_gate)
    return {gate.name: [study.get(Event, use.event_id).name for use in inputs_of(study, gate)] for gate in gates}


def point(user, name, value=False):
    canvas = user.page.canvas
    place = canvas.view.layout.place_of(event_named(user.study, name).id)
    return canvas.bring_into_view(place.value_area if value else place.box).center()


def click(user, name, value=False):
    user.click(user.page.canvas.viewport(), point(user, name, value))


def open_tab(user, table):
    tabs = user.page.results.tabs
    user.click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(table)).center())
    user.wait_for_solver()


def click_row(user, table, row, column=0):
    user.click(table.viewport(), table.visualRect(table.model().index(row, column)).center())


def test_a_shared_event_is_counted_once_and_all_is_there_after_reopening(analyst):
    analyst.reopen()
    assert structure(analyst) == {"G1": ["G2", "G3"], "G2": ["E1", "E2"], "G3": ["E1", "E3"]}
    assert [shown(analyst, name) for name in ("G1", "G2", "E3")] == ["0.109", "0.19", "0.1"]
    assert [cut_set.names for cut_set in analyst.page.results.cut_sets.table.rows] == [("E1",), ("E2", "E3")]


def test_gates_follow_each_key_and_escape_takes_it_back(analyst):
    click(analyst, "E1", value=True)
    analyst.type("0.5")
    assert shown(analyst, "G1") == "0.505"
    analyst.press("Escape")
    assert shown(analyst, "G1") == "0.109"


def test_choosing_a_cut_set_lights_what_it_makes_true_and_importance_is_listed(analyst):
    click(analyst, "G2")
    analyst.press("Ctrl+.")
    click_row(analyst, analyst.page.results.cut_sets, 1)
    canvas = analyst.page.canvas
    assert {analyst.study.get(Event, key).name for key in canvas.lit} == {"G1", "G2", "G3", "E2", "E3"}
    assert not canvas.view.collapsed
    open_tab(analyst, analyst.page.results.importance)
    first = analyst.page.results.importance.table.rows[0]
    assert (first.name, first.birnbaum, first.raw) == ("E1", pytest.approx(0.99), pytest.approx(1 / 0.109))
    assert analyst.page.results.chart.bars[0] == ("E1", pytest.approx(0.099 / 0.109))


def test_dragging_moves_or_shares_and_a_cycle_is_refused_with_its_path(analyst):
    viewport = analyst.page.canvas.viewport()
    analyst.drag(viewport, point(analyst, "E2"), point(analyst, "G3"))
    assert (structure(analyst)["G2"], structure(analyst)["G3"]) == (["E1"], ["E1", "E3", "E2"])
    analyst.drag(viewport, point(analyst, "G1"), point(analyst, "G2"))
    assert "G2 → G1 → G2" in analyst.refusal
    QTest.mousePress(viewport, Qt.MouseButton.LeftButton, pos=point(analyst, "E3"))
    QTest.mouseMove(viewport, end := point(analyst, "G2"))
    QTest.mouseRelease(viewport, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier, end)
    assert (structure(analyst)["G2"], structure(analyst)["G3"]) == (["E1", "E3"], ["E1", "E3", "E2"])
    analyst.press("Ctrl+Z", "Ctrl+Z")
    assert shown(analyst, "G1") == "0.109"


def test_deleting_one_use_leaves_the_other(analyst):
    click(analyst, "E1")
    analyst.press("Del")
    assert (structure(analyst)["G2"], structure(analyst)["G3"], shown(analyst, "G1")) == (["E2"], ["E1", "E3"], "0.019")


def test_a_copy_is_independent_and_a_cut_keeps_what_it_shared(analyst):
    click(analyst, "G3")
    analyst.press("Ctrl+X", "Home", "Ctrl+V")
    assert shown(analyst, "G1") == "0.109"
    analyst.press("Ctrl+C", "Home", "Ctrl+V")
    assert (structure(analyst)["G3-2"], shown(analyst, "G1")) == (["E1-2", "E3-2"], "0.0207")


def test_what_was_cut_is_not_mistaken_for_a_newer_event_of_its_name(analyst):
    click(analyst, "E3")
    analyst.press("Ctrl+X", "Ctrl+Return")
    analyst.type("Valve\n0.5\n")
    analyst.press("Ctrl+V")
    study = analyst.on_disk()
    assert [event_named(study, name).description for name in structure(analyst)["G3"]] == [
        "Power lost",
        "Valve",
        "Pump B",
    ]


def test_a_transfer_is_stepped_into_and_back_and_search_crosses_trees(analyst):
    analyst.press("Ctrl+T")
    analyst.type("Meltdown\n")
    analyst.press("Ctrl+J")
    analyst.type("G1\n")
    view = analyst.page.view
    assert (view.place.fold, shown(analyst, "G4")) == (Fold.TRANSFER, "0.109")
    analyst.press("Ctrl+G")
    assert (view.tree.name, len(view.layout.places)) == ("No cooling", 7)
    analyst.press("Ctrl+B", "Ctrl+F")
    assert view.tree.name == "Meltdown"
    analyst.type("pump\n")
    analyst.press("F3")
    assert (view.tree.name, view.event.description) == ("No cooling", "Pump B")


def test_a_component_model_is_chosen_and_filled_in_the_details(analyst):
    click(analyst, "E2")
    details = analyst.page.details
    details.model.setFocus()
    analyst.press("Down", "Tab")
    analyst.type("1/10,000\n")
    assert float(shown(analyst, "E2")) == pytest.approx(-math.expm1(-0.876), abs=5e-4)
    details.kind.setFocus()
    analyst.press("End")
    assert (event_named(analyst.on_disk(), "E2").kind, shown(analyst, "G1")) == (Kind.HOUSE, "0.1")


def test_a_common_cause_group_is_typed_in_its_table(analyst):
    table = analyst.page.results.groups
    open_tab(analyst, table)
    click_row(analyst, table, 0)
    analyst.type("Pumps\tE2; E3\t\t\t0.2\n")
    pumps = 1 - 0.98 * (1 - 0.08**2)
    assert float(shown(analyst, "G1")) == pytest.approx(0.1 + 0.9 * pumps, abs=5e-4)
    click(analyst, "G1")
    analyst.press("Ctrl+C", "Ctrl+V")
    assert float(shown(analyst, "G1-2")) == pytest.approx(0.1 + 0.9 * pumps, abs=5e-4)
    click(analyst, "E2", value=True)
    analyst.type("0.3\n")
    click_row(analyst, table, 0)
    analyst.press("Ctrl+Del")
    assert (shown(analyst, "E2"), shown(analyst, "E3")) == ("0.3", "0.3")


def test_headings_that_share_an_event_differ_from_plain_multiplication(analyst):
    analyst.go("Event trees")
    analyst.press("Space")
    analyst.type("Trip\n1\n")
    analyst.press("Ctrl+H")
    analyst.type("A fails\nTrain A")
    analyst.press("Down", "Return", "Ctrl+H")
    analyst.type("B fails\nP(G3)\t")
    analyst.type("Damage\n")
    analyst.wait_for_solver()
    result, damage = analyst.page.canvas.result, analyst.study.only(EndState).id
    assert (result.totals[damage], result.plain_totals[damage]) == pytest.approx((0.109, 0.19**2))
    assert "Plain product" in [column.title for column in analyst.page.results.end_states.table.columns]
    analyst.press("Left", "Ctrl+G", "Shift+F2")
    analyst.type("Train B\n")
    analyst.go("Trip")
    analyst.wait_for_solver()
    assert analyst.page.canvas.result.totals[damage] == pytest.approx(0.109)


def test_a_long_solve_leaves_the_window_free_and_can_be_cancelled(analyst, monkeypatch, qtbot):
    def endless(solver, *_arguments):
        assert threading.current_thread() is not threading.main_thread()
        while not threading.Event().wait(0.005):
            solver.control.report(0.5)

    with monkeypatch.context() as patch:
        patch.setattr(Solver, "probabilities", endless)
        click(analyst, "E1", value=True)
        analyst.type("0.5\n")
        strip = analyst.page.strip
        qtbot.waitUntil(strip.cancel_button.isVisible, timeout=30_000)
        analyst.click(strip.cancel_button)
        assert shown(analyst, "G1") == "…"
    qtbot.waitUntil(strip.again_button.isVisible, timeout=30_000)
    analyst.click(strip.again_button)
    assert shown(analyst, "G1") == "0.505"


def test_the_memory_limit_is_told_and_can_be_raised(analyst, monkeypatch, qtbot):
    solve = Solver.probabilities

    def greedy(solver, *arguments):
        if solver.control.memory_mb < 4000:
            raise TooLargeError("Raise the limit.")
        return solve(solver, *arguments)

    monkeypatch.setattr(Solver, "probabilities", greedy)
    click(analyst, "E1", value=True)
    analyst.type("0.5\n")
    qtbot.waitUntil(lambda: analyst.page.strip.label.text() == "Raise the limit.", timeout=30_000)
    analyst.in_dialog(lambda _dialog: analyst.type("4000\n"))
    analyst.menu("Tree", "Solving", "Memory limit…")
    assert shown(analyst, "G1") == "0.505"


def test_a_picture_and_an_open_psa_file_leave_and_the_file_comes_back(analyst, tmp_path):
    analyst.will_choose_file(tmp_path / "tree.svg")
    analyst.press("Ctrl+Shift+E")
    words = " ".join(ElementTree.parse(tmp_path / "tree.svg").getroot().itertext())
    assert all(word in words for word in ("No cooling", "0.109", "shared"))
    drawn = structure(analyst)
    analyst.will_choose_file(tmp_path / "model.xml")
    analyst.press("Ctrl+E")
    analyst.new_study(tmp_path / "other")
    analyst.will_choose_file(tmp_path / "model.xml")
    analyst.press("Ctrl+Shift+O")
    assert (structure(analyst), shown(analyst, "G1")) == (drawn, "0.109")
    analyst.press("Ctrl+Z")
    assert analyst.on_disk().count(FaultTree) == analyst.on_disk().count(Event) == 0
