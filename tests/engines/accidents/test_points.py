from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hazid_desktop.engines.accidents import grounds
from hazid_desktop.engines.accidents.checks import accidents_problems
from hazid_desktop.engines.accidents.ladder import Ground, verdicts
from hazid_desktop.engines.accidents.points import data_points, share_out, tallies
from hazid_desktop.engines.accidents.raters import agreement
from hazid_desktop.engines.accidents.sensitivity import medians, variants
from hazid_desktop.exchange.accident_table import add_records
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.tree_results import initiated_results
from hazid_desktop.study.accidents import edits
from hazid_desktop.study.accidents.records import SIZES, Accident, AccidentCase, Size
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.leaks.records import LeakModel, LeakStep


@pytest.fixture(scope="module")
def example():
    return build_example("ammonia-leak-frequency")


def study_of(*records):
    study = new_study()
    add_records(Edit(study), [Accident(**{"substance": "ammonia", "equipment": "flange"} | one) for one in records])
    return study


def test_the_papers_flanges(example):
    (tally,) = tallies(example)
    assert list(tally.counts.values()) == [14, 1, 1, 0, 1, 18]
    assert list(tally.shared.values()) == [30, 2, 2, 0, 1]
    points = data_points(example)
    assert [point.fla for point in points] == [1e-4, 1e-3, 0.01, 1]
    assert [point.frequency for point in points] == pytest.approx([1.05e-4, 7.02e-6, 7.02e-6, 3.51e-6], rel=3e-3)
    assert all(point.stand_in for point in points)


def test_the_papers_cases_with_its_two_slips_mended(example):
    cases = [data_points(example, case) for case in example.all(AccidentCase)]
    assert [[p.count for p in points] for points in cases[:3]] == [[29, 2, 2, 2], [14, 10, 10, 1], [14, 7, 7, 7]]
    printed = [[f"{point.frequency:.1e}" for point in points] for points in cases[3:]]
    assert printed == [
        ["5.3e-04", "3.5e-05", "3.5e-05", "1.8e-05"],
        ["5.3e-05", "3.5e-06", "3.5e-06", "1.8e-06"],
        ["2.1e-04", "1.4e-05", "1.4e-05", "7.0e-06"],
        ["2.2e-05", "1.5e-06", "1.5e-06", "7.3e-07"],
    ]


def test_pooled_with_generic_data_the_medians_are_those_of_jags(example):
    study = example.snapshot()
    Edit(study).delete(study.all(LeakStep)[1])
    base, *_, few, many, _, _ = (medians(one, LeakModel()) for one in variants(study, tallies(study)[0].component))
    assert base.values == pytest.approx([9.37e-5, 4.05e-5, 2.00e-5, 8.95e-6, 4.06e-6], rel=0.05)
    assert few.values[2] > base.values[2] > many.values[2]


def test_the_records_reach_the_event_tree(example):
    (result,) = initiated_results(example)
    assert 24 * 1e-5 < sum(result.totals.values()) < 24 * 1e-2


@given(st.lists(st.integers(0, 50), min_size=6, max_size=6), st.sets(st.sampled_from(SIZES), min_size=1))
def test_sharing_keeps_the_total_and_stays_within_one_of_each_quota(numbers, among):
    counts = dict(zip(Size, numbers, strict=True))
    known, shared = sum(counts[size] for size in among), share_out(counts, among)
    assert (shared is None) == (numbers[5] > 0 and known == 0)
    if shared:
        assert sum(shared.values()) == sum(numbers)
        for size in SIZES:
            quota = Fraction(numbers[5] * counts[size], known or 1) * (size in among)
            assert abs(shared[size] - counts[size] - quota) < 1


@pytest.mark.parametrize(
    ("record", "size", "ground"),
    [
        ({"hole": 5, "bore": 50, "description": "burst", "flow": 9}, Size.MEDIUM, Ground.HOLE),
        ({"hole": 5, "description": "burst", "flow": 1e-5}, Size.RUPTURE, Ground.WORDS),
        ({"description": "did not burst", "flow": 0.3}, Size.MAJOR, Ground.FLOW),
        ({"other": "Extent: 破断"}, Size.RUPTURE, Ground.WORDS),
        ({"other": "Rupture test: passed"}, Size.UNKNOWN, Ground.NOTHING),
        ({"description": "A slight leak, then it burst", "flow": 1}, Size.UNKNOWN, Ground.CONFLICT),
        ({"description": "It possibly burst"}, Size.UNKNOWN, Ground.DOUBT),
        ({"hole": 60, "bore": 50}, Size.UNKNOWN, Ground.HOLE_OVER_BORE),
        ({"first_rating": Size.MINOR, "second_rating": Size.MINOR}, Size.MINOR, Ground.RATERS),
        ({"first_rating": Size.MINOR, "second_rating": Size.MAJOR}, Size.UNKNOWN, Ground.NOTHING),
        ({"description": "burst", "set_size": Size.MINOR}, Size.MINOR, Ground.OVERRIDE),
    ],
)
def test_the_ladder(record, size, ground):
    (verdict,) = verdicts(study_of(record))
    assert (verdict.size, verdict.sizing.ground) == (size, ground)


def test_components_come_from_the_equipment_first_and_conflicts_are_not_guessed():
    texts = [("弁", "near a flange"), ("", "配管のフランジ"), ("", "the valve and its pipe"), ("", "保管中")]
    study = study_of(*({"equipment": equipment, "description": text} for equipment, text in texts))
    assert [grounds.component_name(study, v.component_id) for v in verdicts(study)] == ["valve", "flange", "", ""]
    assert [v.lacks_component for v in verdicts(study)] == [False, False, True, False]
    assert grounds.why_component(study, verdicts(study)[2]) == "Conflict: “valve” (rule 11), “pipe” (rule 9)"


def test_missing_exposure_and_nothing_to_share_among_are_named_and_give_no_points():
    study = study_of({"description": "burst"}, {"description": "leaked"})
    edit = Edit(study)
    edits.update_basis(edit, years=5.0)
    assert "missing: facilities, number per facility" in str(accidents_problems(study)[0])
    edits.update_basis(edit, facilities=2.0)
    edit.update(edits.component_named(study, "flange"), per_facility=4.0)
    assert "No record has a size" in str(accidents_problems(study)[0]) and data_points(study) == []
    edits.update_basis(edit, shared_among=edits.read_sharing("2-5"))
    assert [(point.fla, point.frequency) for point in data_points(study)] == [(1, 2 / 40)]


def test_kappa():
    """Agreement is 0.7 and chance 0.5, so kappa is 0.4."""
    a, b = Size.MINOR, Size.MAJOR
    pairs = [(a, a)] * 20 + [(a, b)] * 5 + [(b, a)] * 10 + [(b, b)] * 15 + [(a, None)]
    assert agreement(study_of(*({"first_rating": x, "second_rating": y} for x, y in pairs))) == (50, 35, 0.4)
