import math
import time

import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.following import follow
from hazid_desktop.engines.yielding import name_parameter
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.rates.edits import add_update
from hazid_desktop.study.uncertainty.records import Method, Sampling
from tests.engines.test_cases import leak, parameter
from tests.study.building import editing


def figures(user):
    """Mean, median, 5% and 95%, as the panel shows them."""
    panel = user.page.panel
    while panel.spread.share is not None:
        QApplication.processEvents()
        time.sleep(0.005)
    return [label.text() for label in panel.figures] if panel.plot.isVisible() else []


def choose(user, label):
    kind = user.page.panel.kind
    assert kind.hasFocus()
    while kind.currentText() != label:
        user.press("Down")


def retype(user, text):
    user.press("Ctrl+A")
    user.type(text)


def rows(user):
    user.wait_for_solver()
    return {result.name: result for result in user.page.results.table.rows}


def test_a_parameter_is_made_lognormal_and_sampled_from_an_empty_study(user):
    user.go("Uncertainty")
    assert user.page.invitation.isVisible()
    user.press("Space")
    user.type("f\t0.01\n")
    user.press("Up", "F6")
    choose(user, "Lognormal, by median")
    user.press("Tab", "Tab")
    retype(user, "10")
    # The mean is the median times exp(σ²/2), with σ = ln 10 / 1.645.
    assert figures(user) == ["0.0266", "0.01", "0.001", "0.1"]
    retype(user, "0.5")
    assert "Error factor" in user.page.panel.fault.text()
    retype(user, "10\n")
    assert user.on_disk().only(Parameter).value == "lognormal_median(0.01, 10, 0.95)"
    user.press("Ctrl+Z")
    assert figures(user)[3] == "0.03"
    user.reopen()
    user.go("Uncertainty")
    assert rows(user)["f"].summary.p95.value == pytest.approx(0.03, rel=0.06)


def test_values_are_pasted_and_a_word_among_them_is_named(user):
    user.go("Parameters")
    user.type("p\t0.3\n")
    user.press("Up", "F6")
    choose(user, "Empirical")
    assert user.study.only(Parameter).value == "empirical(0.3)"
    user.press("Tab")
    QApplication.clipboard().setText("0,1\nnone\n0,6\n")
    user.press("Ctrl+A", "Ctrl+V", "Return")
    assert "Value 2, “none”" in user.page.panel.arguments[0].box.error
    QApplication.clipboard().setText("0,1\n0,2\n0,6\n")
    user.press("Ctrl+A", "Ctrl+V", "Return")
    assert user.on_disk().only(Parameter).value == "empirical(0.1, 0.2, 0.6)"
    assert figures(user) == ["0.3", "0.2", "0.1", "0.6"]


def test_the_plot_follows_the_table_and_a_computed_parameter_is_sampled(launch):
    edit = editing()
    add_parameter(edit, "a", "1")
    add_parameter(edit, "b", "a * a")
    user = launch(edit.study)
    user.go("Parameters")
    assert figures(user) == []
    user.press("Ctrl+Home", "Right")
    user.type("uniform(0, 2)")
    assert figures(user) == ["1", "1", "0.1", "1.9"]
    user.press("Return")
    assert [float(text) for text in figures(user)] == pytest.approx([4 / 3, 1, 0.01, 3.61], rel=0.05, abs=0.003)


def test_a_parameter_that_follows_evidence_leads_there(launch):
    edit = editing()
    name_parameter(edit, add_update(edit), "rate")
    follow(edit)
    user = launch(edit.study)
    user.go("Parameters")
    assert user.page.panel.evidence.isVisible()
    assert not user.page.panel.kind.isVisible()
    user.press("F6", "Space")
    assert user.window.view.key == "rates"


def sampling(launch, p):
    edit = leak()
    edit.update(parameter(edit, "f"), value="uniform(0.009, 0.011)")
    edit.update(parameter(edit, "p"), value=p)
    user = launch(edit.study)
    user.go("Uncertainty")
    return user


def test_results_follow_the_settings_and_have_every_plot(launch):
    user = sampling(launch, "uniform(0, 0.6)")
    top = rows(user)["Open"]
    # One draw serves both valves: E[2p - p²] = 0.6 - 0.12, where the point value is 0.6 - 0.09.
    assert top.point == pytest.approx(0.51)
    assert top.summary.mean.value == pytest.approx(0.48, abs=4 * top.summary.mean.error)
    for tab in "123456":
        user.press(f"Ctrl+{tab}")
        user.wait_for_solver()
        assert user.page.plot.chart.series
    assert [row.name for row in user.page.inputs.table.rows] == ["p", "f"]
    user.press("Ctrl+4", "Ctrl+Shift+C")
    assert not QApplication.clipboard().image().isNull()
    user.click(user.page.settings.trials.box.viewport())
    retype(user, "2.5\n")
    assert user.page.settings.trials.box.error
    retype(user, "40,000\t")
    user.press("Tab", "Down")
    assert math.isclose(rows(user)["Open"].summary.mean.value, 0.48, rel_tol=1e-4)
    kept = user.on_disk().only(Sampling)
    assert (kept.trials, kept.method) == (40_000, Method.LATIN_HYPERCUBE)
    user.press("Ctrl+L")
    assert {"p", "f"} <= rows(user).keys()


def test_draws_out_of_range_are_in_plain_sight(launch):
    user = sampling(launch, "normal(0.1, 0.1)")
    rows(user)
    assert user.page.caution.isVisible()
    assert "outside 0 to 1" in user.page.caution.label.text()


def test_a_long_run_looks_stale_and_is_cancelled(launch):
    user = sampling(launch, "uniform(0, 0.6)")
    rows(user)
    user.click(user.page.settings.trials.box.viewport())
    retype(user, "1e7\n")
    user.press("Shift+F5")
    assert user.page.sampled.is_cancelled
    assert user.page.results.table.is_stale
    user.press("Ctrl+Z")
    assert rows(user)["Open"].summary.trials == 10_000
    assert not user.page.results.table.is_stale
