import math
import random
from itertools import combinations

import numpy as np
import pytest

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.following import follow
from hazid_desktop.engines.options.best_set import best_set
from hazid_desktop.engines.options.checks import options_problems
from hazid_desktop.engines.options.cost_effectiveness import annuity, cost_effectiveness, money_of
from hazid_desktop.engines.options.results import Appraiser, Verdict
from hazid_desktop.engines.parameters import evaluate_parameters, point_values
from hazid_desktop.engines.societal.losses import pll
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.branches import Growth, Limb
from hazid_desktop.study.event_trees.edits import set_branch_probability
from hazid_desktop.study.event_trees.records import EndState, Heading
from hazid_desktop.study.fault_trees.records import CommonCauseModel
from hazid_desktop.study.options import edits
from hazid_desktop.study.options.applying import study_with
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from hazid_desktop.study.societal.edits import set_loss
from tests.study.building import ask, branch_at, editing, plant
from tests.study.fault_building import add_group, grow, named


def fire(edit=None):
    """PLL = 0.01 x 0.1 x 0.2 x 50 = 0.01 per year."""
    edit = edit or editing()
    for name, value in (("f", "0.01"), ("p", "0.2")):
        add_parameter(edit, name, value)
    tree = plant(edit, ask("Isolation", "0.9", "Safe", ask("Ignition", "p", "Fire", "Cloud")), "f", "Leak")
    edit.update(tree, unit="per year")
    set_loss(edit, *edit.study.where(EndState, "name", "Fire"), "50")
    return edit


def option(edit, name, changes, **terms):
    added = edit.update(edits.add_option(edit, name), **terms)
    for target, value in changes.items():
        edits.set_change(edit, added, edits.target_named(edit.study, target), value)
    return added


def appraised(edit):
    return {each.option.name: each for each in Appraiser(Solver(), edit.study).ranking().appraisals}


def after(edit, changes):
    name = option(edit, "", changes).name
    found = appraised(edit)[name]
    assert not found.fault
    return {end.state.name: end.after for end in found.ends}


def test_the_papers_options_cut_collisions_as_computed_by_hand():
    study = build_example("ship-collision")
    appraiser = Appraiser(Solver(), study)
    found = {each.option.name: each for each in appraiser.ranking().appraisals}
    for name, cut in (("Watch alarm", 0.238), ("GPS and phone", 0.207)):
        (collision,) = found[name].groups
        assert collision.before == pytest.approx(1.393077e-4) and collision.share == pytest.approx(-cut, abs=5e-4)
        assert sum(end.after for end in found[name].ends) == pytest.approx(0.653)
        assert {name, "hours_per_year", "deaths_per_collision"} <= found[name].stand_ins
    both = appraiser.combination(study.all(Option)[:2])
    assert found["Watch alarm"].pll_reduction < both.pll_reduction < 0.95 * both.added_up


def test_gcaf_and_ncaf_by_hand_and_what_is_never_ranked():
    edit = fire()
    option(edit, "Worse", {"p": "0.4"}, initial_cost="-5")
    option(edit, "Idle", {"Isolation: No": "1"}, initial_cost="0")
    option(edit, "Unpriced", {"p": "0"})
    option(edit, "Dear", {"p": "passive"}, initial_cost="6e5", yearly_benefit="15000")
    option(edit, "Valve", {"Isolation: No": "active"}, initial_cost="1e5", yearly_cost="2000", life="20")
    option(edit, "Wrong", {"p": "0.1"}, initial_cost="1", discount_rate="3")
    found = appraised(edit)
    assert [(name, each.rank, each.verdict) for name, each in found.items()] == [
        ("Valve", 1, Verdict.COST_EFFECTIVE),
        ("Dear", 2, Verdict.NET_ONLY),
        ("Unpriced", None, Verdict.NO_COST),
        ("Idle", None, Verdict.SAVES_NONE),
        ("Worse", None, Verdict.RAISES_RISK),
        ("Wrong", None, Verdict.FAULTY),
    ]
    assert found["Valve"].gcaf == pytest.approx(140_000 / (20 * 0.005))
    assert (found["Dear"].gcaf, found["Dear"].ncaf) == pytest.approx((8e6, 2e6))
    assert math.isnan(found["Worse"].gcaf)


def test_money_is_discounted_and_lives_are_not():
    edit = fire()
    option(edit, "A", {"p": "0.1"}, initial_cost="500", yearly_cost="100", discount_rate="5%")
    found = appraised(edit)["A"]
    assert found.cost == pytest.approx(500 + sum(100 / 1.05**year for year in range(1, 31)))
    assert found.gcaf == pytest.approx(found.cost / 0.15)
    assert annuity(30.0, np.array([0, 1e-14, 0.05])) == pytest.approx([30, 30, 15.372451])


def test_a_cost_sees_changed_and_base_values_on_arrays_and_after_a_rename():
    edit = fire()
    added = option(edit, "A", {"p": "0.1"}, initial_cost="1e6 * ([p (base)] - p)")
    edit = Edit(edit.study)
    rename_parameter(edit, *edit.study.where(Parameter, "name", "p"), "ignition")
    follow(edit)
    study, variant = edit.study, study_with(edit.study, [added.id])
    base = evaluate_parameters(study, {"ignition": np.array([0.3, 0.1, 0.05])})
    changed = point_values(variant)
    saved = pll(Solver(), study, base) - pll(Solver(), variant, changed)
    found = cost_effectiveness(saved, money_of(study.only(Option), changed, base))
    assert found.gcaf == pytest.approx([2e5 / 0.3, math.inf, math.inf])


