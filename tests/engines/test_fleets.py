import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from hazid_desktop.engines.fleets.checks import fleets_problems
from hazid_desktop.engines.fleets.comparison import Comparison
from hazid_desktop.engines.fleets.evaluator import Evaluator
from hazid_desktop.engines.fleets.results import Quantity, run_trials, simulate
from hazid_desktop.engines.fleets.statistics import Statistic, by_size
from hazid_desktop.exchange.ship_table import pasted_ships
from hazid_desktop.study.casualties.records import FleetList
from hazid_desktop.study.casualties.rows import append_rows
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.fleets import edits
from hazid_desktop.study.fleets.records import DrawnFleet, ShipRow, Simulation
from hazid_desktop.study.options import edits as options
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.societal.edits import set_loss
from tests.study.building import ask, editing, plant

SHIPS = [ShipRow(100, 5), ShipRow(1000, 3), ShipRow(4000, 2)]


def model(f="0.01", p="0.2", rate="0.1", **others):
    """PLL = f·p·N·rate."""
    edit = editing()
    for name, value in {"N": "500", "f": f, "p": p, "rate": rate, **others}.items():
        add_parameter(edit, name, value)
    edit.update(plant(edit, ask("Sinks", "p", "Sunk", "Afloat"), "f", "Collision"), unit="per year")
    set_loss(edit, *edit.study.where(EndState, "name", "Sunk"), "N * rate")
    return edit


def offer(edit, name, changes, cost="3e5", **terms):
    option = edit.update(options.add_option(edit, name), initial_cost=cost, life="30", **terms)
    for target, text in changes.items():
        options.set_change(edit, option, options.target_named(edit.study, target), text)
    return option


def set_up(edit, changes, ships=SHIPS, trials=20_000, **terms):
    offer(edit, "Bulkhead", changes, **terms)
    fleet = edits.add_fleet(edit)
    edits.set_parameter(edit, fleet, "N")
    edits.add_ships(edit, fleet, ships)
    return edit.update(edits.add_simulation(edit), trials=trials)


def trials_of(edit, simulation):
    return run_trials(Comparison(edit.study, simulation), simulation)[0]


def test_a_lognormal_frequency_gives_a_lognormal_gcaf():
    edit = model(f="lognormal_mu_sigma(ln(0.01), 0.5)")
    result = simulate(
        edit.study, set_up(edit, {"p": "p / 2"}, [ShipRow(100)], 100_000, cost="6e5", initial_benefit="3e5")
    )
    exact = stats.lognorm(0.5, scale=6e5 / (30 * 0.01 * 0.1 * 100 * 0.1))
    gcaf = result.spreads[Quantity.GCAF]
    found = [gcaf.statistics[each] for each in (Statistic.MEAN, Statistic.P05, Statistic.MEDIAN, Statistic.P95)]
    assert found == pytest.approx([exact.mean(), *exact.ppf([0.05, 0.5, 0.95])], rel=0.01)
    assert gcaf.above == pytest.approx(exact.sf(3e6), abs=0.005)
    assert result.spreads[Quantity.NCAF].median == pytest.approx(gcaf.median / 2)
    assert result.verdict.startswith("Cost-effective")


def test_it_agrees_with_a_simulation_written_out_in_numpy():
    edit = model(f="truncated_normal(0.01, 0.002, 0.00671, 0.01329)", p="uniform(0.1, 0.3)")
    simulation = set_up(edit, {"p": "p * 0.6"}, trials=100_000, cost="5e4 * sqrt(N)", yearly_cost="1000")
    result, random, size = simulate(edit.study, simulation), np.random.default_rng(7), 400_000
    n = random.choice([100, 1000, 4000], size, p=[0.5, 0.3, 0.2])
    before = stats.truncnorm(-1.645, 1.645, 0.01, 0.002).rvs(size, random) * random.uniform(0.1, 0.3, size) * n * 0.1
    gcaf = (5e4 * np.sqrt(n) + 30_000) / (30 * 0.4 * before)
    for quantity, values in {
        Quantity.GCAF: gcaf,
        Quantity.PLL_BEFORE: before,
        Quantity.PLL_AFTER: 0.6 * before,
    }.items():
        found = [result.spreads[quantity].statistics[each] for each in (Statistic.MEAN, Statistic.P05, Statistic.P95)]
        assert found == pytest.approx([values.mean(), *np.quantile(values, [0.05, 0.95])], rel=0.015)
    assert result.spreads[Quantity.GCAF].above == pytest.approx(np.mean(gcaf > 3e6), abs=0.005)
    assert result.by_size.median == pytest.approx([np.median(gcaf[n == each]) for each in (100, 1000, 4000)], rel=0.015)


