"""The example `passenger-ship-fsa`, against the thesis's formulas written out in numpy."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.fleets.results import Quantity, simulate
from hazid_desktop.engines.functions.comparing import comparison
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.societal.losses import pll
from hazid_desktop.exchange.bundled import read_resource
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.functions.records import UserFunction

SHIPS = {"Cruise ships": ((4.73e-3, 1.08e-3), 3.0, (0.2, 0.05)), "RoPax ships": ((7.01e-3, 8.15e-4), 2.4, (0.5, 0.1))}


@pytest.fixture(scope="module")
def study():
    return build_example("passenger-ship-fsa")


def solas(n):
    return 1 - 5000 / (np.sqrt(2.5 * 6.5 * n / 0.8) + 2.5 * n + 15225)


def msc98(n):
    pieces = [0.722, n / 7580 + 0.66923, 0.0369 * np.log(n + 89.048) + 0.579]
    return np.select([n < 400, n <= 1350, n <= 6000], pieces, 1 - (852.5 + 0.03875 * n) / (n + 5000))


def deaths_if_every_flooded_ship_sank(ships, n, draw):
    frequency, grounding, fast = SHIPS[ships]
    limited, fast = draw(0.6, 0.1), draw(*fast)
    flooded = draw(*frequency) * draw(0.5, 0.05) * (limited * draw(0.4, 0.1) + (1 - limited) * draw(0.1, 0.03))
    return (1 + grounding) * flooded * n * (fast * draw(0.8, 0.08) + (1 - fast) * draw(0.05, 0.015))


def cost(ships, n, r, by_size):
    if ships == "Cruise ships":
        sizes = [1.4e5 * np.exp(17.9 * r), 1.4e6 * np.exp(18.3 * r)]
        return np.select([n < 1052, n < 4052], sizes, 7.5e5 * np.exp(49.3 * r)) if by_size else 3.3e7 * r + 5.3e6
    sizes = [5.5e4 * np.exp(16.6 * r), 1.2e9 * r**1.7]
    return np.select([n < 972, n < 1345], sizes, 2.8e6 * np.exp(19.7 * r)) if by_size else 3.3e9 * r**2.2


def test_the_three_indices_and_where_japans_passes_solas(study):
    values = point_values(study)
    found = [values.evaluate(f"{name}(2000)")[0] for name in ("R_2009", "R_japan", "R_msc98")]
    assert found == pytest.approx([0.755221, 0.837505, 0.861081], abs=5e-7)
    assert next(n for n in range(13, 400) if values.evaluate(f"R_japan({n}) > R_2009({n})")[0]) == 242
    findings = comparison(study, study.all(UserFunction)[0].id).findings
    assert any(each.startswith("R_japan(N) rises above R_2009(N) at 241.") for each in findings)


def test_pll_is_that_of_the_two_ships(study):
    expected = sum(
        deaths_if_every_flooded_ship_sank(ships, n, lambda mean, _sd: mean) * (1 - solas(n))
        for ships, n in zip(SHIPS, (2000, 1000), strict=True)
    )
    assert pll(Solver(), study, point_values(study)) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("Cruise ships: Japan's proposal", solas, lambda n: 0.0719 * np.log(n) + 0.291),
        ("RoPax ships: Japan's proposal", solas, lambda n: 0.0719 * np.log(n) + 0.291),
        ("Cruise ships: MSC 98", solas, msc98),
        ("RoPax ships: MSC 98", solas, msc98),
        ("Cruise ships: fraction form", msc98, lambda n: 1 - 2264 / (5 * n + 8803)),
        ("Cruise ships: logarithm form", msc98, lambda n: 0.044 * np.log(n + 105) + 0.552),
        ("RoPax ships: fraction form", msc98, lambda n: 1 - 2743 / (6 * n + 9885)),
        ("RoPax ships: logarithm form", msc98, lambda n: 0.073 * np.log(n + 262) + 0.316),
    ],
)
def test_the_median_gcaf_over_the_fleet(study, name, before, after):
    ships, rng = name.partition(":")[0], np.random.default_rng(0)
    (fleet,) = (each for each in read_resource("examples", "passenger-ship-fsa")["fleet_list"] if each["name"] == ships)
    n = rng.choice([float(row[2]) for row in fleet["rows"]], 100_000)
    deaths = deaths_if_every_flooded_ship_sank(
        ships, n, lambda m, sd: m + sd * norm.ppf(rng.uniform(0.05, 0.95, n.size))
    )
    gcaf = cost(ships, n, after(n) / before(n) - 1, before is msc98) / (30 * deaths * (after(n) - before(n)))
    result = simulate(study, replace(study.where(Simulation, "name", name)[0], trials=40_000))
    assert not result.fault and not result.unknown and result.stand_ins
    # Four standard errors of the share of trials below a median.
    assert np.mean(gcaf < result.spreads[Quantity.GCAF].median) == pytest.approx(0.5, abs=0.012)
