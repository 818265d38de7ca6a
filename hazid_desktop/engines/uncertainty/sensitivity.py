"""Which uncertain inputs move a result: a tornado, and rank correlations."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control
from hazid_desktop.engines.parameters import Values
from hazid_desktop.engines.uncertainty.model import UncertainModel
from hazid_desktop.engines.uncertainty.places import place_name, places_under
from hazid_desktop.engines.uncertainty.simulation import checked_sampling
from hazid_desktop.engines.uncertainty.statistics import rank_correlation
from hazid_desktop.engines.uncertainty.streams import Floats
from hazid_desktop.engines.uncertainty.targets import Target, evaluate_targets, target_stand_ins
from hazid_desktop.engines.uncertainty.variables import Variable
from hazid_desktop.study.expressions.distribution_table import quantile
from hazid_desktop.study.expressions.functions import FUNCTIONS, Value
from hazid_desktop.study.language import excerpt
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling

MOST_TRIALS = 20_000
"""Enough for a correlation to ±0.007. Each input's draws must be kept, to be ranked."""
KEPT_BYTES = 256 << 20

_ENDS = np.array([0.05, 0.95])


class Influence(NamedTuple):
    name: str
    record_id: int
    """Of the parameter, event or other record in which the distribution is written."""
    low: float
    high: float
    """The input's 5% and 95% values."""
    at_low: float
    at_high: float
    """The result with the input at each, and the others at their point values."""
    correlation: float
    """Spearman's, with the result. NaN where either does not vary."""
    is_stand_in: bool

    @property
    def swing(self) -> float:
        return abs(self.at_high - self.at_low)


@dataclass(frozen=True)
class Sensitivity:
    point: float
    trials: int
    """That the correlations rest on."""
    influences: list[Influence]
    """The widest swing first. Empty where the result has a fault or rests on no distribution."""
    stand_ins: frozenset[str]


def sensitivity(
    study: Study,
    target: Target,
    sampling: Sampling | None = None,
    progress: Callable[[float], None] = lambda _share: None,
    solver: Solver | None = None,
) -> Sensitivity:
    sampling, model = checked_sampling(study, sampling), UncertainModel(study)
    solver = solver or Solver(Control(report=lambda _share: progress(0.0)))

    def evaluate(values: Values) -> Value:
        return evaluate_targets(solver, model.study, [target], values)[0]

    point, stand_ins = float(evaluate(model.points)), target_stand_ins(study, target)
    names = model.names_under(place.text for place in places_under(model.study, target))
    variables = [model.variables[name] for name in names if name in model.variables]
    if math.isnan(point) or not variables:
        return Sensitivity(point, 0, [], stand_ins)
    sampling = replace(sampling, trials=min(sampling.trials, MOST_TRIALS, KEPT_BYTES // (8 * len(variables))))
    drawn, results = np.empty((len(variables), sampling.trials)), np.empty(sampling.trials)
    for trials, values in model.batches(sampling, names):
        progress(0.6 * trials.start / sampling.trials)
        drawn[:, trials], results[trials] = [values.by_name[each.name] for each in variables], evaluate(values)
    ends = {variable.name: _ends(model, variable, row) for variable, row in zip(variables, drawn, strict=True)}
    is_known, size = np.isfinite(results), model.batch_size(names) // 2
    influences = []
    for start in range(0, len(variables), size):
        group = variables[start : start + size]
        swung = evaluate(_one_at_a_time(model, names, {variable.name: ends[variable.name] for variable in group}))
        for at, (at_low, at_high) in enumerate(np.broadcast_to(swung, 2 * len(group)).reshape(-1, 2).tolist(), start):
            progress(0.6 + 0.4 * at / len(variables))
            variable, both = variables[at], is_known & np.isfinite(drawn[at])
            name, (low, high) = _name(study, variable), ends[variable.name].tolist()
            correlation = rank_correlation(drawn[at, both], results[both])
            stands_in = getattr(variable.record, "stand_in", False) or bool(model.points.stand_ins[variable.name])
            influences.append(Influence(name, variable.record.id, low, high, at_low, at_high, correlation, stands_in))
    influences.sort(key=lambda each: (-np.nan_to_num(each.swing, nan=np.inf), each.name))
    return Sensitivity(point, int(is_known.sum()), influences, stand_ins)


def _name(study: Study, variable: Variable) -> str:
    place = place_name(study, variable.record)
    return place if variable.is_whole else f"{place}: {excerpt(variable.text)}"


def _ends(model: UncertainModel, variable: Variable, drawn: Floats) -> Floats:
    """Exact, unless its own arguments are uncertain."""
    if any(model.is_uncertain(name) for argument in variable.arguments for name in argument.names):
        known = drawn[np.isfinite(drawn)]
        return np.quantile(known, _ENDS) if known.size else np.full(2, np.nan)
    arguments = [argument.evaluate(model.points.by_name) for argument in variable.arguments]
    return np.asarray(quantile(variable.function, _ENDS, arguments), dtype=float)


def _one_at_a_time(model: UncertainModel, names: list[str], ends: dict[str, Floats]) -> Values:
    """Two trials for each of `ends`. A distribution whose argument is moved stands for its new mean."""
    starts = {name: 2 * at for at, name in enumerate(ends)}

    def choose(variable: Variable, values: Values) -> Value:
        with np.errstate(all="ignore"):
            mean = FUNCTIONS[variable.function].apply(*(each.evaluate(values.by_name) for each in variable.arguments))
        chosen = np.full(2 * len(ends), mean, dtype=float)
        if (start := starts.get(variable.name)) is not None:
            chosen[start : start + 2] = ends[variable.name]
        return chosen

    return model.values(names, choose)