def test_an_option_against_another_is_judged_on_the_difference_and_excludes_it():
    edit = fire()
    small, large = (
        option(edit, "S", {"p": "0.1"}, initial_cost="1e5"),
        option(edit, "L", {"f": "0.001"}, initial_cost="4e5"),
    )
    edits.compare_against(edit, large, small)
    assert appraised(edit)["L"].gcaf == pytest.approx(3e5 / (30 * 0.004))
    with pytest.raises(InputError, match="exclude each other"):
        Appraiser(Solver(), edit.study).combination([small, large])
    edit.delete(small)
    assert "“S”, which was deleted" in appraised(edit)["L"].fault


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (("0.2", "0.3", ""), (0.1, 0.3, 0.6)),
        (("", "0.2", "0.6"), (0.1, 0.225, 0.675)),
        (("0.2", "0.2", "0.6"), (0.1, 0.225, 0.675)),
        (("", "uniform(0.7, 0.9)"), (0.1, 0.9)),
        (("P(G)", ""), (0.14, 0.86)),
        (("", "P(not G)"), (0.14, 0.86)),
        (("P(G)", "P(not G)"), (0.14, 0.86)),
        (("P(G); 0.5", ""), (0.07, 0.93)),
    ],
)
def test_an_outcome_is_halved_however_its_fork_is_written(written, expected):
    edit = editing()
    grow(edit, a="0.1", b="0.2", G=("or", "a", "b"))
    limbs = (Limb(name, text, not text, Growth(end_state=name)) for name, text in zip("XYZ", written, strict=False))
    plant(edit, Growth("H", tuple(limbs)))
    assert tuple(after(edit, {"H: X": "active"}).values()) == pytest.approx(expected)


def test_a_branch_that_differs_is_scaled_too():
    edit = editing()
    tree = plant(
        edit, ask("Day", "0.5", ask("Seen", "0.9", "Safe", "Day hit"), ask("Seen", "0.9", "Safe", "Night hit"))
    )
    set_branch_probability(edit, branch_at(edit.study, tree, 1, 0), "0.6")
    assert after(edit, {"Seen: No": "0.5"}) == pytest.approx({"Safe": 0.875, "Day hit": 0.025, "Night hit": 0.1})


def test_gates_and_group_members_are_scaled_exactly_and_keep_their_dependence():
    edit = editing()
    grow(edit, a="0.1", b="0.2", c="0.1", d="0.1", G=("or", "a", "b"), T=("and", "G", "a"))
    add_group(edit, ["c", "d"], CommonCauseModel.BETA, "0.1", "0.2")
    ids = [named(edit, name).id for name in ("G", "T", "c")]
    base = Solver().probabilities(edit.study, ids)
    variant = study_with(edit.study, [option(edit, "", {"P(G)": "0.5", "P(c)": "0.25", "P(b)": "2"}).id])
    assert list(Solver().probabilities(variant, ids).values()) == pytest.approx([0.23, 0.05, base[ids[2]] / 4])


@pytest.mark.parametrize(("target", "factor"), [("P(G)", "2"), ("H: No", "0.5")])
def test_what_cannot_be_scaled_exactly_is_refused_with_the_mend(target, factor):
    edit = editing()
    grow(edit, a="0.1", b="0.2", G=("or", "a", "b"))
    plant(edit, ask("H", "P(G); 0.5", "One", "Two"))
    option(edit, "A", {target: factor})
    assert "exactly" in appraised(edit)["A"].fault
    assert "Put the" in options_problems(edit.study)[0].message


def test_a_deleted_heading_is_named_and_the_option_loses_its_rank():
    edit = fire()
    option(edit, "A", {"Ignition: Yes": "0.5", "f": "0.005"}, initial_cost="1")
    edit.update(*edit.study.where(Heading, "name", "Ignition"), name="Spark")
    follow(edit)
    edit.delete(*edit.study.where(Heading, "name", "Spark"))
    found = appraised(edit)["A"]
    assert found.rank is None
    assert "“Spark: Yes (Leak)” no longer counts" in found.fault


@pytest.mark.parametrize("seed", range(6))
def test_the_best_set_is_that_of_brute_force(seed):
    rng, edit = random.Random(seed), fire()
    given = {f"O{at}": (rng.uniform(0.2, 1.15), rng.randint(-2, 9), rng.choice(["", "", "x", "y"])) for at in range(7)}
    for name, (factor, cost, group) in given.items():
        changes = rng.choice([{"Isolation: No": f"{factor}"}, {"Ignition: Yes": f"{factor}"}, {"f": f"f * {factor}"}])
        option(edit, name, changes, initial_cost=str(cost), groups=group)
    allowed = [
        math.prod(given[name][0] for name in names)
        for size in range(8)
        for names in combinations(given, size)
        if sum(given[name][1] for name in names) <= 10 and all([given[n][2] for n in names].count(g) < 2 for g in "xy")
    ]
    best = best_set(Appraiser(Solver(), edit.study), 10)
    assert (best.is_exact, best.tried) == (True, len(allowed))
    assert best.combination.pll_after == pytest.approx(0.01 * min(allowed))
    searched = best_set(Appraiser(Solver(), edit.study), 10, most=3)
    assert "perhaps not the best" in searched.method
    assert searched.combination.cost <= 10
    assert searched.combination.pll_after < 0.01
