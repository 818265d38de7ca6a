"""How one parameter is spread: exactly for a single distribution, and by sampling for anything else."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.uncertainty.model import UncertainModel
from hazid_desktop.engines.uncertainty.simulation import simulate
from hazid_desktop.engines.uncertainty.statistics import LOGARITHMIC_FROM
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.distribution_table import Distribution, read_distribution
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.expressions.quantiles import QUANTILES
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.uncertainty.edits import sampling_of
from hazid_desktop.ui.uncertainty.charts import histogram_chart, stand_in_note
from hazid_desktop.ui.widgets.chart import Band, Chart, Line, Reference, Scale, Series, Steps

_MOST_TRIALS = 20_000
_TAIL = 0.002
_POINTS = 240


class Spread(NamedTuple):
    figures: tuple[float, ...]
    """Mean, median, 5% and 95%."""
    chart: Chart


@derived
def uncertain_model(study: Study) -> UncertainModel:
    study.count(Parameter)  # They are read from a copy, which `derived` does not see.
    return UncertainModel(Study({Parameter: {p.id: p for p in study.each(Parameter)}}, study.last_id))


def is_uncertain(study: Study, parameter: Parameter) -> bool:
    return uncertain_model(study).is_uncertain(parameter.name)


def spread_of(study: Study, parameter: Parameter) -> Spread:
    found, model, values = read_distribution(parameter.value), uncertain_model(study), point_values(study)
    names = model.names_under([f"[{parameter.name}]"])
    if found and sum(name in model.variables for name in names) == 1:
        ((_, parts),) = parse(parameter.value).calls(QUANTILES)
        spread = _exact(found[0], [float(part.evaluate(values.by_name)) for part in parts], parameter)
        note = f"{spread.chart.note} {stand_in_note(values.stand_ins[parameter.name])}".strip()
        return Spread(spread.figures, replace(spread.chart, note=note))
    target, sampling = Target(TargetKind.PARAMETER, parameter.id), sampling_of(study)
    result = simulate(study, [target], replace(sampling, trials=min(sampling.trials, _MOST_TRIALS)))[target]
    if (summary := result.summary) is None:
        raise InputError(result.fault)
    figures = tuple(each.value for each in (summary.mean, summary.median, summary.p05, summary.p95))
    return Spread(figures, histogram_chart(result, is_small=True))


def _exact(distribution: Distribution, arguments: list[float], parameter: Parameter) -> Spread:
    shares = np.array([0.5, 0.05, 0.95, _TAIL, 1 - _TAIL])
    median, p05, p95, low, high = np.broadcast_to(distribution.quantile(shares, *arguments), shares.shape).tolist()
    mean = distribution.mean(*arguments)
    is_log = distribution.function.startswith("log") and low > 0 and high > LOGARITHMIC_FROM * low
    space = np.geomspace if is_log else np.linspace
    x, inner = space(low, high, _POINTS), space(p05, p95, _POINTS)
    series: list[Series]
    if (density := distribution.density(x, *arguments)) is None:
        steps = np.linspace(0, 1, 10 * _POINTS + 1)[1:-1]
        series = [Steps(np.broadcast_to(distribution.quantile(steps, *arguments), steps.shape), 100 * steps)]
        up, note = Scale(tr("Cumulative, %"), low=0, high=100), tr("The dashed line is the mean.")
    else:  # On a logarithmic scale it is the density of the logarithm, so that areas are still chances.
        within = distribution.density(inner, *arguments) * (inner if is_log else 1)
        curve = np.concatenate([[0], density * (x if is_log else 1), [0]])
        series = [Band(inner, np.zeros(_POINTS), within), Line(np.concatenate([[low], x, [high]]), curve)]
        up, note = Scale(low=0, has_ticks=False), tr("Shaded from 5% to 95%. The dashed line is the mean.")
    series.append(Reference(mean, True, colour="ink", style=1))
    return Spread((mean, median, p05, p95), Chart(parameter.name, Scale(parameter.unit, is_log), up, series, note))