@pytest.mark.parametrize("changes", [{}, {"p": "p * 1"}, {"p": "min(p, p)", "N": "N + 0"}])
def test_an_option_that_changes_nothing_saves_exactly_nothing(changes):
    edit = model(f="lognormal(0.01, 3)", p="uniform(0.1, 0.3)")
    simulation = set_up(edit, changes, cost="-1")
    trials, result = trials_of(edit, simulation), simulate(edit.study, simulation)
    assert trials.pll_before.std() > 0
    assert (trials.pll_before == trials.pll_after).all()
    assert (result.unchanged, result.spreads[Quantity.GCAF].statistics[Statistic.LOWEST]) == (20_000, math.inf)
    assert "saves no lives" in result.verdict


def test_one_seed_gives_one_result_whatever_the_order_of_the_ships():
    def gcaf(ships, seed):
        edit = model(f="lognormal(0.01, 3)")
        return trials_of(edit, replace(set_up(edit, {"p": "p / 2"}, ships), seed=seed)).gcaf

    assert (gcaf(SHIPS, 1) == gcaf(SHIPS[::-1], 1)).all()
    assert (gcaf(SHIPS, 1) != gcaf(SHIPS, 2)).all()


def test_an_option_scales_the_persons_that_were_drawn_and_cannot_replace_them():
    edit = model()
    trials = trials_of(edit, set_up(edit, {"N": "N * 0.75"}))
    assert trials.pll_after == pytest.approx(0.75 * 2e-4 * trials.persons)
    edit = model()
    assert "outright" in simulate(edit.study, set_up(edit, {"N": "50"})).fault


def test_further_columns_come_from_the_same_ship():
    edit = model()
    simulation = set_up(edit, {"p": "p / 2"}, [])
    (fleet,) = edit.study.all(DrawnFleet)
    edits.set_parameter(edit, edits.add_column(edit, fleet), "rate")
    edits.add_ships(edit, fleet, pasted_ships("船名\trate\t定員\nA\t0.5\t100\nB\t0.25\t1000", ["rate"]).ships)
    assert np.unique(trials_of(edit, simulation).pll_before) == pytest.approx([0.1, 0.5])


def test_a_fleet_list_serves_and_stand_ins_are_carried():
    edit = model()
    simulation = set_up(edit, {"p": "p / 2"}, stand_in=True)
    append_rows(edit, edit.add(FleetList(name="World", stand_in=True)), [("2000", "", n) for n in ("70", "70", "10")])
    edits.set_list(edit, *edit.study.all(DrawnFleet), "world")
    for name in ("N", "rate"):
        edit.update(*edit.study.where(Parameter, "name", name), stand_in=True)
    result = simulate(edit.study, simulation)
    assert result.spreads[Quantity.PERSONS].statistics[Statistic.MEAN] == pytest.approx(50, rel=0.02)
    assert result.stand_ins == {"rate", "fleet “Fleet”", "option “Bulkhead”"}


def test_against_another_option_only_the_differences_count_until_that_is_deleted():
    edit = model()
    simulation = set_up(edit, {"p": "0.05"}, [ShipRow(100)], cost="1e6 * ([p (base)] - p)")
    other = offer(edit, "Doors", {"p": "0.15"}, "2e4")
    edits.set_against(edit, simulation, "Doors")
    result = simulate(edit.study, edit.study.only(Simulation))
    assert result.spreads[Quantity.GCAF].median == pytest.approx((1.5e5 - 2e4) / (30 * 0.01 * 0.1 * 10))
    edit.delete(other)
    assert "deleted" in simulate(edit.study, edit.study.only(Simulation)).fault
    assert len(fleets_problems(edit.study)) == 1


