import csv
import math
import shutil

import numpy as np
import pytest
from scipy import optimize, signal, stats

from hazid_desktop.engines.leaks.convergence import diagnose
from hazid_desktop.engines.leaks.model import fit, fit_chain
from hazid_desktop.engines.leaks.sampler import Prior, Sampling
from hazid_desktop.exchange.leak_library import data_set
from hazid_desktop.study.leaks.records import FLAS, Chaining, LeakModel
from hazid_desktop.study.resources import resource
from tests.engines.jags import run_jags

AMMONIA = [(1e-4, 1.05e-4), (1e-3, 7.02e-6), (0.01, 7.02e-6), (1.0, 3.51e-6)]


def generic(component):
    return [point[1:] for point in data_set("generic").points(component)]


def test_all_published_percentiles():
    rows = list(csv.DictReader(resource("leak-data", "generic-leak-published.csv").read_text().splitlines()))
    assert 3 * len(rows) == 135
    for row in rows:
        result = fit(generic(row["component"]))
        published = [float(row[key]) for key in ("p05", "median", "p95")]
        assert result.sizes[FLAS.index(float(row["fla"]))].predictive == pytest.approx(published, rel=0.1), row
        assert not result.fault()


def test_flanges_before_and_after_the_ammonia_points():
    """The reference is 200,000 draws of JAGS 4.3.1."""
    before, after = fit(generic("flange")), fit_chain([generic("flange"), AMMONIA], LeakModel())
    for result, line in ((before, [-12.74, 0.60, -2.21, 0.43]), (after, [-12.39, 0.56, -0.78, 0.20])):
        assert [value for one in result.quantities[:2] for value in one[:2]] == pytest.approx(line, abs=0.025)
    medians = [size.predictive.median for size in after.sizes]
    assert medians == pytest.approx([9.37e-5, 4.05e-5, 2.00e-5, 8.95e-6, 4.06e-6], rel=0.04)


def integrated(groups, prior):
    """The posterior on a grid of intercept and slope, with each size's variance integrated out."""
    a, b = (axis.ravel() for axis in np.meshgrid(np.linspace(-17, -7, 121), np.linspace(-4, 2, 121)))
    log = sum(
        -((at - mean) ** 2) / (2 * var) for at, mean, var in zip((a, b), prior.means, prior.variances, strict=True)
    )
    shapes = [shape + len(group) / 2 for shape, group in zip(prior.shapes, groups, strict=True)]
    scales = [
        scale + sum(((math.log(f) - a - b * math.log10(fla)) ** 2 / 2 for fla, f in group), 0 * a)
        for scale, group in zip(prior.scales, groups, strict=True)
    ]
    log = log - sum(shape * np.log(scale) for shape, scale in zip(shapes, scales, strict=True))
    weights = np.exp(log - log.max())
    return a, b, weights / weights.sum(), shapes, scales


def assert_agrees_with_quadrature(result, groups, prior):
    a, b, weights, shapes, scales = integrated(groups, prior)
    kept = weights > 1e-8
    for size, shape, scale in zip(result.sizes, shapes, scales, strict=True):
        line = (a + b * math.log10(size.fla))[kept]
        student = stats.t(2 * shape, line, np.sqrt(scale[kept] / shape))
        for level, value in zip((0.05, 0.5, 0.95), size.predictive, strict=True):
            assert weights[kept] @ student.cdf(math.log(value)) == pytest.approx(
                level, abs=0.01 if level == 0.5 else 0.004
            )
        smoothed = stats.norm(line, 0.04)  # Over the steps of the grid.
        low = optimize.brentq(lambda y, cdf=smoothed.cdf: weights[kept] @ cdf(y) - 0.05, -30, 5, xtol=1e-3)
        assert math.log(size.line.p05) == pytest.approx(low, abs=0.07)


def test_quadrature_agrees_with_other_priors_and_sizes_between_the_five():
    groups = [[(2e-5, 3e-4)], [(2e-3, 7e-6), (4e-4, 9e-5)], generic("flange")[:10], [], [(0.5, 2e-6), (1, 8e-6)]]
    prior = Prior((-11, -1), (4, 0.5), (3, 4, 5, 6, 2), (1, 2, 0.5, 3, 1))
    assert_agrees_with_quadrature(fit([point for group in groups for point in group], prior), groups, prior)


