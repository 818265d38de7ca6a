"""Reference values for the matrices, the evidence and the decision. None was taken from this program's output."""

import math
from collections.abc import Iterator

import numpy as np

from hazid_desktop.cli.self_test_checks import Check, exact, from_equations, rounded, within
from hazid_desktop.engines.accidents.points import data_points
from hazid_desktop.engines.casualties.statistics import Sample
from hazid_desktop.engines.experts.summary import Answers
from hazid_desktop.engines.functions.fitting import best_fit
from hazid_desktop.engines.holes.law import Law
from hazid_desktop.engines.holes.risk import hole_risks
from hazid_desktop.engines.leaks.model import fit, fit_chain
from hazid_desktop.engines.optimisation.search import Search
from hazid_desktop.engines.options.cost_effectiveness import Money, cost_effectiveness
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.rates.conjugate import Belief
from hazid_desktop.engines.scenarios.model import combination
from hazid_desktop.engines.scenarios.results import count
from hazid_desktop.engines.societal import kaneko
from hazid_desktop.engines.societal.criteria import economic_anchor
from hazid_desktop.engines.societal.curve import curve_of
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.leak_library import data_set
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import FLAS, LeakModel
from hazid_desktop.study.optimisation.records import Variable
from hazid_desktop.study.rates.records import Quantity
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis
from hazid_desktop.study.scenarios.records import ScenarioBasis, Unit, UnitGuideword

_IMO = "IMO MSC-MEPC.2/Circ.12/Rev.2"
_TRANSPORT = "大待, 布施"
_KOJIMA = "Kojima, Ono"
_HYDROGEN = "Yuzui et al."
_FSA = "Yuzui (2017)"

_PRINTED_SCENARIOS = (
    (2230, 686, 763, 0),
    (12591, 4140, 3720, 30),
    (26733, 9190, 6750, 62),
    (24985, 8780, 5472, 39),
    (11773, 4288, 2171, 11),
)
"""The transport paper's table 3: severity down, frequency across."""


def matrices() -> Iterator[Check]:
    matrix = risk_matrix(new_study(matrix="imo-fsa"))
    for frequency, deaths, index in ((1e-5, 0.01, 2), (2e-3, 1, 6), (10, 10, 11)):
        likelihood, severity = matrix.classify(Axis.LIKELIHOOD, frequency), matrix.classify(Axis.SEVERITY, deaths)
        assert likelihood and severity
        yield exact(
            f"RI; F = {frequency:g}, S = {deaths:g}", index, matrix.cells[likelihood.id, severity.id].index, _IMO
        )


def scenarios() -> Iterator[Check]:
    counts = count(combination(build_example("hydrogen-transport")))
    yield exact(tr("Routine scenarios"), 124_416, counts.routine_count, _TRANSPORT)
    edit = Edit(new_study(matrix="hydrogen-transport"))
    edit.add(ScenarioBasis(frequency="1e-9", severity="10"))
    unit, printed = edit.add(Unit(name="Cells")), {}
    for y, row in enumerate(_PRINTED_SCENARIOS):
        for x, number in enumerate(row):  # Each guideword lies on the upper bounds of its cell.
            word = UnitGuideword(
                unit_id=unit.id, name=f"{x} {y}", frequency_factor=f"1e{2 * x}", severity_factor=f"1e{y}"
            )
            printed[edit.add(word).id] = number
    matrix, before = risk_matrix(edit.study), count(combination(edit.study)).before
    worst = [(r.likelihood.id, r.severity.id) for r in matrix.cells.values() if r.rank == matrix.ranks[-1]]
    found = sum(number * before.holding(word_id, worst) for word_id, number in printed.items())
    yield exact(tr("Unacceptable scenarios in table 3"), 39_376, found, from_equations(_TRANSPORT))


def experts() -> Iterator[Check]:
    answers = Answers({}, {}, [0.001, 0.01, 0.05, 0.1, 0.5])
    yield exact(f"{tr('Median')}; 0.001, 0.01, 0.05, 0.1, 0.5", 0.05, answers.percentile(50))


def rates() -> Iterator[Check]:
    posterior = Belief(Quantity.RATE, 2, 1e4).updated(0, 5000)
    yield exact(f"{tr('Mean')}; Gamma(2, 1e4), n = 0, E = 5000", 2 / 15_000, posterior.mean)


def holes() -> Iterator[Check]:
    worked = from_equations(_HYDROGEN)
    for diameter, expected in ((1, "0.692603"), (10, "0.157717"), (50, "0.024854")):
        yield rounded(f"P(X > {diameter})", expected, Law(-0.7, 1, 2, 100).exceedance([diameter])[0], worked)
    found = {row.outcome: row for row in hole_risks(build_example("hydrogen-leak")) if row.component == "Flanges"}
    leaks = sum(row.frequency for row in found.values())
    for outcome, share, distance in (("Jet fire", 0.01, "13.2595"), ("Explosion", 0.0045, "22.4462")):
        row = found[outcome]
        yield within(tr("{outcome}: share of leaks", outcome=outcome), share, row.frequency / leaks, 1e-9, worked)
        yield rounded(tr("{outcome}: mean distance", outcome=outcome), distance, row.mean_distance, worked)


