import numpy as np
import pytest
from scipy import stats

from hazid_desktop.engines.parameters import Values
from hazid_desktop.study.expressions.distribution_table import distribution_named, distributions, read_distribution
from hazid_desktop.study.expressions.distributions import lognormal_parameters

SIGMA = np.log(3) / stats.norm.ppf(0.9)
PEERS = [
    ("lognormal", (2, 3, 0.9), stats.lognorm(SIGMA, scale=2 * np.exp(-(SIGMA**2) / 2))),
    ("lognormal_median", (2, 3, 0.9), stats.lognorm(SIGMA, scale=2)),
    ("lognormal_mu_sigma", (-3, 0.5), stats.lognorm(0.5, scale=np.exp(-3))),
    ("normal", (5, 2), stats.norm(5, 2)),
    ("truncated_normal", (1, 2, 0, 6), stats.truncnorm(-0.5, 2.5, 1, 2)),
    ("truncated_normal", (0, 1, 40, 50), stats.truncnorm(40, 50)),
    ("truncated_normal", (0, 1, -50, -40), stats.truncnorm(-50, -40)),
    ("uniform", (1, 4), stats.uniform(1, 3)),
    ("log_uniform", (1e-6, 1e-2), stats.loguniform(1e-6, 1e-2)),
    ("triangular", (1, 2, 5), stats.triang(0.25, 1, 4)),
    ("triangular", (1, 1, 5), stats.triang(0, 1, 4)),
    ("beta", (0.5, 20), stats.beta(0.5, 20)),
    ("gamma", (0.5, 1e-4), stats.gamma(0.5, scale=1e-4)),
    ("histogram", (1, 2, 1, 3, 0, 7, 2), stats.rv_histogram(([1, 0, 2], [1, 2, 3, 7]), density=False)),
    ("empirical", (7, 1, 2, 2), stats.rv_discrete(values=([1, 2, 7], [0.25, 0.5, 0.25]))),
]
SHARES = np.array([1e-4, 0.05, 0.3, 0.5, 0.8, 0.95, 0.9999])


@pytest.mark.parametrize(("function", "arguments", "peer"), PEERS)
def test_mean_quantiles_and_density_are_scipys(function, arguments, peer):
    ours, x = distribution_named(function), peer.ppf(SHARES)
    assert ours.fault(*arguments) is None
    assert ours.mean(*arguments) == pytest.approx(peer.mean(), rel=1e-8)
    assert ours.quantile(SHARES, *arguments) == pytest.approx(x, rel=1e-9, abs=0)
    assert ours.quantile(SHARES, *(np.full(len(SHARES), float(a)) for a in arguments)) == pytest.approx(x)
    if function != "empirical":
        x = np.append(x, -100)
        assert ours.density(x, *arguments) == pytest.approx(peer.pdf(x))


def test_the_error_factor_is_the_95th_percentile_over_the_median():
    assert lognormal_parameters(1e-3, 3)[1] == pytest.approx(0.667909, rel=1e-6)
    found = distribution_named("lognormal").quantile(np.array([0.5, 0.95]), 1e-3, 3)
    assert found == pytest.approx([8.00074e-4, 2.40022e-3], rel=2e-6)


@pytest.mark.parametrize("distribution", distributions(), ids=lambda each: each.function)
def test_arguments_are_named_as_impossible_exactly_where_there_is_no_mean(distribution):
    random, count = np.random.default_rng(1), 5 if distribution.is_list else len(distribution.fields)
    for arguments in random.choice([-1, 0, 0.9, 1, 2], (400, count)).tolist():
        has_mean = np.isfinite(distribution.mean(*arguments))
        assert (distribution.fault(*arguments) is None) == has_mean, arguments
        assert np.isfinite(distribution.quantile(0.3, *arguments)) == has_mean, arguments


def test_a_fault_names_the_innermost_impossible_field_and_its_mend():
    _, fault = Values({"ef": 0.5}).evaluate("2 * normal(lognormal_median(1e-3, ef), 1)")
    assert fault == "Lognormal, by median: “Error factor” cannot be 0.5. Make it 1 or more."


def test_a_single_call_is_read_into_fields_and_written_back():
    found, fields = read_distribution("= Lognormal（max(a, [b, c]), 10）")
    assert (found.function, fields) == ("lognormal", ["max(a, [b, c])", "10", "0.95"])
    assert read_distribution(found.written(["1,000", "", "0.9"]))[1] == ["1,000", "", "0.9"]
    assert read_distribution("empirical(1, 2, 3)")[1] == ["1, 2, 3"]
    assert not any(map(read_distribution, ["normal(1, 2) * normal(3, 4)", "exp(1)", "0.1", "beta(1)"]))
