import math

import numpy as np
import pytest
from scipy import stats

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.following import follow
from hazid_desktop.engines.leaks.chain import fitted
from hazid_desktop.engines.leaks.following import yield_parameter
from hazid_desktop.engines.parameters import evaluate_parameters, point_values
from hazid_desktop.engines.parts.checks import parts_problems
from hazid_desktop.engines.parts.results import name_frequency, start_tree
from hazid_desktop.engines.parts.sums import count_frequency, count_spread
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.leak_library import data_set, ignition_probabilities
from hazid_desktop.exchange.parts_library import library_offer, set_component, set_source, take_ignition
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.leaks.records import LeakModel, LeakPoint, LeakStep
from hazid_desktop.study.parameters import Parameter, rename_parameter
from hazid_desktop.study.parts import edits
from hazid_desktop.study.parts.records import PartRate, PartsLine, PartSource

GAS = "HyRAM+ gaseous hydrogen"


def change(study, action):
    result = action(edit := Edit(study))
    follow(edit)
    return result


def count_of(study, name, *lines):
    def add(edit):
        count = edits.add_count(edit)
        for component, quantity, source in lines:
            set_source(edit, edit.update(edits.add_line(edit, count), component=component, quantity=quantity), source)
        name_frequency(edit, count, None, name)
        return count

    return change(study, add)


def published(component, key="h2_gas"):
    return [stats.lognorm(e.sigma, scale=e.median) for e in data_set(key).entries if e.component == component]


def value(study, name):
    return point_values(study).by_name[name]


@pytest.fixture
def study():
    return new_study()


def test_a_count_is_the_sum_of_the_published_means_and_starts_a_tree(study):
    count = count_of(study, "f", ("flange", "10", GAS), ("pipe", "=40 + 8", GAS))
    expected = [10 * a.mean() + 48 * b.mean() for a, b in zip(published("flange"), published("pipe"), strict=True)]
    assert value(study, "f") == pytest.approx(sum(expected))
    tree = change(study, lambda edit: start_tree(edit, count, 4))
    assert tree_result(study, tree.id).frequency == pytest.approx(expected[4])
    assert change(study, lambda edit: start_tree(edit, count, 4)) == tree
    assert "Sandia" in study.where(Parameter, "name", "f_pipe_h2_gas_minor")[0].source


def test_lines_and_counts_share_one_variable(study):
    first = count_of(study, "f", ("flange", "4", GAS), ("Flange", "6", GAS))
    count_of(study, "g", ("flange", "1", GAS))
    assert study.count(PartRate) == 5
    drawn = evaluate_parameters(study, {"f_flange_h2_gas_minor": np.array([1.0, 2.0])}).by_name
    assert drawn["f"] == pytest.approx(10 * drawn["g"])
    assert count_spread(study, first.id, 1) == pytest.approx(10 * published("flange")[1].ppf([0.05, 0.5, 0.95]))


def test_percentiles_of_a_sum_agree_with_scipy(study):
    count = count_of(study, "f", ("flange", "10", GAS), ("valve", "3", GAS))
    draws = 10 * published("flange")[2].rvs(400_000, 1) + 3 * published("valve")[2].rvs(400_000, 2)
    assert count_spread(study, count.id, 2) == pytest.approx(np.quantile(draws, [0.05, 0.5, 0.95]), rel=0.05)


def test_typing_over_a_rate_drops_its_credit_and_blank_brings_it_back(study):
    count = count_of(study, "f", ("flange", "10", GAS))
    rate, before = study.all(PartRate)[0], value(study, "f")
    change(study, lambda edit: rename_parameter(edit, study.get(Parameter, rate.variable_id), "my rate"))
    change(study, lambda edit: edits.type_rate(edit, rate, "0.5"))
    assert (count_frequency(study, count.id, 0).mean, study.get(Parameter, rate.variable_id).source) == (5, "")
    for _ in range(2):
        change(study, lambda edit: edits.type_rate(edit, rate, ""))
        assert value(study, "f") == before


@pytest.mark.parametrize(
    ("quantity", "source", "words"),
    [
        ("-1", GAS, "Quantity: A quantity cannot be negative"),
        ("", GAS, "Quantity: There is no value"),
        ("uniform(1, 3)", GAS, "into a parameter"),
        ("1", "", "Choose where"),
        ("1", "Typed", "Very small: There is no value"),
    ],
)
def test_a_bad_line_is_named_and_gives_no_number(study, quantity, source, words):
    count_of(study, "f", ("pipe", "1", GAS), ("flange", quantity, source))
    (problem,) = parts_problems(study)
    assert problem.place.endswith("line 2")
    assert words in problem.message
    assert math.isnan(value(study, "f"))


def test_a_count_follows_the_fit_and_has_no_number_without_convergence(study):
    edit = Edit(study)
    step = edit.add(LeakStep(name="Generic"))
    for point in data_set("generic").points("flange"):
        edit.add(LeakPoint(step_id=step.id, **point._asdict()))
    count_of(study, "f", ("flange", "10", "This study's fit"))
    means = [math.exp(size.mu + size.sigma**2 / 2) for size in fitted(study, "flange").sizes]
    assert value(study, "f") == pytest.approx(10 * sum(means), rel=1e-3)
    change(study, lambda edit: yield_parameter(edit, "flange", 4, "rupture"))
    assert evaluate_parameters(study, {"rupture": 7.0}).by_name["f_flange_fit_rupture"] == 7
    change(study, lambda edit: edit.add(LeakModel(chains=2, draws=20)))
    assert math.isnan(value(study, "f"))
    assert "not converged" in parts_problems(study)[0].message


def test_the_doubtful_row_is_never_taken_silently(study):
    count = count_of(study, "f", ("flange", "1", "HyRAM+ liquid methane"))
    line = study.only(PartsLine)
    change(study, lambda edit: set_component(edit, line, "joint"))
    assert study.count(PartSource) == 0
    with pytest.raises(InputError, match="35,000"):
        set_source(Edit(study), line, "HyRAM+ liquid methane")
    offer = library_offer(data_set("ch4_liquid"), "joint")
    change(study, lambda edit: edits.use_source(edit, line, offer.source, offer.published))
    assert "35,000" in parts_problems(study)[0].message
    assert count_frequency(study, count.id, None).stand_ins


def test_delayed_ignition_is_made_conditional(study):
    immediate, delayed = (value(study, p.name) for p in take_ignition(Edit(study), ignition_probabilities()[2]))
    assert (immediate, (1 - immediate) * delayed) == pytest.approx((0.23, 0.12))
