import json
import math
from dataclasses import replace

import numpy as np
import pytest
from lxml import etree
from scipy import stats

from hazid_desktop.cli.main import main
from hazid_desktop.engines.uncertainty import model, simulation
from hazid_desktop.engines.uncertainty.sensitivity import sensitivity
from hazid_desktop.engines.uncertainty.simulation import simulate
from hazid_desktop.engines.uncertainty.statistics import rank_correlation
from hazid_desktop.engines.uncertainty.streams import Stream
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind, usual_targets
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.workbook.uncertainty import tables
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import CommonCauseModel
from hazid_desktop.study.parameters import add_parameter, rename_parameter
from hazid_desktop.study.uncertainty.edits import set_sampling
from hazid_desktop.study.uncertainty.records import Method, Sampling
from tests.engines.fault_tree.scram import needs_scram
from tests.engines.fault_tree.test_linked import fork
from tests.engines.test_likelihoods import linked
from tests.exchange.open_psa.models import exported, read, run_scram
from tests.study.building import ask, editing, plant
from tests.study.fault_building import add_group, grown, named
from tests.study.test_distributions import PEERS

TRIALS = 20_000
USUAL = Sampling(trials=TRIALS)
U = "uniform(0, 1)"


def by_name(edit, sampling=USUAL):
    return {result.name: result for result in simulate(edit.study, usual_targets(edit.study), sampling).values()}


def of_parameter(edit, text, sampling=USUAL):
    target = Target(TargetKind.PARAMETER, add_parameter(edit, "", text).id)
    return simulate(edit.study, [target], sampling)[target]


def near(estimate, truth):
    return abs(estimate.value - truth) < 4 * estimate.error < 0.2 * abs(truth)


def is_share(count, share):
    return abs(count - share * TRIALS) < 4 * math.sqrt(TRIALS * share * (1 - share))


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(("function", "arguments", "_peer"), PEERS)
def test_every_sample_mean_converges_on_the_point_value(function, arguments, _peer, method):
    result = of_parameter(editing(), f"{function}{arguments}", replace(USUAL, method=method))
    assert near(result.summary.mean, result.point)
    histogram = result.summary.histogram
    assert histogram.below + histogram.shares.sum() + histogram.above == pytest.approx(1)


def test_sampling_errors_are_the_spread_between_seeds():
    found = [of_parameter(editing(), "lognormal(1, 3)", Sampling(0, 2000, seed)).summary for seed in range(100)]
    for name in ("mean", "p05", "median", "p95"):
        values, errors = np.array([getattr(summary, name) for summary in found]).T
        assert errors.mean() == pytest.approx(values.std(), rel=0.25)


def test_a_parameter_is_one_draw_and_each_written_distribution_its_own():
    edit = grown(A="p", B="p", C=U, D=U, Shared=("and", "A", "B"), Apart=("and", "C", "D"))
    add_parameter(edit, "p", U)
    results = by_name(edit)
    assert near(results["Shared"].summary.mean, 1 / 3) and near(results["Shared"].summary.p95, 0.95**2)
    assert near(results["Apart"].summary.mean, 1 / 4)
    assert (results["Shared"].point, results["Shared"].inputs, results["Apart"].inputs) == (0.25, 1, 2)
    assert near(of_parameter(edit, f"{U} * ｕｎｉｆｏｒｍ（０，１）").summary.mean, 1 / 4)


def test_an_outcome_on_many_paths_is_one_draw():
    edit = editing()
    second = ask("Second", U, "Hit", "Miss")
    plant(edit, ask("First", "0.5", second, second), "2", "T")
    hit = by_name(edit)["T: Hit"]
    assert near(hit.summary.p05, 0.1) and hit.inputs == 1 and not hit.cautions


def test_linked_trees_and_common_causes_share_the_draws():
    edit = grown(A="p", B="p", C="", D="", Both=("and", "C", "D"))
    add_parameter(edit, "p", U)
    add_group(edit, ["C", "D"], CommonCauseModel.BETA, "p", U)
    plant(edit, ask("First", "P(A)", ask("Second", "P(B); p", "Lost", "Saved"), "Safe"), "1", "T")
    results = by_name(edit)
    assert near(results["T: Lost"].summary.mean, 1 / 4)
    assert near(results["Both"].summary.mean, 1 / 4 + 1 / 9 - 1 / 48)  # βp + (1 - βp)(1 - β)²p²


