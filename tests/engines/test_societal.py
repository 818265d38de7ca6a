import math
import random

import numpy as np
import pytest
from scipy import stats

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import evaluate_parameters
from hazid_desktop.engines.societal import kaneko
from hazid_desktop.engines.societal.checks import societal_problems
from hazid_desktop.engines.societal.criteria import Borders, Zone, economic_anchor, stretches, verdict
from hazid_desktop.engines.societal.curve import FnCurve, FnPoint, curve_of
from hazid_desktop.engines.societal.losses import is_yearly, pll
from hazid_desktop.engines.societal.results import societal_risk
from hazid_desktop.exchange.examples.societal import add_societal
from hazid_desktop.exchange.workbook.societal import tables
from hazid_desktop.study.casualties.records import AccidentBlock, AccidentHistory
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.parameters import add_parameter
from hazid_desktop.study.societal import edits
from hazid_desktop.study.uncertainty.records import Sampling
from tests.engines.random_trees import enumerate_paths, plant_under_headings, random_growth
from tests.study.building import ask, editing, plant

TABLE_3_8 = [kaneko.Group(1.074, 11, 0.442), kaneko.Group(1.067, 19, 0.387), kaneko.Group(1.042, 1509, 0.171)]
GIVEN = [dict(zip(group._fields, map(str, group), strict=True)) for group in TABLE_3_8]


def ship(frequency="0.01", unit="per ship-year", **section):
    """It sinks once in 1,000 years."""
    edit = editing()
    add_parameter(edit, "N", "200")
    edit.update(plant(edit, ask("Sinks", "0.1", "Sunk", "Afloat"), frequency, "Collision"), unit=unit)
    add_societal(edit, {"societal": {"fatalities": {"Sunk": "N / 2", "Afloat": "0"}, "persons": "N", **section}})
    return edit


@pytest.mark.parametrize("seed", range(12))
def test_pll_is_the_sum_of_the_curve_and_of_the_paths_on_random_trees(seed):
    rng, edit = random.Random(seed), editing()
    plant_under_headings(edit, growth := random_growth(rng, []), "0.02", "T")
    deaths = {name: rng.choice([0, 0.3, 1, 7, rng.uniform(0, 90)]) for name in "ABC"}
    for state in edit.study.all(EndState):
        edits.set_loss(edit, state, str(deaths[state.name]))
    risk = societal_risk(edit.study)
    exact = sum(0.02 * float(p) * deaths[end] for _, end, p in enumerate_paths(growth, {}))
    sums = [risk.pll.value, sum(map(risk.curve.at, range(1, 99))), sum(one.pll for one in risk.contributors)]
    assert sums == pytest.approx([exact] * 3)


@pytest.mark.parametrize("seed", range(12))
def test_the_curve_of_a_random_table_counts_n_or_more(seed):
    deaths = np.random.default_rng(seed).geometric(0.1, 50) - 1
    curve = curve_of((n, 1 / 400) for n in deaths)
    assert [curve.at(n) for n in range(1, 99)] == pytest.approx([(deaths >= n).sum() / 400 for n in range(1, 99)])
    assert curve.area == pytest.approx(deaths.sum() / 400)


def test_a_fraction_of_a_death_is_shared_between_its_neighbours():
    assert [curve_of([(2.3, 1.0)]).at(n) for n in (1, 2, 3, 4)] == pytest.approx([1, 1, 0.3, 0])


def test_pll_takes_arrays():
    study = ship().study
    assert pll(Solver(), study, evaluate_parameters(study, {"N": np.array([20.0, 60.0])})) == pytest.approx(
        [0.01, 0.03]
    )


def test_a_tree_per_hour_is_never_read_as_per_year():
    assert not any(map(is_yearly, ["", "per hour", "per km-year", "per 1000 years", "per hour of a year"]))
    assert all(map(is_yearly, ["per year", "Per ship-year", "/yr", "回/年"]))
    study = ship(unit="per hour").study
    assert math.isnan((found := societal_risk(study).pll).value)
    assert "per hour" in found.fault
    assert [problem.is_error for problem in societal_problems(study)] == [True]
    with_factor = ship(unit="per hour", trees={"Collision": {"factor": "8760"}})
    assert societal_risk(with_factor.study).pll.value == pytest.approx(876)


def test_blank_fatalities_are_a_gap_and_negative_ones_a_fault():
    risk = societal_risk(ship(fatalities={"Sunk": "100"}).study)
    assert risk.pll.value == pytest.approx(0.1)
    assert "“Afloat”" in risk.cautions[0]
    assert "negative" in societal_risk(ship(fatalities={"Sunk": "-1"}).study).pll.fault
    assert "No event tree counts" in societal_risk(ship(trees={"Collision": {"counts": False}}).study).pll.fault


def test_groups_are_judged_by_their_own_limits():
    crew = {"name": "Crew", "role": "crew", "persons": "40", "share": "0.6", "presence": "0.5"}
    edit = ship(groups=[crew, {"name": "Guests", "role": "passengers", "persons": "160", "presence": "0.003"}])
    found = societal_risk(edit.study).individuals
    assert [one.value for one in found] == pytest.approx([7.5e-4, 7.5e-7])
    assert [(one.zone, one.intolerable) for one in found] == [(Zone.ALARP, 1e-3), (Zone.NEGLIGIBLE, 1e-4)]
    edits.set_criteria(edit, is_new=True)
    assert societal_risk(edit.study).individuals[0].words == "Intolerable: above 1.00e-4."
    edits.set_persons(edit, "100")
    assert "more people" in societal_risk(edit.study).individuals[0].fault