def test_the_papers_form_starts_from_priors_fitted_to_the_posterior():
    def by_size(points):
        return [[point for point in points if point[0] == fla] for fla in FLAS]

    a, b, weights, shapes, scales = integrated(by_size(generic("flange")), Prior())
    means = [weights @ a, weights @ b]
    first = np.array([weights @ (shape / scale) for shape, scale in zip(shapes, scales, strict=True)])
    second = np.array([weights @ (shape * (shape + 1) / scale**2) for shape, scale in zip(shapes, scales, strict=True)])
    variances, spread = [weights @ a**2 - means[0] ** 2, weights @ b**2 - means[1] ** 2], second - first**2
    prior = Prior(means, variances, first**2 / spread, first / spread)
    result = fit_chain([generic("flange"), [], AMMONIA], LeakModel(chaining=Chaining.FITTED))
    assert_agrees_with_quadrature(result, by_size(AMMONIA), prior)


@pytest.mark.skipif(not shutil.which("jags"), reason="JAGS is not installed")
def test_jags_agrees(tmp_path):
    points = generic("flange") + AMMONIA
    nodes, result = run_jags(tmp_path, points, 10_000, glm=True), fit(points)
    peers = [nodes["a[1]"], nodes["a[2]"], *(1 / nodes[f"tau[{size}]"] for size in range(1, 6))]
    for quantity, peer in zip(result.quantities, peers, strict=True):
        assert quantity.mean == pytest.approx(peer.mean(), abs=0.05 * peer.std())
    for number, size in enumerate(result.sizes, 1):
        peer = nodes[f"new[{number}]"]
        assert np.log(size.predictive) == pytest.approx(np.quantile(peer, [0.05, 0.5, 0.95]), abs=0.06 * peer.std())


def test_diagnostics_of_known_series():
    noise = np.random.default_rng(0).standard_normal((20_000, 4))
    r_hat, effective = diagnose(signal.lfilter([1], [1, -0.8], noise, axis=0))
    assert r_hat < 1.01 and effective == pytest.approx(noise.size * (1 - 0.8) / (1 + 0.8), rel=0.1)
    apart, drifting = np.array([0, 0, 0, 2]), np.linspace(0, 3, len(noise))[:, None]
    assert diagnose(noise + apart)[0] == pytest.approx(math.sqrt(1 + 6 / 7), rel=0.02)
    assert diagnose(noise + drifting)[0] > 1.1


def test_chains_caught_in_two_modes_have_not_converged():
    """Three sizes that each agree with themselves and fit no one line."""
    points = [(1e-4, 1e-3)] * 30 + [(0.01, 1e-8)] * 30 + [(1.0, 1e-3)] * 30
    result = fit(points)
    assert result.r_hat > 1.1 and "not converged" in result.fault(0)
    later = fit_chain([points, AMMONIA], LeakModel(chaining=Chaining.FITTED))
    assert not later.converged and "earlier step" in later.fault()


def test_points_at_one_size_determine_only_that_size_unless_the_prior_gives_a_slope():
    points = [(0.01, 1e-4), (0.01, 4e-4)]
    assert [bool(fit(points).fault(size)) for size in range(5)] == [True, True, False, True, True]
    assert fit(points).sizes[2].predictive.median == pytest.approx(2e-4, rel=0.03)
    informed = fit(points, Prior((0, -2), (1000, 0.01)))
    assert not informed.fault() and informed.sizes[4].predictive.median == pytest.approx(2e-4 / math.e**4, rel=0.04)


@pytest.mark.parametrize("variance", [1e-6, 1e6])
@pytest.mark.parametrize(("shape", "scale"), [(0.5, 0.001), (1000, 0.001), (0.5, 1000)])
def test_the_most_extreme_settings_give_numbers(variance, shape, scale):
    prior = Prior((100, -100), (variance, variance), (shape,) * 5, (scale,) * 5)
    for points in ([(1e-4, 1e-300)] * 50, [(1e-300, 1e300), (1, 1e-300)]):
        result = fit(points, prior, Sampling(0, 2, 10))
        assert not result.converged and np.isfinite([result.r_hat, *(size.sigma for size in result.sizes)]).all()
