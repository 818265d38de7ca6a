"""The plots of a search's progress, and of a constraint over its range."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hazid_desktop.engines.optimisation.constraints import Array, sides
from hazid_desktop.engines.optimisation.objective import objective_name, objective_stand_ins
from hazid_desktop.engines.optimisation.reach import parameters_in_force, stand_ins_under
from hazid_desktop.engines.optimisation.space import varied_names
from hazid_desktop.engines.optimisation.standings import Standing, is_stale, run_of, standings
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import resting_on
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.language import tr
from hazid_desktop.study.optimisation.edits import bare_name
from hazid_desktop.study.optimisation.records import Constraint, Improvement, Optimisation
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Chart, Line, Points, Scale, Series, Steps

_MOST_DRAWN = 500


def progress_chart(study: Study, optimisation: Optimisation) -> Chart:
    run, title = run_of(study, optimisation), tr("Progress of the search")
    if run is None or not (steps := study.children(run, Improvement)):
        return Chart(title)
    x, y = [*(s.evaluations for s in steps), run.evaluations], [s.objective for s in (*steps, steps[-1])]
    values = Scale(objective_name(study, optimisation), is_log=0 < 30 * min(y) < max(y))
    note = tr("Out of date.") if is_stale(study, run) else resting_on(objective_stand_ins(study, optimisation))
    return Chart(title, Scale(tr("Feasible points tried"), is_log=True), values, [Steps(x, y)], note)


def constraint_chart(study: Study, constraint: Constraint, entered: Sequence[Standing]) -> Chart:
    """The left side for each of `entered`; the right side and the closest place for the first."""
    checks = [(s.name, check) for s in entered for check in s.checks if check.constraint == constraint]
    if not checks or not constraint.over:
        return Chart(tr("A constraint over its range"))
    first = checks[0][1]
    evenly = np.linspace(0, first.grid.size - 1, _MOST_DRAWN).round().astype(int)
    drawn = np.union1d(evenly, first.grid.searchsorted([check.at or 0.0 for _, check in checks]))

    def line(y: Array, name: str, style: int, colour: str = "") -> Line:
        return Line(first.grid[drawn], y[drawn], name=name, style=style, colour=colour)

    series: list[Series] = [line(check.left, name, style) for style, (name, check) in enumerate(checks)]
    if first.right is not None:
        series.append(line(first.right, constraint.right, len(checks), "ink"))
    if np.isfinite(first.margin):
        place = first.grid == first.at
        name = tr("Closest") if first.is_met else tr("Worst")
        series.append(Points(first.grid[place], first.left[place], name=name, is_hollow=True))
    given = [*varied_names(study, constraint.optimisation_id), bare_name(constraint.over)]
    title = " ".join((constraint.left, constraint.relation.label, *sides(constraint)[1:]))
    note = resting_on(stand_ins_under(parameters_in_force(study, constraint.optimisation_id), sides(constraint), given))
    return Chart(title, Scale(bare_name(constraint.over)), Scale(), series, note)


def telling_constraint(study: Study, optimisation: Optimisation) -> Constraint | None:
    """The one most worth plotting: with a range, and if possible with a curve on each side."""
    ranged = [constraint for constraint in study.children(optimisation, Constraint) if constraint.over]
    return max(ranged, key=lambda constraint: bool(names_in(constraint.right)), default=None)


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    for optimisation in study.all(Optimisation):
        if run_of(study, optimisation) and (constraint := telling_constraint(study, optimisation)):
            chart = constraint_chart(study, constraint, [*standings(study, optimisation, progress).values()])
            if chart.series:
                yield replace(chart, title=f"{optimisation.name}: {chart.title}")
