"""The examples, where one method's result is the next one's input."""

from functools import cache
from importlib import import_module

import pytest

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.ui.widgets.plot import Plot

example = cache(build_example)


@pytest.mark.parametrize(
    ("area", "name"),
    [(area, "ammonia-leak-frequency") for area in ("accidents", "leaks", "parts", "uncertainty")]
    + [(area, "hydrogen-leak") for area in ("rates", "holes")]
    + [(area, "ship-collision") for area in ("experts", "cases")],
)
def test_report_charts_are_drawn(qtbot, area, name):
    report_charts = import_module(f"hazid_desktop.ui.{area}.charts").report_charts
    charts = list(report_charts(example(name), lambda _share: None))
    assert charts and any("stand-in" in chart.note for chart in charts)
    qtbot.addWidget(plot := Plot())
    for chart in charts:
        plot.show_chart(chart)
        assert chart.title and chart.series and not chart.points_left_out()


def test_the_exposure_and_its_fault_reach_the_parts_count_and_the_uncertainty(launch):
    user = launch(build_example("ammonia-leak-frequency"))
    before = point_values(user.study).by_name["f_flange_fit_very_small"]
    user.go("Accident records")
    user.press("Ctrl+4", "Ctrl+A")
    user.type("5\n")
    assert point_values(user.study).by_name["f_flange_fit_very_small"] > 2 * before
    user.press("Ctrl+A", "Del", "Return")
    user.go("Parts count")
    assert "exposure is missing: years" in user.page.note.text()
    user.go("Uncertainty")
    user.wait_for_solver()
    assert not user.page.invitation.isVisible() and "evidence is mended" in user.page.caution.label.text()


def test_every_case_is_inside_its_plot(launch):
    user = launch(example("ship-collision"))
    user.go("Cases")
    user.wait_for_solver()
    plot = user.page.plot
    plot.grab()
    assert "neither aware" in user.page.plot_title.text()
    assert plot._plot.getPlotItem().vb.sceneBoundingRect().right() <= plot.width()
