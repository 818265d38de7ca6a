"""A study's own functions: calls, faults, renames, sampling, tracing, export and fits."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import curve_fit

from hazid_desktop.engines.checks import problems
from hazid_desktop.engines.functions.comparing import comparison
from hazid_desktop.engines.functions.fitting import best_fit, fits
from hazid_desktop.engines.parameters import evaluate_parameters, point_values
from hazid_desktop.engines.tracing.explaining import explain
from hazid_desktop.engines.tracing.lines import Figures
from hazid_desktop.engines.tracing.uses import users_of
from hazid_desktop.engines.uncertainty.model import UncertainModel
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples.event_trees import add_event_trees
from hazid_desktop.exchange.examples.functions import add_functions
from hazid_desktop.exchange.open_psa.reader import read_open_psa
from hazid_desktop.exchange.open_psa.writer import write_open_psa
from hazid_desktop.exchange.workbook.functions import tables
from hazid_desktop.study.cases.changing import with_changes
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.functions import edits
from hazid_desktop.study.functions.records import Curve, UserFunction
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from hazid_desktop.study.uncertainty.records import Sampling

STEPS = {
    "name": "steps",
    "lowest": "0",
    "pieces": [
        {"bound": "1", "is_inclusive": False, "formula": "10"},
        {"bound": "2", "formula": "20 * x"},
        {"bound": "3", "is_inclusive": False, "formula": "30"},
    ],
}


def make(*functions, **parameters):
    """A function is its fields, or "f(x) = formula"."""

    def fields(text):
        name, _, rest = text.partition("(")
        return dict(zip(("name", "arguments", "formula"), (name, *rest.split(") = ")), strict=True))

    edit = Edit(new_study())
    add_functions(edit, {"function": [fields(each) if isinstance(each, str) else each for each in functions]})
    for name, value in parameters.items():
        add_parameter(edit, name, value)
    return edit.study


def named(study, name, kind=Parameter):
    return study.where(kind, "name", name)[0]


def test_an_argument_hides_a_parameter_only_in_its_own_function():
    study = make("f(x, y) = x - y + g(1)", "g(t) = t * x", x="100")
    assert point_values(study).evaluate("f(5, 2)") == (103, "")


def test_pieces_keep_their_bounds_on_numbers_and_arrays():
    study, xs = make(STEPS, n="0", y="steps(n)"), [-0.1, 0, 0.99, 1, 2, 2.01, 3, math.nan]
    expected = [math.nan, 10, 10, 20, 40, 30, math.nan, math.nan]
    np.testing.assert_equal(evaluate_parameters(study, {"n": np.array(xs)}).by_name["y"], expected)
    np.testing.assert_equal([evaluate_parameters(study, {"n": x}).by_name["y"] for x in xs], expected)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1 + outer(4)", "steps(x) is not defined at x = 8"),
        ("outer(1, 2)", "Give outer(x) 1 value, not 2"),
        ("stepz(1)", "Did you mean “steps”"),
        ("sqr(4)", "Did you mean “sqrt”"),
        ("log(2)", "no function “log”"),
        ("k(1 + 2)", "Use * to multiply"),
        ("broken(1)", "“broken” has a fault"),
    ],
)
def test_a_wrong_call_is_named(text, says):
    value, fault = point_values(make(STEPS, "outer(x) = steps(2 * x)", "broken(x) = x +", k="1")).evaluate(text)
    assert math.isnan(value) and says in fault


@pytest.mark.parametrize(
    ("functions", "says"),
    [
        (["f(x) = x * loop"], "f() → loop → f()"),
        (["f(x) = normal(x, 1)"], "cannot hold a distribution"),
        (
            [{"name": "f", "pieces": [{"bound": "2", "formula": "1"}, {"bound": "1", "formula": "1"}]}],
            "Piece 2 is never",
        ),
        ([{"name": "f", "pieces": [{"formula": "1"}, {"formula": "2"}]}], "Bound of piece 1"),
        ([{"name": "f", "data": [[1, 1], [1, 2]]}], "two or more values"),
        (["f0(x) = x", *(f"f{n + 1}(x) = f{n}(x)" for n in range(400))], "over 30 deep"),
        (["f0(x) = x", *(f"f{n + 1}(x) = f{n}(x) + f{n}(x)" for n in range(25))], "over 10000 steps"),
    ],
)
def test_a_wrong_function_is_a_problem(functions, says):
    assert any(says in each.message for each in problems(make(*functions, loop="f(1)")))


@pytest.mark.parametrize("name", ["exp", "LN", "P", "two words", "1st", "f", "a[1]"])
def test_a_name_that_could_not_be_called_is_refused(name):
    with pytest.raises(InputError):
        edits.add_function(Edit(make("f(x) = x")), name)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.sets(st.integers(0, 4), max_size=2), min_size=5, max_size=5))
def test_exactly_those_that_reach_a_cycle_have_no_value(calls):
    def count(n, above=()):
        return math.nan if n in above else 1 + sum(count(m, (*above, n)) for m in calls[n])

    study = make(*(f"f{n}(x) = " + " + ".join(["x", *(f"f{m}(x)" for m in to)]) for n, to in enumerate(calls)))
    np.testing.assert_equal([point_values(study).evaluate(f"f{n}(1)")[0] for n in range(5)], [*map(count, range(5))])


@settings(max_examples=80, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 6), st.sampled_from(["x", "y", "k", "f", "g", "x_", "幅"])), max_size=8))
def test_no_rename_changes_a_value(renames):
    pieces = {"name": "g", "arguments": "k", "pieces": [{"bound": "x", "formula": "k * x"}, {"formula": "y - k"}]}
    study = make("f(x) = x * k + g(y) + g(1)", pieces, x="2", y="7", k="13", out="f(k) + x")
    edit, out = Edit(study), named(study, "out")
    for which, name in renames:
        try:
            if which < 3:
                rename_parameter(edit, study.all(Parameter)[which], name)
            else:
                (edits.rename_function if which < 5 else edits.set_arguments)(
                    edit, study.all(UserFunction)[which % 2], name
                )
                if which >= 5 and point_values(study).by_name[out.name] != 173:
                    # An argument that is given a name which its formulas use is meant to take that name's place.
                    assert study.where(Parameter, "name", name)
                    return
        except InputError:
            continue
        assert point_values(study).by_name[out.name] == 13 * 13 + 0 + 2 + 2


def test_cases_stand_ins_and_sampling_reach_through_functions():
    study = make("f(x) = x * g(1)", {"name": "g", "formula": "k", "stand_in": True}, k="uniform(1, 3)", y="f(10)")
    Edit(study).update(named(study, "k"), stand_in=True)
    assert point_values(study).stand_ins["y"] == {"k", "g()"}
    assert point_values(with_changes(study, [(named(study, "k").id, "k * 2")])).by_name["y"] == 40
    model = UncertainModel(study)
    ((_, values),) = model.batches(Sampling(trials=500), model.names_under(["y"]))
    assert model.is_uncertain("y") and np.ptp(values.by_name["y"]) > 19
    np.testing.assert_allclose(values.by_name["y"], 10 * values.by_name["k"])


def test_a_trace_goes_through_a_function_both_ways():
    study = make("f(x) = x * k", x="1", k="2", y="f(3)")
    function = study.only(UserFunction)
    (line,) = explain(Figures(study), named(study, "y")).parts()
    assert line.record == function and [part.record.name for part in line.parts()] == ["k"]
    assert [user for user, _ in users_of(study, named(study, "k"))] == [function]
    assert [user.name for user, _ in users_of(study, function)] == ["y"]
    assert not list(users_of(study, named(study, "x")))


def test_open_psa_gets_the_formulas_and_a_warning(tmp_path):
    study = make(STEPS, "f(x) = 1 - exp(-steps(x) * k)", k="0.01", n="1", y="f(n)")
    add_event_trees(Edit(study), {"event_tree": [{"name": "T", "frequency": "y", "headings": [], "paths": [["End"]]}]})
    warnings = write_open_psa(study, tmp_path / "a.xml", lambda _: None)
    assert any("range of steps(x)" in warning for warning in warnings)
    again = evaluate_parameters(read_open_psa([tmp_path / "a.xml"]), {"n": np.array([0.5, 1, 2, 2.5])})
    np.testing.assert_allclose(again.by_name["y"], 1 - np.exp([-0.1, -0.2, -0.4, -0.3]))


def test_crossings_and_jumps_are_stated():
    study = make({**STEPS, "is_compared": True}, {"name": "level", "formula": "35", "is_compared": True, "plot_low": 0})
    assert comparison(study, study.all(UserFunction)[0].id).findings[:4] == [
        "steps(x) rises above level(x) at 1.75.",
        "level(x) rises above steps(x) at 2.",
        "steps(x) jumps up by 10 at 1.",
        "steps(x) jumps down by 10 at 2.",
    ]


def test_the_workbook_says_where_each_piece_holds():
    (table,) = tables(make(STEPS), lambda _: None)
    assert [row[1][0] for row in table.rows] == ["0 ≤ x < 1", "1 ≤ x ≤ 2", "2 < x < 3"]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("curve", "law", "true"),
    [
        (Curve.LINEAR, lambda x, a, b: a * x + b, (3.3e7, 5.3e6)),
        (Curve.EXPONENTIAL, lambda x, a, b: a * np.exp(b * x), (7.5e5, 49.3)),
        (Curve.EXPONENTIAL, lambda x, a, b: a * np.exp(b * x), (-2, -30)),
        (Curve.POWER, lambda x, a, b: a * x**b, (3.3e9, 2.2)),
    ],
)
def test_fits_agree_with_scipy(seed, curve, law, true):
    rng = np.random.default_rng(seed)
    x = rng.uniform(0.005, 0.11, 15)
    y = law(x, *true) * rng.normal(1, 0.1, 15)
    expected, _ = curve_fit(law, x, y, true, xtol=1e-14, ftol=1e-14)
    fit = fits(tuple(zip(x, y, strict=True)))[curve]
    assert (fit.a, fit.b) == pytest.approx(expected, rel=1e-5)
    assert fit.residual == pytest.approx(np.sum((law(x, *expected) - y) ** 2))
    assert best_fit(tuple(zip(x, law(x, *true), strict=True))).curve is curve


def test_a_fit_holds_only_over_its_data_unless_its_range_is_widened():
    study = make({"name": "f", "data": [[1, 8], [2, 1], [4, 0.125]]})
    assert point_values(study).evaluate("f(3)")[0] == pytest.approx(8 / 27, rel=1e-6)
    assert "not defined at x = 8" in point_values(study).evaluate("f(8)")[1]
    Edit(study).update(study.only(UserFunction), highest="10")
    assert point_values(study).evaluate("f(8)")[0] == pytest.approx(8 / 512, rel=1e-6)
