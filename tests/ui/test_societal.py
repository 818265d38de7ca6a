import pytest

from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.societal.edits import criteria_of
from hazid_desktop.study.societal.records import Loss
from hazid_desktop.ui.societal.charts import report_charts
from tests.study.building import ask, editing, plant


def risk(user):
    user.wait_for_solver()
    return user.page.risk


def collision(launch):
    plant(edit := editing(), ask("Sinks", "0.1", "Sunk", "Afloat"), "0.01", "Collision")
    return launch(edit.study)


def test_an_empty_study_is_led_to_its_first_tree(user):
    user.go("Risk and criteria")
    user.click(user.page.invitation.button)
    assert user.study.count(EventTree) == 1
    user.go("Risk and criteria")
    assert "missing or wrong" in risk(user).pll.fault


def test_typed_fatalities_and_criteria_give_a_verdict_that_is_there_after_reopening(launch):
    user = collision(launch)
    user.go("Risk and criteria")
    user.press("Ctrl+1", "Right")
    user.type("100\n")
    assert risk(user).pll.value == pytest.approx(0.1)
    assert "Afloat" in user.page.cautions.text()
    user.press("Ctrl+2", "F6")
    user.type("2000\t")
    assert risk(user).individuals[0].value == pytest.approx(5e-5)
    user.press("Ctrl+3", "Down", "F6", "Right")
    user.type("0.05\n1e-4\n")
    risk(user)
    assert "Intolerable for N = 51 to 100" in user.page.verdict.text()
    user.press("Ctrl+Z")
    assert not criteria_of(user.study).lower
    assert "Lower border" in risk(user).criteria.fault
    user.press("Ctrl+Y")
    user.reopen()
    user.go("Risk and criteria")
    assert "ALARP for N = 1 to 50" in risk(user).verdicts[0][1]
    (chart,) = report_charts(user.study, lambda _: None)
    assert [series.name for series in chart.series] == ["Trees", "Intolerable above", "Negligible below"]


def test_another_loss_and_a_group_are_added_by_key(launch):
    user = collision(launch)
    user.go("Risk and criteria")
    user.press("Ctrl+U")
    user.type("Oil\tt\t")
    user.press("Ctrl+1", "Right")
    user.type("10\t500\t")
    user.press("Ctrl+G")
    user.type("Engineers\tcrew\t20\t")
    found = risk(user)
    assert (found.losses[1].value, found.individuals[0].value) == pytest.approx((0.5, 5e-4))
    user.page.reveal(user.study.all(Loss)[1])
    assert user.page.losses.currentIndex().data() == "500"
