import pytest

from hazid_desktop.engines.cases.results import compare_cases
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.uncertainty.simulation import simulate
from hazid_desktop.engines.uncertainty.targets import TargetKind, usual_targets
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.event_trees.groups import groups_among, rename_group, set_group
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.uncertainty.records import Sampling
from tests.study.building import LEAK, editing, plant


def test_the_ship_examples_cases_give_the_total_of_collisions():
    found = compare_cases(build_example("ship-collision"), Solver(), lambda _share: None)
    (collision,) = (target for target in found.base if target.kind is TargetKind.GROUP)
    assert found.base[collision].value == pytest.approx(1.393077e-4)
    assert pytest.approx(2.036466e-2) in [found.of(collision, case.id).value for case in found.cases]


def test_a_group_is_sampled_as_one_sum_and_follows_its_name():
    plant(edit := editing(), LEAK, "uniform(0, 2)", "Leak")
    states = {state.name: state for state in edit.study.all(EndState)}
    set_group(edit, states["Jet fire"], "Ignited")
    set_group(edit, states["Explosion"], "IGNITED")
    (group,) = (target for target in usual_targets(edit.study) if target.kind is TargetKind.GROUP)
    result = simulate(edit.study, [group], Sampling(trials=5000))[group]
    assert (result.point, result.summary.p95.value) == pytest.approx((0.0145, 1.9 * 0.0145), rel=0.01)
    rename_group(edit, "Ignited", "ignited")
    assert list(groups_among(edit.study, [state.id for state in states.values()])) == ["ignited"]