def test_arguments_may_be_uncertain_and_impossible_ones_are_counted():
    assert near(of_parameter(editing(), "uniform(0, uniform(0, 1))").summary.median, 0.186682)  # x - x ln x = 1/2
    result = of_parameter(editing(), "gamma(uniform(-1, 3), 1)")
    assert is_share(result.lost, 0.25) and "left out" in result.cautions[0] and near(result.summary.mean, 1.5)


def test_draws_out_of_range_are_counted_by_place_and_taken_at_the_limit():
    edit = grown(A="uniform(-0.5, 1.5)", B="0.5", Top=("and", "A", "B"), C=U, Other=("or", "C", "B"))
    plant(edit, fork(U, "0.4", None), "uniform(-1, 3)", "T")
    results = by_name(edit)
    [stray] = results["Top"].strays
    assert stray.place == "A" and is_share(stray.trials, 0.5) and not results["Other"].strays
    assert (results["Top"].summary.p05.value, results["Top"].summary.p95.value) == (0, 0.5)
    in_fork, negative = results["T: S0"].strays
    assert (in_fork.place, negative.place) == ("T, Fork", "T, initiating frequency")
    assert is_share(in_fork.trials, 0.4) and is_share(negative.trials, 0.25)
    assert near(results["T: S2"].summary.mean, 9 / 8 * 0.18)


@pytest.mark.parametrize("method", Method)
def test_one_seed_gives_one_result_through_batches_passes_renames_and_additions(method, monkeypatch):
    edit = grown(A="p", B="beta(1, 9)", C=U, Top=("or", "A", "B"), Other=("and", "A", "C"))
    parameter, sampling = add_parameter(edit, "p", "lognormal(0.1, 5)"), Sampling(0, 1000, 7, method)

    def found(settings=sampling):
        top = by_name(edit, settings)["Top"]
        return top.summary.mean, top.summary.cumulative.values.tolist(), top.strays

    first = found()
    monkeypatch.setattr(model, "LARGEST_BATCH", 37)
    monkeypatch.setattr(simulation, "KEPT_BYTES", 1)
    rename_parameter(edit, parameter, "z z")
    edit.update(named(edit, "C"), probability=f"{U} * {U}")
    assert found() == first != found(replace(sampling, seed=8))


@pytest.mark.parametrize("trials", [2, 3, 101, 70_001])
def test_a_latin_hypercube_has_one_trial_in_each_stratum(trials):
    stream = Stream(Sampling(0, trials, 1, Method.LATIN_HYPERCUBE), (1,))
    shares = np.append(stream.take(1), stream.take(trials - 1))
    assert np.array_equal(np.sort((shares * trials).astype(int)), np.arange(trials))


def test_the_variables_of_a_latin_hypercube_are_paired_at_random():
    shares = [Stream(Sampling(0, 1000, 1, Method.LATIN_HYPERCUBE), (key,)).take(1000) for key in range(60)]
    correlations = np.corrcoef(shares)[np.triu_indices(60, 1)]
    assert stats.kstest(correlations * math.sqrt(999), "norm").pvalue > 0.001


def test_a_consequence_has_the_chance_of_each_class_and_rank_and_its_stand_ins():
    edit, key = linked("Jet fire", frequency="f")
    edit.update(add_parameter(edit, "f", "log_uniform(1e-3, 10)"), stand_in=True)
    target = Target(TargetKind.CONSEQUENCE, key)
    result = simulate(edit.study, [target], replace(USUAL, method=Method.LATIN_HYPERCUBE))[target]
    below = [stats.loguniform(1e-5, 0.1).cdf(level.upper_bound or 1) for level in result.classes]
    assert np.cumsum(list(result.classes.values())) == pytest.approx(below, abs=1e-4)
    assert sum(result.ranks.values()) == pytest.approx(1) and max(result.ranks.values()) < 1
    assert result.stand_ins == {"f"}
    assert not list(tables(edit.study, print))
    set_sampling(edit, trials=100)
    [table] = tables(edit.study, lambda share: None)
    assert table.rows[0][3][0] == result.point and "stand-ins: f" in table.rows[0][-1][0]
    edit.update(edit.study.only(EventTree), frequency="normal(1, -1)")
    assert simulate(edit.study, [target])[target].fault


