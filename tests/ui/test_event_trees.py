import math
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.event_tree import sequences, tree_result
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.event_trees.records import EndState, EventTree, Heading
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.ui.event_tree.layout import Spot
from tests.study.building import LEAK, branch_at, editing, plant

SHARES = {"No ignition": 0.9855, "Jet fire": 0.01, "Explosion": 0.0045}


@pytest.fixture
def analyst(launch):
    edit = editing()
    plant(edit, LEAK, name="Leak")
    return launch(edit.study)


def totals(study):
    found = tree_result(study, study.all(EventTree)[0].id).totals
    return {study.get(EndState, key).name if key else None: total for key, total in found.items()}


def point(user, column, *turns, header=False):
    canvas = user.page.canvas
    spot = Spot(None if header else branch_at(user.study, canvas.tree, *turns).id, column)
    return canvas.bring_into_view(canvas.places.area(spot)).center()


def click_branch(user, column, *turns, **options):
    user.click(user.page.canvas.viewport(), point(user, column, *turns, **options) - QPoint(30, 0))


def test_results_follow_each_key_and_escape_takes_them_back(analyst):
    before = analyst.study.contents()
    click_branch(analyst, 0, 0)
    analyst.type("0.5")
    assert dict(analyst.page.results.chart.bars)["Jet fire"] == pytest.approx(0.05)
    assert analyst.on_disk().contents() == before
    analyst.type("5")
    assert totals(analyst.study)["Jet fire"] == pytest.approx(0.045)
    analyst.press("Escape")
    assert analyst.study.contents() == before
    assert dict(analyst.page.results.chart.bars) == pytest.approx(SHARES)


def test_a_parameter_is_added_used_changed_and_renamed(analyst):
    analyst.go("Parameters")
    analyst.type("p_isolation\t8/10\tper demand\t")
    analyst.go("Leak")
    click_branch(analyst, 0, 0)
    analyst.type("p_is")
    analyst.press("Down", "Return")
    assert totals(analyst.on_disk())["Jet fire"] == pytest.approx(0.02)
    analyst.go("Parameters")
    analyst.press("Home")
    analyst.type("遮断 成功\t９９％\n")
    assert (analyst.on_disk().only(Parameter).name, analyst.study.only(Parameter).unit) == ("遮断 成功", "per demand")
    assert totals(analyst.on_disk())["Jet fire"] == pytest.approx(0.001)


def test_a_fault_is_marked_saved_and_found_from_the_problems_list(analyst):
    click_branch(analyst, 2, 1, 1, 0)
    analyst.type("1.5\n")
    analyst.reopen()
    assert math.isnan(totals(analyst.study)["Explosion"])
    assert totals(analyst.study)["Jet fire"] == pytest.approx(0.01)
    analyst.go("Worksheet")
    analyst.press("F8")
    assert analyst.window.problem_count.text() == "⚠ 1 error"
    analyst.press("Return")
    analyst.type("0.05\n")
    assert totals(analyst.on_disk()) == pytest.approx(SHARES)


def test_a_click_forks_a_skipped_heading_and_a_probability_can_differ_there(analyst):
    analyst.click(analyst.page.canvas.viewport(), point(analyst, 1, 0))
    assert totals(analyst.on_disk()) == pytest.approx(SHARES)
    analyst.type("0.02\t")
    analyst.press("End")
    analyst.type("Small fire\n")
    assert totals(analyst.on_disk()) == pytest.approx(SHARES | {"Small fire": 0.018, "No ignition": 0.9675})


def test_a_third_outcome(analyst):
    click_branch(analyst, 0, 0)
    analyst.button("+ Outcome")
    analyst.type("Late\n")
    analyst.type("0.06\t")
    analyst.press("End")
    analyst.type("Puff\n")
    expected = {"No ignition": 0.9 + 0.04 * 0.855, "Puff": 0.06, "Jet fire": 0.004, "Explosion": 0.0018}
    assert totals(analyst.on_disk()) == pytest.approx(expected)


