import pytest

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.exchange.workbook.parts import tables
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.parts.records import PartsCount, PartsLine, PartSource
from hazid_desktop.ui.parts.charts import report_charts


def start(user, line):
    user.go("Parts count")
    user.click(user.page.invitation.button)
    user.type("Bunker station\n")
    user.press("F6")
    user.type(line)


def test_a_count_from_the_library_starts_a_tree_and_is_there_after_reopening(user):
    start(user, "flange\t10\t")

    def choose(dialog):
        user.press("Down")
        assert "Sandia HyRAM+" in dialog.credit.text()
        user.press("Return")

    user.in_dialog(choose)
    user.press("Space")
    user.press("Down", "Home")
    user.type("valve\t3\n")
    assert [(s.component, s.data_set) for s in user.study.all(PartSource)] == [
        ("flange", "h2_gas"),
        ("valve", "h2_gas"),
    ]
    user.press("Ctrl+1", "Down", "Down", "Down", "Down", "Ctrl+T")
    frequency = tree_result(user.study, user.study.only(EventTree).id).frequency
    totals, lines, rates = tables(user.study, lambda _: None)
    assert (totals.rows[4][1][0], totals.rows[4][2][0]) == ("Rupture", pytest.approx(frequency))
    assert (len(lines.rows), len(rates.rows), len([*report_charts(user.study, lambda _: None)])) == (2, 10, 1)
    user.press("Ctrl+Z")
    assert not user.study.count(EventTree)
    user.reopen()
    user.go("Parts count")
    assert user.study.only(PartsCount).name == "Bunker station"
    assert [line.quantity for line in user.page.lines.table.rows] == ["10", "3"]


def test_typed_frequencies_give_a_named_total(user):
    start(user, "seal\t4\tTyped\t")
    assert "Very small" in user.page.note.text()
    user.press("Ctrl+2", "Right")
    user.type("1e-2\n1e-3\n1e-4\n1e-5\n1e-6\n")
    user.press("Ctrl+1", *["Down"] * 5, "End")
    user.type("f_seals\n")
    assert point_values(user.on_disk()).by_name["f_seals"] == pytest.approx(4 * 0.011111)


def test_the_doubtful_row_needs_consent(user):
    start(user, "joint\t1\t")

    def choose(dialog):
        user.click(dialog.filter)
        user.type(" liquid methane\n")
        assert dialog.isVisible()
        assert "35,000" in dialog.caution.text()
        assert user.study.only(PartsLine).source_id is None
        dialog.consent.setFocus()
        user.press("Space", "Return")

    user.in_dialog(choose)
    user.press("Ctrl+L")
    assert "35,000" in user.page.credit.text()


def test_ignition_probabilities_become_parameters(user):
    user.go("Parts count")
    user.in_dialog(lambda _: user.press("Down", "Return"))
    user.press("Ctrl+I")
    assert point_values(user.study).by_name["p_delayed_ignition"] == pytest.approx(0.027 / 0.947)