def test_the_economic_method_gives_the_published_anchor():
    assert economic_anchor(0.138, 1900, 1) == pytest.approx(0.0169803, abs=5e-8)
    study = ship(persons="1900", criteria={"method": "economic", "acceptable_pll": "0.138"}).study
    borders = societal_risk(study).criteria.borders
    assert (borders.upper, borders.lower) == pytest.approx((0.169803, 0.00169803), rel=3e-6)


def test_kanekos_law_gives_the_published_values_and_borders_that_sum_to_the_limits():
    assert kaneko.ccdf(TABLE_3_8, [2, 10, 100, 1000]) == pytest.approx(
        [0.700115, 0.199661, 0.052638, 0.007599], abs=5e-7
    )
    assert kaneko.mean_deaths(TABLE_3_8) == pytest.approx(32.2708, abs=5e-5)
    study = ship(criteria={"method": "kaneko", "shape": "given"}, kaneko=GIVEN).study
    borders = societal_risk(study).criteria.borders
    area = borders.shape(np.arange(1, 2000)).sum()
    assert (borders.upper * area, borders.lower * area) == pytest.approx((200e-4, 200e-6), rel=1e-9)


@pytest.mark.parametrize("exponent", [-1, 0, 0.5, 1, 1 + 1e-12, 2.5, 6])
def test_power_sums_agree_with_adding_up(exponent):
    firsts = [1, 5, 32, 33, 34, 700, 701]
    for last in (1, 32, 33, 700):
        exact = [math.fsum(i**-exponent for i in range(first, last + 1)) for first in firsts]
        assert kaneko.power_sum(firsts, last, exponent) == pytest.approx(exact, rel=1e-7, abs=0)


def test_the_fit_finds_a_curve_that_follows_the_law():
    n = np.arange(1, 1201)
    curve = FnCurve(tuple(map(FnPoint, n.tolist(), (0.004 * kaneko.ccdf(TABLE_3_8, n)).tolist())))
    groups = kaneko.fit(curve)
    assert kaneko.residual(groups, curve) < 0.005
    assert kaneko.mean_deaths(groups) == pytest.approx(32.27, rel=0.02)


def test_a_history_is_fitted_and_judged_and_never_replaced_in_silence():
    edit = ship()
    first, second = (edit.add(AccidentHistory(name=name, exposure="1000")) for name in ("Old", "New"))
    edit.add(AccidentBlock(listing_id=second.id, rows='[["1", ""], ["2", ""], ["30", ""]]'))
    add_societal(edit, {"societal": {"criteria": {"method": "kaneko", "shape": "history", "history_id": second.id}}})
    risk = societal_risk(edit.study)
    assert risk.criteria.fitted == pytest.approx(0.003)
    assert [name for name, _ in risk.verdicts] == ["Trees", first.name, second.name]
    edit.delete(second)
    assert "missing" in societal_risk(edit.study).criteria.fault


def test_the_verdict_names_each_n_and_a_value_on_a_border_is_alarp():
    curve, borders = curve_of([(500, 1e-3)]), Borders(0.1, 0.01)
    assert stretches(curve, borders) == [(1, 9, Zone.NEGLIGIBLE), (10, 100, Zone.ALARP), (101, 500, Zone.INTOLERABLE)]
    assert verdict(curve, borders).startswith("Intolerable for N = 101 to 500. ALARP for N = 10 to 100. Negligible")


def test_sampling_gives_the_percentiles_of_frequency_and_of_deaths(monkeypatch):
    sampling = Sampling(trials=20_000)
    assert societal_risk(ship().study).spread is None
    risk = societal_risk(ship("uniform(0, 0.02)").study, sampling=sampling)
    assert risk.limits() == pytest.approx((0.005, 0.195), abs=0.001)
    assert risk.curve.points[0] == pytest.approx((100, 1e-3, 5e-5, 1.95e-3), abs=2e-5)
    study = ship(fatalities={"Sunk": "uniform(0, 100)"}).study
    band = societal_risk(study, sampling=sampling).spread.band
    exact = [1e-3 * stats.uniform(0, 100).sf(point.n - 0.5) for point in band.points]
    assert [point.frequency for point in band.points] == pytest.approx(exact, abs=2e-5)
    assert max(point.n for point in band.points if point.upper) in range(93, 100)
    monkeypatch.setattr("hazid_desktop.engines.societal.spread.KEPT_BYTES", 10 << 20)
    assert np.allclose(societal_risk(study, sampling=sampling).spread.band.points, band.points, rtol=1e-12, atol=0)


def test_the_workbook_has_every_result():
    oil = {"name": "Oil", "unit": "t", "amounts": {"Sunk": "500"}}
    study = ship(losses=[oil], criteria={"method": "direct", "upper": "1e-3", "lower": "1e-5", "anchor": "10"}).study
    found = {table.name: table for table in tables(study, lambda _: None)}
    assert [row[2][0] for row in found["Expected losses"].rows] == pytest.approx([0.1, 0.5])
    assert found["F-N criteria"].rows[0][1][0].startswith("Intolerable for N = 11 to 100. ALARP for N = 1 to 10.")
    assert all(len(row) == len(table.columns) for table in found.values() for row in table.rows)
