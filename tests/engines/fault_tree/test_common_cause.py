import math

import numpy as np
import pytest

from hazid_desktop.engines.checks import problems
from hazid_desktop.engines.fault_tree.common_cause import shares
from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import Values
from hazid_desktop.study.fault_trees.records import CommonCauseGroup
from hazid_desktop.study.fault_trees.records import CommonCauseModel as Model
from tests.engines.fault_tree.scram import DIGITS, floats, needs_scram, top_probabilities
from tests.study.fault_building import add_group, grown, named


def voting(names, model, factors, total="0.01"):
    edit = grown(**dict.fromkeys(names, ""), Top=(2, *names))
    return edit, add_group(edit, names, model, total, factors)


def top(edit):
    (value,) = Solver().probabilities(edit.study, [named(edit, "Top").id]).values()
    return value


@pytest.mark.parametrize(
    ("model", "factors", "expected"),
    [
        (Model.BETA, "0.1", {1: 9e-3, 3: 1e-3}),
        (Model.MGL, "0.1; 0.3", {1: 9e-3, 2: 3.5e-4, 3: 3e-4}),
        (Model.MGL, "0.1", {1: 9e-3, 2: 5e-4}),
        (Model.ALPHA, "0.95; 0.04; 0.01", {1: 8.962264e-3, 2: 3.773585e-4, 3: 2.830189e-4}),
        (Model.ALPHA_STAGGERED, "0.95; 0.04; 0.01", {1: 9.5e-3, 2: 2e-4, 3: 1e-4}),
        (Model.PHI, "0.95; 0.04; 0.01", {1: 9.5e-3, 2: 4e-4, 3: 1e-4}),
    ],
)
def test_each_convention_on_numbers_and_arrays(model, factors, expected):
    group = CommonCauseGroup(model=model, probability="0.01", factors=factors)
    assert shares(group, 3, Values()) == pytest.approx(expected, rel=2e-7)
    group = CommonCauseGroup(model=model, probability="0.01", factors=f"one * {factors}")
    for k, share in shares(group, 3, Values({"one": np.array([1.0, -1.0])})).items():
        np.testing.assert_allclose(share, [expected[k], math.nan], rtol=2e-7)


def test_a_common_cause_is_a_cut_set_named_by_its_members():
    edit, _ = voting("AB", Model.BETA, "0.1")
    a, b = named(edit, "A").id, named(edit, "B").id
    assert top(edit) == pytest.approx(0.001 + 0.999 * 0.009**2)
    listed = Solver().cut_sets(edit.study, named(edit, "Top").id, 5).listed
    assert [found[:2] for found in listed] == [(("[A B]",), (a, b)), (("[A]", "[B]"), (a, b))]
    assert event_values(edit.study).probabilities[a] == 0.01


@pytest.mark.parametrize(
    ("count", "model", "factors", "said"),
    [
        (2, Model.BETA, "", "no factors"),
        (2, Model.BETA, "0.1; 0.2", "takes 1 factor"),
        (3, Model.MGL, "0.1; 1.2", "Factor 2"),
        (2, Model.ALPHA, "0; 0", "Every factor"),
        (2, Model.ALPHA_STAGGERED, "0.5; 0.1", "add up to 0.6"),
        (13, Model.MGL, "; ".join(["0.1"] * 12), "4,095"),
    ],
)
def test_a_bad_group_is_one_error_and_spoils_its_members(count, model, factors, said):
    edit, group = voting([f"E{at}" for at in range(count)], model, factors)
    (problem,) = problems(edit.study)
    assert problem.is_error and problem.record_id == group.id and said in problem.message and math.isnan(top(edit))


def test_alpha_factors_that_do_not_add_up_are_pointed_out():
    (problem,) = problems(voting("AB", Model.ALPHA, "0.5; 0.1")[0].study)
    assert not problem.is_error and "0.6" in problem.message


@needs_scram
@pytest.mark.parametrize(
    ("model", "spelt", "first", "factors"),
    [
        (Model.BETA, "beta-factor", 4, [0.2]),
        (Model.MGL, "MGL", 2, [0.2, 0.3, 0.4]),
        (Model.MGL, "MGL", 2, [0.2, 0.3]),
        (Model.ALPHA, "alpha-factor", 1, [0.7, 0.15, 0.1, 0.05]),
        (Model.ALPHA, "alpha-factor", 1, [0.7, 0.2, 0.1]),
        (Model.PHI, "phi-factor", 1, [0.7, 0.15, 0.1, 0.05]),
    ],
)
def test_groups_agree_with_scram(tmp_path, model, spelt, first, factors):
    members = "".join(f'<basic-event name="{name}"/>' for name in "ABCD")
    levels = "".join(f'<factor level="{at}">{floats([value])}</factor>' for at, value in enumerate(factors, first))
    expected = top_probabilities(
        tmp_path,
        f'<define-gate name="Top"><atleast min="2">{members}</atleast></define-gate>'
        f'<define-CCF-group name="G" model="{spelt}"><members>{members}</members>'
        f"<distribution>{floats([0.1])}</distribution><factors>{levels}</factors></define-CCF-group>",
    )
    edit, _ = voting("ABCD", model, "; ".join(map(str, factors)), "0.1")
    assert top(edit) == pytest.approx(expected["Top"], rel=DIGITS)
