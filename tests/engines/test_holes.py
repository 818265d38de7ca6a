import math

import numpy as np
import pytest
from scipy import integrate, optimize, stats

from hazid_desktop.engines.following import follow
from hazid_desktop.engines.holes.checks import holes_problems
from hazid_desktop.engines.holes.law import Law, fit_law
from hazid_desktop.engines.holes.readings import read_effect
from hazid_desktop.engines.holes.risk import hole_risks
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.yielding import name_parameter
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import Outcome
from hazid_desktop.study.holes import edits
from hazid_desktop.study.holes.records import Effect, HoleComponent
from hazid_desktop.study.parameters import Parameter
from tests.study.fault_building import grow

LAW = Law(-0.7, 1.0, 2.0, 100.0)


def density(x, m=-0.7, a=1.0, k=2.0, largest=100.0):
    return -m * x ** (m - 1) * a**k * (a**k + (x**m - largest**m) ** k) ** (-1 - 1 / k)


@pytest.fixture
def edit():
    """The hydrogen tree, with one component that has the reference law."""
    edit = Edit(build_example("hydrogen-leak"))
    first, *others = edit.study.all(HoleComponent)
    for other in others:
        edit.delete(other)
    edit.update(first, frequency="1e-3", m="-0.7", a="1", k="2", largest="100")
    return edit


def results(edit):
    return {row.outcome: row for row in hole_risks(edit.study)}


def set_parameter(edit, name, value):
    edit.update(*edit.study.where(Parameter, "name", name), value=value)


def test_the_law_has_the_reference_exceedances_and_inverts():
    assert LAW.exceedance([1, 10, 50, 100, 200]) == pytest.approx([0.692603, 0.157717, 0.024854, 0, 0], abs=5e-7)
    assert LAW.diameter(LAW.exceedance([1e-3, 1, 99.9])) == pytest.approx([1e-3, 1, 99.9])
    assert LAW.diameter([0, 1]).tolist() == [100, 0]


def test_the_reference_mean_distances(edit):
    found = results(edit)
    assert found["Jet fire"].mean_distance == pytest.approx(13.2595, abs=5e-5)
    assert found["Explosion"].mean_distance == pytest.approx(22.4462, abs=5e-5)
    assert [found[name].frequency for name in ("Jet fire", "Explosion", "No ignition")] == pytest.approx(
        [1e-5, 4.5e-6, 9.855e-4]
    )
    assert found["No ignition"].risk is None
    assert found["Jet fire"].stand_ins.isdisjoint({"f_leak", "diameter"})


@pytest.mark.parametrize("constants", [(-0.7, 1, 2, 100), (-0.3, 0.4, 0.6, 250), (-2.5, 30, 5, 600)])
def test_stepping_branches_agree_with_quadrature_over_the_density(edit, constants):
    edit.update(edit.study.only(HoleComponent), **dict(zip(Law._fields, map(str, constants), strict=True)))
    set_parameter(edit, "p_immediate", "if(diameter < 3.3, 0.008, if(diameter < 77, 0.053, 0.23))")
    pieces = ((0, 3.3, 0.008), (3.3, 77, 0.053), (77, constants[3], 0.23))
    expected = sum(
        1e-4 * p * integrate.quad(lambda x: 1.471 * x**1.106 * density(x, *constants), low, high, epsrel=1e-11)[0]
        for low, high, p in pieces
    )
    jet = results(edit)["Jet fire"]
    assert jet.risk == pytest.approx(expected, rel=1e-7, abs=0)
    assert jet.error < 1e-7


def test_a_fault_tree_behind_a_branch_may_depend_on_the_diameter(edit):
    grow(edit, "Ignition", A="diameter / 200", B="0.1", Lit=("or", "A", "B"))
    edit.update(*edit.study.where(Outcome, "probability", "p_immediate"), probability="P(Lit)")
    expected = 1e-4 * integrate.quad(lambda x: (1 - 0.9 * (1 - x / 200)) * density(x), 0, 100)[0]
    assert results(edit)["Jet fire"].frequency == pytest.approx(expected, rel=1e-6)