def test_the_tornado_moves_one_input_at_a_time():
    edit = editing()
    add_parameter(edit, "a", "uniform(0, 10)")
    add_parameter(edit, "unused", U)
    target = Target(TargetKind.PARAMETER, add_parameter(edit, "y", f"a - {U}").id)
    first, second = sensitivity(edit.study, target, USUAL).influences
    assert (first.name, second.name) == ("a", f"y: {U}")
    assert (*first[2:6], *second[2:6]) == pytest.approx((0.5, 9.5, 0, 9, 0.05, 0.95, 4.95, 4.05))
    assert (first.correlation, second.correlation) == pytest.approx((0.995, -0.1), abs=0.025)
    x, y = np.random.default_rng(1).integers(5, size=(2, 50))
    assert rank_correlation(x, x + y) == pytest.approx(stats.spearmanr(x, x + y).statistic)


def test_progress_rises_and_can_cancel():
    edit, shares = grown(A=U, B=U, Top=("or", "A", "B")), []

    def report(share):
        shares.append(share)
        if share > 0.01:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        simulate(edit.study, usual_targets(edit.study), Sampling(trials=1_000_000), report)
    assert shares == sorted(shares) and shares[-1] < 0.02


@needs_scram
def test_an_exported_tree_has_the_same_statistics_in_scram(tmp_path):
    events = {"A": "p", "B": "p", "C": "beta(2, 9)", "D": "gamma(3, 0.02)", "E": "lognormal(0.05, 2, 0.9)"}
    edit = grown(**events, Pair=("and", "A", "B"), Three=("and", "C", "D", "E"), Top=("or", "Pair", "Three"))
    add_parameter(edit, "p", "lognormal_median(0.02, 2, 0.9)")
    ours, path = by_name(edit)["Top"], exported(edit.study, tmp_path)
    report = etree.fromstring(run_scram(path, "--uncertainty", "true", "--num-trials", "100000", "--seed", "1"))
    assert near(ours.summary.mean, float(report.find(".//measure/mean").get("value")))
    assert ours.summary.median.value == pytest.approx(float(report.findall(".//quantile")[9].get("upper-bound")), 0.05)
    assert ours.point == pytest.approx(float(report.find(".//sum-of-products").get("probability")), 1e-5)


def test_export_warns_where_uncertainty_is_lost(tmp_path):
    edit = grown(A="triangular(0, 0.1, 0.5)", B="lognormal_median(0.01, 3)", Top=("or", "A", "B"))
    again = read(exported(edit.study, tmp_path))
    assert simulate(again, usual_targets(again)).popitem()[1].point == pytest.approx(by_name(edit)["Top"].point)
    plant(edit, ask("Fire", U, "Yes", "No"), "1", "T")
    lost, copied = sorted(export(edit.study, tmp_path / "more.xml"))
    assert "no triangular()" in lost and "loses that uncertainty" in lost and "drawn apart" in copied


def test_the_command_samples_gates_and_end_states(tmp_path, capsys):
    edit = grown(A="normal(0.1, 0.1)", B="0.5", Top=("and", "A", "B"), C="", Broken=("or", "C", "B"))
    plant(edit, ask("Fire", U, "Yes", "No"), "2", "T")
    StudyFile.create(tmp_path / "s.hazid", edit.study)
    command = ["quantify", str(tmp_path / "s.hazid"), "--samples", "1000", "--seed", "0", "--method", "latin-hypercube"]
    assert main([*command, "--json"]) == 1
    out, err = capsys.readouterr()
    gates, ends = json.loads(out)["gates"], json.loads(out)["event_trees"]["T"]["uncertainty"]
    assert [ends["Yes"][key] for key in ("mean", "p05", "median", "p95")] == pytest.approx([1, 0.1, 1, 1.9], abs=0.005)
    assert gates["Top"]["uncertainty"]["out_of_range"][0]["trials"] in (158, 159) and "A: outside 0 to 1" in err
    assert gates["Broken"]["uncertainty"] is None
    main(command)
    assert capsys.readouterr().out.count("Latin hypercube, 1,000 trials, seed 0") == 2


def test_a_mean_that_rests_on_a_few_trials_carries_a_caution():
    """The mean's relative error is √((exp σ² - 1)/N): 64% for σ = 3, and 1% for σ = 1."""
    texts = "lognormal_mu_sigma(-9, 3)", "lognormal_mu_sigma(-9, 1)", "normal(0, 1)"
    wide, narrow, centred = (of_parameter(editing(), text) for text in texts)
    assert "few large trials" in wide.cautions[0] and not narrow.cautions and not centred.cautions
