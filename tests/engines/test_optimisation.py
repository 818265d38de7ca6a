import itertools
import math
import random

import pytest

from hazid_desktop.engines.optimisation.checks import optimisation_problems
from hazid_desktop.engines.optimisation.keeping import keep_as_option
from hazid_desktop.engines.optimisation.running import optimise, store_outcome
from hazid_desktop.engines.optimisation.standings import is_stale, run_of, standings, verdict
from hazid_desktop.exchange.workbook.optimisation import tables
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.optimisation.records import Candidate, Constraint
from hazid_desktop.study.options.records import OptionChange
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from tests.study.optimisation_building import barriers, pose, require, vary, with_parameters


def finish(edit, optimisation, *goes_on):
    """The point, and what is said of it."""
    store_outcome(edit, outcome := optimise(edit.study, optimisation, *goes_on))
    run = run_of(edit.study, optimisation)
    return outcome.point, verdict(edit.study, run, standings(edit.study, optimisation, lambda _: None)[run.id])


def named(edit, name):
    return edit.study.where(Parameter, "name", name)[0]


@pytest.mark.parametrize("seed", range(4))
def test_whole_number_problems_have_the_optimum_that_brute_force_finds(seed):
    rng, edit = random.Random(seed), with_parameters(x="", y="", z="")
    a, b, c, p, q, r = (rng.randint(2, 19) for _ in range(6))
    formula, weight = f"{a} * x + {b} * y + {c} * z - x * y", f"{p} * x + {q} * y + {r} * z"
    variables = [vary(name, -0.5, 12.9, is_whole=True) for name in "xyz"]
    rules = [require(weight, "<=", "120"), require("x", "<", "y")]
    outcome = optimise(edit.study, pose(edit, variables, rules, formula=formula, maximises=True))
    allowed = [
        (x, y, z) for x, y, z in itertools.product(range(13), repeat=3) if p * x + q * y + r * z <= 120 and x < y
    ]
    assert outcome.point in allowed
    assert outcome.run.objective == max(a * x + b * y + c * z - x * y for x, y, z in allowed)


def test_the_lowest_line_over_a_parabola_is_found_through_a_parameter_between():
    edit = with_parameters(a="0", b="0", N="1", line="a * N + b")
    rules = [require("line", ">=", "N^2", over="N", low=0, high=100)]
    point, _ = finish(edit, pose(edit, [vary("a", -1e3, 1e3), vary("b", -1e4, 1e4)], rules, formula="50 * a + b"))
    assert point == pytest.approx((100, 0), abs=0.02)


def test_one_value_in_a_long_range_is_not_missed():
    edit = with_parameters(x="0", N="1")
    rules = [require("x", ">", "if(N = 7777, 5, 1)", over="N", low=13, high=9999)]
    assert finish(edit, pose(edit, [vary("x", 0, 9, is_whole=True)], rules, formula="x"))[0] == (6,)


@pytest.mark.parametrize(("relation", "best"), [("rises", 1), ("never falls", 0), ("falls", -5), ("never rises", -5)])
def test_a_trend_is_strict_or_not(relation, best):
    edit = with_parameters(x="0", t="1")
    rules = [require("x * t", relation, over="t", low=0, high=1, step=0.3)]
    assert finish(edit, pose(edit, [vary("x", -5, 5, is_whole=True)], rules, formula="x"))[0] == (best,)


def test_a_log_scale_finds_a_tiny_optimum_and_a_bound_is_named():
    edit = with_parameters(x="1", y="1")
    variables = [vary("x", 1e-12, 1e3, is_log=True), vary("y", 2, 3)]
    point, words = finish(edit, pose(edit, variables, formula="ln(x / 3e-9)^2 + y"))
    assert point == (pytest.approx(3e-9, rel=1e-2), 2)
    assert "y lies on its lower bound" in words
    assert "x lies" not in words


def test_where_nothing_is_feasible_the_obstacle_is_named_with_its_size_and_place():
    edit = with_parameters(x="0", N="1")
    rules = [require("x", ">=", "0"), require("x", ">", "10 - abs(N - 37)", over="N", low=1, high=500)]
    optimisation = pose(edit, [vary("x", 0, 8)], rules, formula="x")
    _, words = finish(edit, optimisation)
    assert words.startswith("Nothing feasible was found. At the nearest point, the obstacle is “x > 10 - abs(N - 37)")
    assert "Fails by 2 at N = 37; 5 of 500 values fail" in words
    with pytest.raises(InputError, match="breaks a constraint"):
        keep_as_option(edit, run_of(edit.study, optimisation))


def test_a_point_where_a_side_has_no_value_is_not_feasible():
    edit = with_parameters(x="0", N="1")
    rules = [require("ln(N + x)", "<", "99", over="N", low=13, high=99)]
    assert finish(edit, pose(edit, [vary("x", -50, 50, is_whole=True)], rules, formula="x"))[0] == (-12,)