def leaks() -> Iterator[Check]:
    points = data_points(build_example("ammonia-leak-frequency"))
    for point, expected in zip(points, ("1.05e-4", "7.02e-6", "7.02e-6", "3.51e-6"), strict=True):
        yield rounded(tr("From records, at FLA {fla}", fla=f"{point.fla:g}"), expected, point.frequency, _KOJIMA)
    generic = [(point.fla, point.frequency) for point in data_set("generic").points("flange")]
    before, after = fit(generic), fit_chain([generic, [(point.fla, point.frequency) for point in points]], LeakModel())
    assert after is not None
    for name, found, line in ((tr("Generic data"), before, (-12.74, -2.21)), (tr("Updated"), after, (-12.39, -0.78))):
        for at, coefficient in enumerate(line):
            yield within(f"{name}: α{at + 1}", coefficient, found.quantities[at].mean, 0.025, "JAGS 4.3.1")
    for fla, size, median in zip(FLAS, after.sizes, (9.37e-5, 4.05e-5, 2.00e-5, 8.95e-6, 4.06e-6), strict=True):
        name = tr("Updated median, at FLA {fla}", fla=f"{fla:g}")
        yield within(name, median, size.predictive.median, 0.04 * median, "JAGS 4.3.1")


def accident_history() -> Iterator[Check]:
    for deaths, exposure, figures in (
        (40, 4019, ("9.953e-3", "7.110e-3", "1.355e-2")),
        (5473, 36_543, ("1.498e-1", "1.458e-1", "1.538e-1")),
    ):
        found = Sample("", np.array([deaths]), exposure).pll
        for name, expected, value in zip(("PLL", "2.5%", "97.5%"), figures, found, strict=True):
            yield rounded(f"{name}; K = {deaths}, M = {exposure}", expected, value, from_equations(_FSA))
    yield rounded("97.5%; K = 0, M = 4019", "9.18e-4", Sample("", np.array([0]), 4019).pll.upper, _FSA)


def criteria() -> Iterator[Check]:
    worked = from_equations(_FSA)
    yield exact("ΣF(N) = PLL; 0.01 × 2, 1e-4 × 300", 0.05, curve_of([(2, 0.01), (300, 1e-4)]).area)
    yield rounded("F(1); PLL = 0.138, N ≤ 1900", "0.0169803", economic_anchor(0.138, 1900, 1), worked)
    groups = [kaneko.Group(1.074, 11, 0.442), kaneko.Group(1.067, 19, 0.387), kaneko.Group(1.042, 1509, 0.171)]
    for n, expected in ((2, "0.700115"), (10, "0.199661"), (100, "0.052638"), (1000, "0.007599")):
        yield rounded(f"Kaneko: CCDF({n})", expected, kaneko.ccdf(groups, [n])[0], worked)
    yield rounded("Kaneko: ΣCCDF", "32.2708", kaneko.mean_deaths(groups), worked)


def options() -> Iterator[Check]:
    found = cost_effectiveness(0.01, Money(9e5, 3e5, 30))
    yield exact("GCAF; ΔC = 9e5, ΔPLL = 0.01, T = 30", 3e6, found.gcaf, from_equations(_IMO))
    yield exact("NCAF; ΔB = 3e5", 2e6, found.ncaf, from_equations(_IMO))


def functions() -> Iterator[Check]:
    values = point_values(build_example("passenger-ship-fsa"))
    for call, expected in (("R_2009(2000)", "0.755221"), ("R_japan(2000)", "0.837505"), ("R_msc98(2000)", "0.861081")):
        yield rounded(call, expected, values.evaluate(call)[0], from_equations(_FSA))
    found = best_fit(tuple((x, 3 * math.exp(2 * x)) for x in (0.1, 0.4, 0.9, 1.5)))
    yield within(tr("Exponent fitted to {formula}", formula="3·exp(2x)"), 2, found.b, 1e-6)


def optimisation() -> Iterator[Check]:
    variables = [Variable(parameter="x", low=-5, high=5), Variable(parameter="n", low=0, high=9, is_whole=True)]
    trail = Search(variables, [], lambda at: 1 + (at[0] - 1.5) ** 2 + (at[1] - 3.4) ** 2, 600, lambda _: True).run(
        1, 1e-6
    )
    yield within("min 1 + (x - 1.5)² + (n - 3.4)²; n ∈ ℤ", 1.16, min(trail.scores.values()), 1e-4)
