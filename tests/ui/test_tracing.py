"""The trace pane and the barrier list, through keys and clicks."""

import time

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.worksheet.records import SafeguardUse
from hazid_desktop.ui.tracing.tree import AT_A_TIME, FORMULA, SOURCE, VALUE, WHAT


def traced(user, *columns):
    """The pane's lines, once it has caught up."""
    pane = user.window.view.trace
    QTest.qWait(90)
    while pane.solved.share is not None or user.window.view.workspace.likelihoods.answer.share is not None:
        QApplication.processEvents()
        time.sleep(0.005)
    QTest.qWait(90)
    return [tuple(row.text(at) for at in columns) for row in pane.tree.rows]


def with_parameters(**values):
    edit = Edit(new_study())
    for name, value in values.items():
        add_parameter(edit, name, value)
    return edit.study


def test_a_trace_follows_edits_jumps_and_outlasts_its_record(launch):
    user = launch(with_parameters(total="2 * part", part="0.25"))
    user.go("Parameters")
    user.press("Ctrl+Shift+W")
    assert traced(user, FORMULA, VALUE) == [("2 * part", "0.5"), ("0.25", "0.25")]
    user.press("Ctrl+C")
    assert QApplication.clipboard().text().splitlines()[2].split("\t")[:3] == ["· Parameter “part”", "0.25", "0.25"]
    user.press("Down", "Return", "Right")
    user.type("3\n")
    assert traced(user, VALUE) == [("6",), ("3",)]
    user.press("Up", "Up", "Ctrl+Del")
    assert [parameter.name for parameter in user.study.all(Parameter)] == ["part"]
    assert traced(user, VALUE) == [] and "no longer in the study" in user.window.view.trace.note.text()
    user.press("Ctrl+Z")
    assert traced(user, VALUE) == [("6",), ("3",)]
    user.press("Ctrl+Shift+U")
    assert user.window.view.trace.note.text() == "Nothing uses it."
    user.press("Esc")
    assert not user.window.view.trace.isVisible() and user.page.table.hasFocus()


def test_parameters_that_go_round_end_and_long_lists_come_in_parts(launch):
    user = launch(with_parameters(a="b", b="a", **{f"c{at}": "a" for at in range(AT_A_TIME + 20)}))
    user.go("Parameters")
    user.press("Ctrl+Shift+W", "*")
    assert len(lines := traced(user, VALUE, SOURCE)) == 3 and all("depends on itself" in text for _, text in lines)
    user.press("Ctrl+Shift+U")
    assert len(traced(user, WHAT)) == AT_A_TIME + 2
    user.press("End", "Return")
    assert len(traced(user, WHAT)) == AT_A_TIME + 22


def test_the_event_tree_gives_its_frequency_a_branch_a_sequence_and_a_total(launch):
    user = launch(build_example("hydrogen-leak"))
    page = user.page
    for keys, start in ((["Down"], "Initiating event"), (["Right"], "“"), (["End"], "Sequence 1:")):
        user.press(*keys, "Ctrl+Shift+W")
        assert traced(user, WHAT)[0][0].startswith(start)
        user.press("Esc")
    table = page.results.end_states
    user.click(table.viewport(), table.visualRect(table.table.index(0, 1)).center())
    user.press("Ctrl+Shift+W", "Left")
    assert traced(user, FORMULA) == [("The sum of 2 sequences",)]
    user.press("Right")
    total, *sequences = (row.line.value for row in user.window.view.trace.tree.rows if len(row.path) < 3)
    frequency = page.canvas.result.frequency
    assert [total, *sequences] == pytest.approx([frequency * share for share in (0.9855, 0.9, 0.0855)])


def test_a_gate_is_solved_in_the_pane(launch):
    user = launch(build_example("autonomous-ferry"))
    user.go("Parameters")
    user.press("Alt+8", "Ctrl+Shift+W")
    assert traced(user, FORMULA, VALUE)[0] == ("Line1 OR Line2 OR Line3", "5.99e-6*")  # 0.0525 / 8760


def test_a_probability_typed_in_the_barrier_list_reaches_the_rank(launch):
    user = launch(build_example("autonomous-ferry"))
    user.go("Barriers")
    page = user.page
    assert page.table.current.safeguard.text == "Standby mariner takes over"
    assert [row.why_alone for row in page.resting.table.rows[:3]] == ["Its only safeguard"] * 2 + [""]
    user.press("Ctrl+Shift+U")

    def rank():
        return next(
            value for what, value in traced(user, WHAT, VALUE) if "collision course" in what and "Hazard" in what
        )

    assert rank() == "6 Medium*"
    user.click(page.table.viewport(), page.table.visualRect(page.table.table.index(0, 1)).center())
    user.type("1\n")  # 0.0525 × 1 × 0.3 × 0.1 = 1.6e-3, which is class 3.
    assert rank() == "7 Medium*"
    user.press("Ctrl+Z")
    assert rank() == "6 Medium*"


def test_the_barrier_list_sorts_and_jumps(launch):
    user = launch(build_example("autonomous-ferry"))
    user.go("Barriers")
    page = user.page
    user.press("Ctrl+R")
    texts = [row.safeguard.text.lower() for row in page.table.table.rows]
    assert texts == sorted(texts)
    header = page.table.horizontalHeader()
    user.click(header.viewport(), QPoint(header.sectionViewportPosition(2) + 20, 5))
    assert page.table.table.rows[0].safeguard.text.startswith("Horn and radio")  # 0.3 is the greatest.
    user.press("Ctrl+H", "Return")
    assert user.page.chosen().text == "Small boat beside the hull is not seen"
    user.go("Barriers")
    user.press("Return")
    assert isinstance(use := user.page.chosen(), SafeguardUse) and use.safeguard_id == page.table.current.safeguard.id
