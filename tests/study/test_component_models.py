import math
import random

import numpy as np
import pytest
from scipy import stats

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.distributions import lognormal_parameters
from hazid_desktop.study.expressions.functions import FUNCTIONS
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.fault_trees.components import component_models, read_component, with_model
from tests.engines.fault_tree.scram import DIGITS, floats, needs_scram, top_probabilities


def value(text, **values):
    return parse(text).evaluate(values)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("exponential(1e-3, 500)", 1 - math.exp(-0.5)),
        ("exponential(1e-20, 100)", 1e-18),
        ("repairable(0.2, 1e-3, 4e-3, 100)", 0.2),
        ("repairable(0, 1e-20, 0.1, 1e6)", 1e-19),
        ("repairable(0.1, 0, 0, 5)", 0.1),
        ("tested_mean(1e-20, 100)", 5e-19),
        ("tested_mean(4e-3, 100)", 1 - (1 - math.exp(-0.4)) / 0.4),
        ("tested_mean(0.02, 100)", 1 - (1 - math.exp(-2)) / 2),
        ("tested_mean(0, 100)", 0),
        ("weibull(1e10, 2, 5, 15)", 1e-18),
        ("weibull(10, 2, 5, 4)", 0),
        ("periodic_test(1e-20, 100, 50, 275)", 25e-20),
        ("periodic_test(1e-20, 100, 50, 250)", 100e-20),
        ("periodic_test(1e-20, 1, 100, 50, 1e9 + 52)", 2e-20 + 100e-20 * math.exp(-2)),
        ("periodic_test(1e-3, 0, 100, 50, 500)", 1 - math.exp(-0.5)),
        ("uniform(1, 2)", stats.uniform(1, 1).mean()),
        ("normal(3, 2)", 3),
        ("lognormal(1e-3, 3, 0.95)", 1e-3),
        ("lognormal_mu_sigma(-7, 1.5)", stats.lognorm(1.5, scale=math.exp(-7)).mean()),
        ("gamma(3, 0.5)", stats.gamma(3, scale=0.5).mean()),
        ("beta(2, 6)", stats.beta(2, 6).mean()),
        ("histogram(0, 1, 3, 4, 1)", stats.rv_histogram(([3, 1], [0, 1, 4]), density=False).mean()),
        ("mod(-7, 3) + mean(1, 2, 6)", 2),
        ("asin(sin(0.5)) + acos(cos(0.5)) + atan(tan(0.5)) + tanh(1) * cosh(1) / sinh(1)", 2.5),
    ],
)
def test_closed_forms_on_numbers_and_arrays(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-12, abs=0)
    name, arguments = text.split("(", 1)
    for varied in (f"{name}(x * {arguments}", f"{text[:-1]} * x)"):
        np.testing.assert_allclose(value(varied, x=np.array([1, math.nan])), [expected, math.nan], rtol=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        *("exponential(-1, 1)", "exponential(-1, -1)", "repairable(2, 1, 1, 1)", "repairable(0, 1, -1, 1)"),
        *("tested_mean(1, 0)", "weibull(0, 1, 0, 1)", "periodic_test(1, 0, 1, 5)", "periodic_test(1, 1, 0, 1, 5)"),
        *("periodic_test(1, 1, 1, 2, 1, 0, 3, 1, 1, 0, 9)", "uniform(2, 1)", "normal(1, -1)", "lognormal(1, 0.5)"),
        *("lognormal(1, 3, 95)", "gamma(0, 1)", "beta(0, 0)", "histogram(1, 0, 1)", "histogram(0, 1, 0)", "mod(1, 0)"),
    ],
)
def test_impossible_arguments_give_no_number(text):
    assert math.isnan(value(text))


@pytest.mark.parametrize("text", ["periodic_test(1, 1, 1, 1, 1, 1)", "histogram(0, 1, 1, 2)"])
def test_a_count_of_arguments_between_the_allowed_ones_is_refused(text):
    with pytest.raises(InputError, match="Give"):
        parse(text)


def test_an_error_factor_is_the_upper_quantile_over_the_median():
    mu, sigma = lognormal_parameters(1e-3, 3, 0.95)
    found = stats.lognorm(sigma, scale=math.exp(mu))
    expected = 0.667909, 8.00074e-4, 2.40022e-3, 1e-3
    assert (sigma, found.median(), found.ppf(0.95), found.mean()) == pytest.approx(expected, rel=2e-6)


def test_fields_survive_writing_reading_and_a_change_of_model():
    _, exponential, repairable, *_ = component_models()
    fields = ["max([a, b], 1e-3)", "8,760"]
    assert read_component(exponential.written(fields)) == (exponential, fields)
    assert value(exponential.written(["=1/8,760", "8,760"])) == pytest.approx(1 - math.exp(-1))
    assert read_component(with_model(exponential.written(fields), repairable))[1] == ["0", fields[0], "", fields[1]]
    assert read_component("exponential(1, 2) * exponential(3, 4)")[0].function == ""


@needs_scram
def test_random_components_agree_with_scram(tmp_path):
    rng, calls = random.Random(1), []
    for _ in range(40):
        rate, test_rate, mu = (10 ** rng.uniform(-5, -2) for _ in range(3))
        gamma, sigma, omega = rng.random() / 5, rng.random(), rng.random() / 5
        t, mu = rng.choice([30, 50, 255, 350, 360, rng.uniform(0, 9000)]), rng.choice([mu * 30, rate])
        calls += [
            ("exponential", "exponential", [rate, t]),
            ("repairable", "GLM", [gamma, rate, mu, t]),
            ("weibull", "Weibull", [1 / rate, 0.5 + sigma, 20, t]),
            ("periodic_test", "periodic-test", [rate, 100, 50, t]),
            ("periodic_test", "periodic-test", [rate, mu, 100, 50, t]),
            (
                "periodic_test",
                "periodic-test",
                [rate, test_rate, mu, 100, 50, gamma, 10, rng.randrange(2), sigma, omega, t],
            ),
        ]
    expected = top_probabilities(
        tmp_path,
        "".join(
            f'<define-gate name="G{at}"><basic-event name="E{at}"/></define-gate>'
            f'<define-basic-event name="E{at}"><{tag}>{floats(arguments)}</{tag}></define-basic-event>'
            for at, (_, tag, arguments) in enumerate(calls)
        ),
    )
    with np.errstate(all="ignore"):
        for at, (name, _, arguments) in enumerate(calls):
            assert FUNCTIONS[name].apply(*arguments) == pytest.approx(expected[f"G{at}"], rel=DIGITS), (name, arguments)