def test_trials_that_raise_the_risk_are_dear_and_counted():
    edit = model()
    simulation = set_up(edit, {"p": "if(N > 2000, 0.3, 0.1)"})
    result, large = simulate(edit.study, simulation), np.sum(trials_of(edit, simulation).persons == 4000)
    gcaf = result.spreads[Quantity.GCAF].statistics
    assert (result.worse, gcaf[Statistic.P95], gcaf[Statistic.MEAN]) == (large, math.inf, math.inf)
    assert gcaf[Statistic.LOWEST] == pytest.approx(1e5)
    assert result.cautions[0].startswith("Over the whole fleet it raises the risk")
    assert result.curves[1].shares[-1] == pytest.approx(0.8, abs=0.01)


def test_unknown_trials_and_draws_out_of_range_are_reported():
    edit = model(p="normal(0.2, 0.2)")
    ships = [ShipRow(100, 3), ShipRow(200, 3), ShipRow(4000, 4)]
    result = simulate(edit.study, set_up(edit, {"f": "f / 2"}, ships, cost="1e4 * sqrt(3000 - N)"))
    assert result.unknown == pytest.approx(8000, rel=0.03)
    assert result.strays[0].trials == pytest.approx(20_000 * stats.norm.cdf(-1), rel=0.05)
    assert "Sinks" in result.cautions[-1]
    assert result.judgement == "Undecided"


def test_the_evaluator_agrees_with_simulating_the_changed_option():
    edit = model(f="lognormal(0.01, 3)", cut="0.1", left="uniform(0.9, 1) * (1 - cut)", noise="uniform(cut, 1)")
    simulation = set_up(edit, {"p": "p * left"}, trials=3000, cost="1e6 * cut^2 * noise")
    evaluator = Evaluator(edit.study.snapshot(), replace(simulation, trials=50_000), ["cut"], 3000)
    for cut in (0.5, 0.2, 0.5):
        options.set_change(edit, *edit.study.all(Option), *edit.study.where(Parameter, "name", "cut"), str(cut))
        assert evaluator.statistic({"cut": cut}) == pytest.approx(np.median(trials_of(edit, simulation).gcaf))
    assert evaluator.statistic({"cut": 2}) == math.inf


def test_groups_by_size_never_split_a_size():
    persons = np.concatenate([np.full(500, 7.0), np.arange(10.0, 510)])
    groups = by_size(persons, 2 * persons)
    assert list(groups.persons).count(7) == 1
    assert groups.median == pytest.approx(2 * groups.persons)


def test_pasted_ships_need_no_header_and_a_bad_row_is_named():
    assert [ship[:2] for ship in pasted_ships("100\t5\n200\t").ships] == [(100, 5), (200, None)]
    with pytest.raises(InputError, match="row 2"):
        pasted_ships("100\t5\n-3\t1")


def test_chosen_trees_alone_make_the_pll_and_a_deleted_one_is_reported():
    edit = model(cut="0.5")
    fire = edit.update(plant(edit, ask("Spreads", "0.5", "Sunk", "Afloat"), "0.002", "Fire"), unit="per year")
    simulation = set_up(edit, {"p": "p * cut"}, [ShipRow(100)], 10)
    evaluator = Evaluator(edit.study.snapshot(), simulation, ["cut"])
    assert [evaluator.trials({"cut": cut}).pll_after[0] for cut in (1, 0.5)] == pytest.approx([0.03, 0.02])
    edits.set_trees(edit, simulation, "fire")
    assert trials_of(edit, simulation).pll_before == pytest.approx(0.01)
    edit.delete(fire)
    assert "deleted" in simulate(edit.study, simulation).fault
    with pytest.raises(InputError, match=r"row 3.*total"):
        pasted_ships("Ship\tPOB\nAurora\t100\nTotal\t100")