def test_one_seed_gives_one_result_and_cancelling_keeps_the_best_so_far():
    edit = with_parameters(x="0", y="0")
    optimisation = pose(edit, [vary("x", -2, 2), vary("y", -2, 2)], formula="(x - 1)^2 + y^2", effort=200)
    whole = optimise(edit.study, optimisation)
    assert optimise(edit.study, optimisation) == whole
    (x, y), words = finish(edit, optimisation, lambda share: share < 0.3)
    run = run_of(edit.study, optimisation)
    assert words.startswith("Cancelled")
    assert run.objective == (x - 1) ** 2 + y**2 == min(v for n, v in whole.improvements if n <= run.evaluations)
    assert optimise(edit.study, optimisation, lambda _: False).run.objective is not None
    assert optimise(edit.study, edit.update(optimisation, seed=2)).point != whole.point


@pytest.mark.parametrize(("measure", "benefit"), [("gcaf", 0), ("ncaf", 5e5)])
def test_an_option_is_optimised_against_an_unchanged_base_and_kept(measure, benefit):
    edit = barriers()
    optimisation = pose(edit, [vary("n", 0, 9, is_whole=True)], option="Barriers", measure=measure)
    by_hand = {n: (1e6 + 1e5 * n**2 - benefit * n) / (30 * 0.1 * (1 - 0.5**n)) for n in range(1, 10)}
    (n,), _ = finish(edit, optimisation)
    run = run_of(edit.study, optimisation)
    assert run.objective == pytest.approx(min(by_hand.values())) == by_hand[n]
    option = keep_as_option(edit, run)
    assert [(c.target_name, c.value) for c in edit.study.children(option, OptionChange)] == [("n", f"{n:g}")]
    assert option.initial_cost == "1e6 + 1e5 * n^2"
    assert not is_stale(edit.study, run)
    edit.update(named(edit, "p"), value="0.4^n")
    assert is_stale(edit.study, run)


def test_pll_is_minimised_within_a_budget_beside_typed_candidates():
    edit = barriers()
    typed = [{"name": "Dear", "values": {"n": 5}}, {"name": "Half", "values": {"n": 1.5}}]
    rules = [require("1e5 * n^2", "<=", "1e6")]
    finish(edit, pose(edit, [vary("n", 0, 9, is_whole=True)], rules, goal="pll", candidates=typed))
    _, points, _ = tables(edit.study, lambda _: None)
    assert [[cell[0] for cell in row[1:5]] for row in points.rows] == [
        ["Best found", "n = 3", pytest.approx(0.1 / 8), "Feasible"],
        ["Dear", "n = 5", pytest.approx(0.1 / 32), "Breaks constraint 1"],
        ["Half", "n = 1.5", pytest.approx(0.1 / math.sqrt(8)), "Not an allowed value: n"],
    ]


def test_a_result_is_stale_only_once_its_inputs_change():
    edit = with_parameters(x="0", k="2")
    finish(edit, optimisation := pose(edit, [vary("x", 0, 9, is_whole=True)], formula="(x - k)^2"))
    run = run_of(edit.study, optimisation)
    add_parameter(edit, "other", "1")
    edit.update(named(edit, "k"), description="A word")
    edit.add(Candidate(optimisation_id=optimisation.id))
    assert not is_stale(edit.study, run)
    edit.update(named(edit, "k"), value="3")
    assert verdict(edit.study, run, None).startswith("Out of date")


@pytest.mark.parametrize(
    ("variable", "rule", "words"),
    [
        (vary("w", 0, 1), None, "no parameter “w”"),
        (vary("x", 2, 1), None, "above its highest"),
        (vary("x", 0, 1, is_log=True), None, "bounds above 0"),
        (vary("x", 0.2, 0.8, is_whole=True), None, "No whole number"),
        (vary("x", 0, 1), require("x", "rises"), "Name the parameter"),
        (vary("x", 0, 1), require("x", "<", "1", over="N", low=1, high=9), "does not depend on “N”"),
        (vary("x", 0, 1), require("x", "<", "N", over="N", low=0.5, high=9), "Give a step"),
        (vary("x", 0, 1), require("x", "<", "N", over="N", low=0, high=1e9), "larger step"),
        (vary("x", 0, 1), require("x", "<", "blank"), "“blank” has no value"),
        (vary("x", 0, 1), require("x +", "<", "1"), "is missing"),
    ],
)
def test_a_faulty_set_up_is_named_and_does_not_run(variable, rule, words):
    edit = with_parameters(x="0", N="1", blank="")
    optimisation = pose(edit, [variable], [rule] if rule else [], formula="x")
    assert words in optimisation_problems(edit.study)[0].message
    with pytest.raises(InputError, match=words):
        optimise(edit.study, optimisation)


def test_a_range_follows_a_rename_and_misses_a_deleted_parameter():
    edit = with_parameters(x="0", N="1")
    pose(edit, [vary("x", 0, 1)], [require("x", "<", "N", over="N", low=1, high=9)], formula="x")
    rename_parameter(edit, named(edit, "N"), "on board")
    assert edit.study.only(Constraint).over == "[on board]"
    assert not optimisation_problems(edit.study)
    edit.delete(named(edit, "on board"))
    assert optimisation_problems(edit.study)
