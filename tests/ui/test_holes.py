import numpy as np
import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.holes.law import Law
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.workbook.holes import tables
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.holes.records import EffectPoint, MeasuredHole
from hazid_desktop.ui.holes.charts import report_charts
from tests.study.building import ask, plant


def paste(user, lines):
    QApplication.clipboard().setText("\n".join(lines))
    user.press("Ctrl+V")


def risk(user):
    user.press("Ctrl+3")
    user.wait_for_solver()
    return {row.outcome: row for row in user.page.results.table.rows}


def test_a_law_and_pasted_distances_give_a_risk_that_is_there_after_reopening(launch):
    plant(edit := Edit(new_study()), ask("Ignition", "0.01", "Jet fire", "Safe"), "1", "Leak")
    user = launch(edit.study)
    user.go("Hole size")
    user.click(user.page.invitation.button)
    user.type("Flanges\t1e-3\t-0.7\t1\t2\t100\t")
    user.press("Ctrl+2")
    user.type("Jet fire\t")
    user.press("F6")
    paste(user, (f"{x}\t{1.471 * x**1.106}" for x in (1, 10, 100)))
    assert risk(user)["Jet fire"].risk == pytest.approx(13.2595e-5, rel=1e-5)
    user.press("Ctrl+Z")
    assert not user.study.count(EffectPoint)
    assert "paste points" in risk(user)["Jet fire"].fault
    user.press("Ctrl+Y")
    user.reopen()
    user.go("Hole size")
    assert risk(user)["Jet fire"].mean_distance == pytest.approx(13.2595, rel=1e-5)


def test_pasted_diameters_are_fitted_and_a_bad_one_is_named(user):
    user.go("Hole size")
    user.press("Ctrl+U")
    user.type("Valves\t1e-3\t\t\t\t100\t")
    user.press("F6")
    paste(user, ["2", "0", "5"])
    assert "Row 2" in user.refusal
    assert not user.study.count(MeasuredHole)
    paste(user, map(str, Law(-0.7, 1, 2, 100).diameter((np.arange(200) + 0.5) / 200)))
    model = user.page.components.table
    assert [float(model.index(0, at).data().split()[0]) for at in (2, 3, 4)] == pytest.approx([-0.7, 1, 2], rel=0.03)
    assert [series.name for series in user.page.plots[0].chart.series] == ["Measured", "Fitted law"]


def test_the_example_has_tables_and_charts_marked_as_stand_ins():
    study = build_example("hydrogen-leak")
    risks, laws, _ = tables(study, lambda _: None)
    assert laws.rows[1][1][0] == pytest.approx(40 * 2 / 15_000)
    assert all("stand-ins" in row[-1][0] for row in risks.rows)
    assert ["stand-ins" in chart.note for chart in report_charts(study, lambda _: None)] == [False, True, True]
