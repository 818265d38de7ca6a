"""Functions against each other, and fits over their data."""

import math
from collections.abc import Iterator

import numpy as np

from hazid_desktop.engines.functions.comparing import comparison, drawn_with, jumps, stand_ins_of
from hazid_desktop.engines.functions.fitting import fits, points_of
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.functions.records import Form, UserFunction
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Chart, Line, Points, Scale, Series


def function_chart(study: Study, function: UserFunction) -> Chart:
    """With those that it is compared with. A fit on its own shows every kind of curve."""
    sections, grid, _ = comparison(study, function.id)
    functions = drawn_with(study, function)
    title = ", ".join(each.name for each in functions)
    series: list[Series] = []
    if len(functions) == 1 and function.form is Form.FIT and (points := points_of(study, function)):
        found = [fit for fit in fits(points).values() if math.isfinite(fit.residual) and grid.size and sections]
        series += [Line(grid, fit.at(grid), name=fit.curve.label, style=at) for at, fit in enumerate(found)]
        series.append(Points(*np.array(points).T, name=tr("Data"), colour="ink"))
    else:
        for style, section in enumerate(sections):
            y, record = section.at(grid), section.definition.record
            y[np.isin(grid, [jump.x for jump in jumps(section)])] = math.nan  # No line joins the two sides.
            series.append(Line(grid, y, name=section.name, style=style))
            if record.form is Form.FIT:
                series.append(Points(*np.array(points_of(study, record)).T, style=style))
    if not series:
        return Chart(title, note=tr("The function will show here, once it has values."))
    arguments = ", ".join(dict.fromkeys(each.argument_names[0] for each in functions))
    units = ", ".join(dict.fromkeys(each.unit for each in functions if each.unit))
    note = tr("Rests on stand-ins.") if any(stand_ins_of(study, each) for each in functions) else ""
    return Chart(title, Scale(arguments), Scale(units or tr("Value")), series, note)


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    """The comparison, and each fit."""
    functions = study.all(UserFunction)
    compared = [each for each in functions if each.is_compared]
    for function in (*compared[:1], *(each for each in functions if each.form is Form.FIT and not each.is_compared)):
        if (chart := function_chart(study, function)).series:
            yield chart
    progress(1)