def test_dragging_a_heading_keeps_the_totals_and_deleting_one_can_be_undone(analyst):
    analyst.drag(analyst.page.canvas.viewport(), point(analyst, 0, header=True), point(analyst, 2, header=True))
    assert [heading.name for heading in analyst.on_disk().all(Heading)] == ["Immediate", "Delayed", "Isolation"]
    assert totals(analyst.on_disk()) == pytest.approx(SHARES)
    for _ in range(3):
        click_branch(analyst, 0, header=True)
        analyst.press("Del")
    assert analyst.on_disk().count(Heading) == 0
    analyst.press(*["Ctrl+Z"] * 4)
    assert [heading.name for heading in analyst.on_disk().all(Heading)] == ["Isolation", "Immediate", "Delayed"]


def test_a_cut_branch_goes_into_another_tree_behind_a_transfer(analyst):
    click_branch(analyst, 0, 1)
    analyst.press("Ctrl+X", "Ctrl+T")
    analyst.type("Ignition\n")
    analyst.press("Ctrl+V")
    analyst.go("Leak")
    click_branch(analyst, 0, 1)
    analyst.press("Ctrl+J")
    analyst.type("Ign")
    analyst.press("Down", "Return")
    assert totals(analyst.on_disk()) == pytest.approx(SHARES)
    analyst.press("Ctrl+G")
    assert analyst.page.canvas.tree.name == "Ignition"


def test_prune_collapse_and_zoom(analyst):
    canvas = analyst.page.canvas
    click_branch(analyst, 0, 1)
    analyst.button("Collapse")
    assert [len(leaves) for _, leaves in canvas.places.rows] == [1, 3]
    analyst.press("Ctrl+.", "Ctrl+]", "Ctrl+]", "Ctrl+]")
    assert canvas.horizontalScrollBar().maximum() > 0
    analyst.button("Fit")
    assert canvas.horizontalScrollBar().maximum() == canvas.verticalScrollBar().maximum() == 0
    analyst.button("Prune")
    assert totals(analyst.on_disk()) == pytest.approx({"No ignition": 0.9, None: 0.1})


def test_the_details_panel_edits_the_tree(analyst):
    analyst.press("F6", "F6")
    analyst.press("Ctrl+A")
    analyst.type("Pipe leak\t\t")
    analyst.press("Ctrl+A")
    analyst.type("2\t")
    tree = analyst.on_disk().only(EventTree)
    assert (tree.name, tree.frequency) == ("Pipe leak", "2")
    analyst.press("Ctrl+Z")
    assert analyst.on_disk().only(EventTree).frequency == "1"


def test_sequences_are_listed_through_transfers_and_copied_with_all_digits(launch):
    user = launch(build_example("ship-collision"))
    user.wait_for_solver()
    bar = user.page.results.tabs.tabBar()
    user.click(bar, bar.tabRect(1).center())
    table = user.page.results.sequences
    user.click(table.viewport(), QPoint(10, 10))
    user.press("Ctrl+A", "Ctrl+C")
    rows = [line.split("\t") for line in QApplication.clipboard().text().splitlines()[1:]]
    assert len(rows) == len(sequences(tree_result(user.study, user.page.canvas.tree_id))) == 90
    assert sum(float(row[2]) for row in rows if row[1].startswith("Collision")) == pytest.approx(1.393077e-4, rel=1e-6)


def test_the_tree_is_saved_as_svg_pdf_and_png(analyst, tmp_path):
    click_branch(analyst, 0, header=True)
    analyst.type("<b>遮断</b> & co\n")
    for name in ("tree.svg", "tree.pdf", "tree.png"):
        analyst.will_choose_file(tmp_path / name)
        analyst.button("Save picture…")
    words = " ".join(ElementTree.parse(tmp_path / "tree.svg").getroot().itertext())
    assert all(word in words for word in ("<b>", "遮断", "Jet fire", "0.0045", "Totals by end state"))
    assert (tmp_path / "tree.pdf").read_bytes().startswith(b"%PDF")
    image = QImage(str(tmp_path / "tree.png"))
    assert image.size() == (analyst.page.canvas.drawing.size * 2).toSize()
    assert min(image.pixelColor(x, 2 * 83).lightness() for x in range(40, 60)) < 100  # The trunk.