def test_what_fails_at_some_diameters_gives_no_number(edit):
    set_parameter(edit, "p_delayed", "diameter / 50")
    edit.update(edit.study.all(Effect)[0], distance="diameter - 1")
    found = results(edit)
    assert math.isnan(found["Explosion"].frequency)
    assert "100 mm" in found["Explosion"].fault
    assert math.isnan(found["Jet fire"].risk)
    assert "negative" in found["Jet fire"].fault
    assert found["Jet fire"].frequency == pytest.approx(1e-5)


def test_a_divergent_integral_gives_no_number(edit):
    edit.update(edit.study.all(Effect)[0], distance="1 / diameter^2")
    assert "does not settle" in results(edit)["Jet fire"].fault


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        ("m", "0.7", "m: It must be below 0"),
        ("a", "0", "a: It must be above 0"),
        ("k", "", "k: Type a value"),
        ("largest", "-1", "Dmax (mm): It must be above 0"),
        ("frequency", "0", "Leaks per year: It must be above 0"),
        ("frequency", "diameter * 1e-3", "cannot depend on the diameter"),
    ],
)
def test_impossible_values_are_named_by_field(edit, field, text, words):
    edit.update(edit.study.only(HoleComponent), **{field: text})
    (problem,) = holes_problems(edit.study)
    assert words in str(problem)
    assert math.isnan(results(edit)[""].risk)


def test_the_fit_is_the_maximum_that_a_global_search_finds():
    x = LAW.diameter(np.random.default_rng(3).uniform(size=1500))
    fit = fit_law(tuple(x), 100.0, None, None, None)
    peer = optimize.differential_evolution(
        lambda p: -np.log(density(x, *p)).sum(), [(-2, -0.1), (0.1, 5), (0.3, 6)], seed=1, tol=1e-8
    )
    assert fit.law[:3] == pytest.approx(peer.x, rel=2e-3)
    for name in "mak":
        assert abs(math.log(getattr(fit.law, name) / getattr(LAW, name))) < 3 * fit.errors[name] < 1
    assert stats.kstest(fit.law.exceedance(x), "uniform").pvalue > 0.05


def test_data_that_cannot_determine_the_law_are_refused():
    assert "9 different diameters" in fit_law((1.0, 2.0, 2.0), 100.0, None, None, None).fault
    bunched = fit_law(tuple(np.linspace(99, 100, 12)), 100.0, None, None, None)
    assert bunched.law is None
    assert "do not determine" in bunched.fault


def test_an_effect_distance_is_fitted_to_points_and_says_when_it_is_extrapolated(edit):
    effect = edit.update(edit.study.all(Effect)[0], distance="")
    for x in (1, 5, 20):
        edit.update(edits.add_point(edit, effect), diameter=float(x), distance=1.471 * x**1.106)
    assert read_effect(edit.study, effect.id).fitted == pytest.approx((1.471, 1.106))
    assert results(edit)["Jet fire"].mean_distance == pytest.approx(13.2595, abs=5e-5)
    assert "20 mm" in results(edit)["Jet fire"].caution


def test_a_range_of_diameters_yields_a_parameter_that_follows(edit):
    component = edit.study.only(HoleComponent)
    span = edit.update(edits.add_range(edit, component), low=1.0, high=10.0)
    name_parameter(edit, span, "f_small")
    follow(edit)
    assert point_values(edit.study).by_name["f_small"] == pytest.approx(1e-3 * (0.692603 - 0.157717), rel=2e-6)
    edit = Edit(edit.study)
    edit.update(component, frequency="1 + 1")
    edit.update(span, high=500.0)
    follow(edit)
    assert point_values(edit.study).by_name["f_small"] == pytest.approx(2 * 0.692603, rel=2e-6)
