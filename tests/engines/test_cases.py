import pytest

from hazid_desktop.engines.cases.checks import cases_problems
from hazid_desktop.engines.cases.results import compare_cases
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.following import follow
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.uncertainty.model import UncertainModel
from hazid_desktop.exchange.workbook.cases import tables
from hazid_desktop.study.cases import edits
from hazid_desktop.study.cases.changing import with_changes
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.uncertainty.records import Sampling
from hazid_desktop.study.worksheet.records import Consequence
from tests.study.building import ask, editing, plant, workshop
from tests.study.fault_building import grow


def parameter(edit, name):
    return edit.study.where(Parameter, "name", name)[0]


def case(edit, name, **changes):
    added = edits.add_case(edit, name)
    for changed, text in changes.items():
        edits.set_change(edit, added, parameter(edit, changed), text)
    return added


def leak():
    """Leaks at f. Isolation fails with either of two valves, each at p."""
    edit = workshop()
    add_parameter(edit, "f", "0.01")
    add_parameter(edit, "p", "0.1")
    grow(edit, "Valves", A="p", B="p", Open=("or", "A", "B"))
    tree = plant(edit, ask("Isolation fails", "P(Open)", "Cloud", "Safe"), "f", "Leak")
    consequence = edit.study.where(Consequence, "text", "Toxic cloud")[0]
    cloud = edit.study.where(EndState, "name", "Cloud")[0]
    edit.add(LikelihoodSource(0, consequence.id, tree.id, cloud.id, factor="2"))
    follow(edit)
    return edit


def test_every_result_is_compared_with_hand_values():
    edit = leak()
    better = case(edit, "Better valves", p="p * 0.5", f="p / 10")
    before = edit.study.contents()
    found = compare_cases(edit.study, Solver(), lambda share: None)
    pairs = {base.name: (base.value, found.of(key, better.id).value) for key, base in found.base.items()}
    assert pairs == {
        "Leak: Cloud": pytest.approx((0.0019, 0.005 * 0.0975)),
        "Leak: Safe": pytest.approx((0.0081, 0.005 * 0.9025)),
        "Leak: total": pytest.approx((0.01, 0.005)),
        "Open": pytest.approx((0.19, 0.0975)),
        "1.1 Toxic cloud": pytest.approx((0.0038, 0.01 * 0.0975)),
    }
    assert edit.study.contents() == before
    changes, results = tables(edit.study, lambda share: None)
    assert [cell for cell, _ in changes.rows[1][2:6]] == ["p", "p * 0.5", 0.1, 0.05]
    total = next(row for row in results.rows if row[0][0] == "Leak: total")
    assert [cell for cell, _ in total[3:6]] == pytest.approx([0.01, 0.005, 0.5])


def test_changes_are_made_in_turn():
    edit = editing()
    p, _ = add_parameter(edit, "p", "0.5 + 0.3"), add_parameter(edit, "q", "10 * p")
    changed = with_changes(edit.study, [(p.id, "p / 2"), (p.id, "p - 0.1"), (p.id, "p * p")])
    assert point_values(changed).by_name["q"] == pytest.approx(0.9)


@pytest.mark.parametrize(
    ("base", "change", "written", "value"),
    [
        ("0.1", "p * 0.5", "0.1 * 0.5", 0.05),
        ("0.1 + 0.1", "p * 0.5", "(0.1 + 0.1) * 0.5", 0.1),
        ("1,000", "min(p, 2000)", "min((1,000), 2000)", 1000),
        ("uniform(0, 1)", "p * p", "[p (base)] * [p (base)]", 0.25),
    ],
)
def test_a_case_made_the_base_keeps_the_old_base(base, change, written, value):
    edit = editing()
    add_parameter(edit, "p", base)
    edits.make_base(edit, case(edit, "Fog", p=change))
    assert parameter(edit, "p").value == written
    assert point_values(edit.study).by_name["p"] == pytest.approx(value)
    kept = edit.study.only(Case)
    assert (kept.name, [c.value for c in edits.changes_of(edit.study, kept.id).values()]) == ("Before Fog", [base])


def test_a_change_follows_a_rename_and_says_what_a_deletion_lost():
    edit = leak()
    case(edit, "Fog", p="p * 2")
    rename_parameter(edit, parameter(edit, "p"), "valve fails")
    assert cases_problems(edit.study) == []
    edit.delete(parameter(edit, "valve fails"))
    (problem,) = cases_problems(edit.study)
    assert "“valve fails” to [valve fails] * 2" in problem.message


def test_a_fault_in_a_change_is_named_and_follows_the_base():
    edit = leak()
    case(edit, "Fog", p="1 / (p - 0.1)")
    assert [problem.place for problem in cases_problems(edit.study)] == ["Case “Fog”, parameter “p”"]
    edit.update(parameter(edit, "p"), value="0.2")
    assert cases_problems(edit.study) == []


@pytest.mark.parametrize("text", ["p * 2", "p + p", "uniform(2, 2) * p"])
def test_a_changed_distribution_takes_the_same_draws(text):
    edit = editing()
    p = add_parameter(edit, "p", "lognormal(0.01, 5)")

    def draws(study):
        return next(UncertainModel(study).batches(Sampling(trials=50)))[1].by_name["p"]

    assert draws(with_changes(edit.study, [(p.id, text), (p.id, text)])) == pytest.approx(4 * draws(edit.study))
