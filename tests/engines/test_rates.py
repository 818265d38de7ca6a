"""Bayesian updates, against scipy.stats and Bayes' rule worked by quadrature."""

import itertools

import numpy as np
import pytest
from scipy import integrate, stats

from hazid_desktop.engines.following import follow
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.rates.checks import rates_problems
from hazid_desktop.engines.rates.updating import updated
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples.rates import add_rates
from hazid_desktop.exchange.workbook.rates import tables
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.rates.records import Prior, Quantity, RateUpdate
from hazid_desktop.ui.rates.charts import update_chart


def study_of(prior, *rows, **fields):
    evidence = [{"events": events, "exposure": exposure} for events, exposure in rows]
    add_rates(
        edit := Edit(new_study()), {"rate_update": [{"prior": prior, "evidence": evidence, "parameter": "x", **fields}]}
    )
    follow(edit)
    return edit.study


def result_of(study):
    return updated(study, study.only(RateUpdate).id)


def peer(belief):
    return stats.gamma(belief.a, scale=1 / belief.b) if belief.is_rate else stats.beta(belief.a, belief.b)


def test_no_leak_in_5000_years_gives_the_reference_mean():
    study = study_of("parameters", ("0", "2,000"), ("0", "100 * 30"), a="2", b="1e4")
    assert point_values(study).by_name["x"] == pytest.approx(1.3333e-4, rel=3e-5)
    assert study.only(Parameter).value.startswith("gamma(2, ") and rates_problems(study) == []


@pytest.mark.parametrize("quantity", Quantity)
def test_the_posterior_is_prior_times_likelihood(quantity):
    study = study_of(Prior.DEVIATION, ("3", "40"), ("0", "25"), quantity=quantity, mean="0.1", deviation="0.05")
    prior, posterior = peer(result_of(study).prior), result_of(study).posterior
    assert (prior.mean(), prior.std()) == pytest.approx((0.1, 0.05))
    x = np.linspace(1e-9, 0.999, 20_001)
    chance = (
        (lambda k, n: stats.poisson.pmf(k, n * x)) if posterior.is_rate else (lambda k, n: stats.binom.pmf(k, n, x))
    )
    density = prior.pdf(x) * chance(3, 40) * chance(0, 25)
    density /= integrate.trapezoid(density, x)
    assert posterior.density(x) == pytest.approx(density, abs=1e-6)
    assert point_values(study).by_name["x"] == pytest.approx(integrate.trapezoid(x * density, x))
    assert posterior.figures()[1:] == pytest.approx(peer(posterior).ppf([0.5, 0.05, 0.95]))


@pytest.mark.parametrize(("quantity", "factor"), list(itertools.product(Quantity, [1.01, 3, 10, 100])))
def test_a_prior_has_the_mean_and_error_factor_given(quantity, factor):
    prior = peer(
        result_of(study_of(Prior.ERROR_FACTOR, quantity=quantity, mean="1e-3", error_factor=str(factor))).prior
    )
    assert (prior.mean(), prior.ppf(0.95) / prior.median()) == pytest.approx((1e-3, factor))


def test_jeffreys_adds_half_an_event():
    assert study_of("jeffreys", ("0", "1000")).only(Parameter).value == "gamma(0.5, 0.001)"
    assert study_of("jeffreys", ("2", "10"), quantity="probability").only(Parameter).value == "beta(2.5, 8.5)"


@pytest.mark.parametrize(
    ("prior", "row", "fields", "said"),
    [
        ("jeffreys", ("1", "0"), {}, "row 1, Exposure: It is zero"),
        ("jeffreys", ("1", "-5"), {}, "row 1, Exposure: It is zero or negative"),
        ("jeffreys", ("1", ""), {}, "row 1, Exposure: It is missing"),
        ("jeffreys", ("1.5", "9"), {}, "row 1, Events: A count"),
        ("jeffreys", ("few", "9"), {}, "row 1, Events: “few” is not a number"),
        ("jeffreys", ("11", "10"), {"quantity": "probability"}, "row 1, Failures: There are more failures"),
        ("jeffreys", ("", ""), {}, "posterior: This prior is improper"),
        ("parameters", ("0", "9"), {"a": "0", "b": "0"}, "posterior: The posterior is improper"),
        (Prior.ERROR_FACTOR, ("0", "9"), {"mean": "0.1", "error_factor": "1"}, "prior, Error factor"),
        (
            Prior.DEVIATION,
            ("0", "9"),
            {"quantity": "probability", "mean": "0.5", "deviation": "0.5"},
            "prior, Standard",
        ),
    ],
)
def test_a_bad_value_is_named_and_leaves_no_number(prior, row, fields, said):
    study = study_of(prior, row, **fields)
    (problem,) = rates_problems(study)
    assert problem.is_error and said in str(problem) and study.only(Parameter).value == ""


def test_the_plotted_posterior_has_an_area_of_one():
    study = study_of(Prior.ERROR_FACTOR, ("2", "5000"), mean="1e-4", error_factor="10")
    line = next(s for s in update_chart(study, study.only(RateUpdate)).series if s.name == "Posterior")
    assert integrate.trapezoid(line.y, np.log10(line.x)) == pytest.approx(1, abs=0.005)


@pytest.mark.filterwarnings("error")
def test_extreme_numbers_give_a_result_or_a_fault():
    numbers = ["0", "1e-300", "1e-3", "0.999", "2", "1e300"]
    for quantity, prior, first, second in itertools.product(Quantity, list(Prior)[1:], numbers, numbers):
        fields = dict.fromkeys(["a", "mean"], first) | dict.fromkeys(["b", "deviation", "error_factor"], second)
        study = study_of(prior, ("0", "10"), quantity=quantity, **fields)
        update_chart(study, study.only(RateUpdate)).spans()
        assert len(list(tables(study, lambda _share: None))) == 2
        assert bool(rates_problems(study)) == bool(point_values(study).faults)
