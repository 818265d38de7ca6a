import json
import math
import random
from collections import Counter
from itertools import pairwise

import pytest

from hazid_desktop.engines.scenarios import cloud, ranking
from hazid_desktop.engines.scenarios.browse import browse, evaluate
from hazid_desktop.engines.scenarios.model import Phase, combination
from hazid_desktop.engines.scenarios.results import count
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.scenarios.records import Group
from tests.engines.scenarios.tables import SAMPLE, add_unit, begun, brute_force, exclude, measure, sample
from tests.study.building import editing


def codes(study, cell):
    return tuple(risk_matrix(study).levels[level_id].code for level_id in cell)


def ids(words):
    return tuple(word.id for word in words)


def random_model(chance):
    values = chance.choice([[0.1, 1, 10], [0, 0.01, 0.2, 0.5, 1, 2, 5, 10, 100], [0.037, 0.3, 1.1, 2.11, 7, 33, 419]])
    edit, units = begun(), []
    for _ in range(chance.randint(1, 5)):
        words = [chance.choices(values, k=2) for _ in range(chance.randint(1, 4))]
        units.append(add_unit(edit, words, is_controllable=chance.random() < 0.5))
    for _ in range(chance.choice([0, 1, 2, 6]) if len(units) > 1 else 0):
        exclude(edit, *map(chance.choice, chance.sample(units, 2)))
    add_unit(edit, [chance.choices(values, k=2) for _ in range(chance.randint(0, 3))], group=Group.NON_ROUTINE)
    return combination(edit.study)


def test_the_sample_table():
    study, expected = sample(), json.loads(SAMPLE.with_suffix(".expected.json").read_text())
    counts = count(combination(study))
    assert (counts.routine_count, counts.non_routine_count, counts.ruled_out_count) == (124_416, 41, 0)
    for phase in Phase:
        found = {codes(study, cell): n for cell, n in counts.of(phase).cells.items()}
        assert found == {(x, y): n for y, row in expected[phase].items() for x, n in row.items()}


def test_the_papers_table_3_is_32_per_cent_unacceptable():
    printed = [[2230, 686, 763, 0], [12591, 4140, 3720, 30], [26733, 9190, 6750, 62], [24985, 8780, 5472, 39]]
    printed.append([11773, 4288, 2171, 11])
    edit = begun("1e-9", "10")
    words = add_unit(edit, [(100**x, 10**y) for y in range(5) for x in range(4)])
    matrix, before = risk_matrix(edit.study), count(combination(edit.study)).before
    worst = [cell for cell, risk in matrix.cells.items() if risk.rank == matrix.ranks[-1]]
    numbers = [n for row in printed for n in row]
    assert sum(n * before.holding(word, worst) for word, n in zip(words, numbers, strict=True)) == 39_376


@pytest.mark.parametrize("seed", range(60))
def test_random_tables_match_brute_force(seed, monkeypatch):
    if seed % 2:
        monkeypatch.setattr(ranking, "_FIRST_BATCH", 4)
        monkeypatch.setattr(ranking, "_BATCH", 16)
    chance = random.Random(seed)
    model = random_model(chance)
    counts, becomes = count(model), brute_force(model)
    becomes_alone = {(word,): (word,) for word in model.non_routine}
    assert counts.ruled_out_count == math.prod(len(unit.words) for unit in model.units) - len(becomes)
    chosen = Counter(word.id for words in becomes.values() for word in words)
    controllable = [unit for unit in model.units if unit.is_controllable]
    assert counts.chosen == {u.id: {w.id: chosen[w.id] for w in u.words if chosen[w.id]} for u in controllable}
    after = {ids(before): ids(best) for before, best in (becomes | becomes_alone).items()}
    for phase, scenarios in zip(Phase, (list(becomes), list(becomes.values()), list(becomes_alone)), strict=True):
        tally, times = counts.of(phase), Counter(map(ids, scenarios))
        measured = {ids(words): measure(model, words) for words in set(scenarios)}
        assert +Counter(tally.cells) == Counter(measured[key][2] for key in times.elements())
        for word, cells in tally.by_guideword.items():
            assert +Counter(cells) == Counter(measured[key][2] for key in times.elements() if word in key)
        shown = Counter(measured[key][:2] for key in times.elements() if all(measured[key][:2]))
        assert [point[2] for point in tally.cloud.points] == [shown[point] for point in sorted(shown)]
        assert tally.cloud.at_zero == len(scenarios) - shown.total()

        groups = [model.non_routine] if phase is Phase.NON_ROUTINE else [unit.words for unit in model.units]
        holding = {word.id for words in groups for word in words if chance.random() < 0.25}
        for cells, held in ((None, set()), (chance.sample(model.cells, 8), set()), (model.cells[1:], holding)):
            wanted = [own for words in groups if (own := held & set(ids(words)))]
            matching = {
                key: n
                for key, n in times.items()
                if measured[key][2] in (cells or model.cells) and all(own & set(key) for own in wanted)
            }
            listing = browse(model, phase, cells, held)
            rows = list(listing)
            assert (listing.row_count, listing.scenario_count) == (len(rows), sum(matching.values()))
            assert sorted((row.before.guideword_ids, row.stands_for) for row in rows) == sorted(matching.items())
            truths = [measured[row.before.guideword_ids] for row in rows]
            assert all(a[0] * a[1] >= b[0] * b[1] for a, b in pairwise(truths))
            assert [row.before.cell for row in rows] == [truth[2] for truth in truths]
            assert all(row.after.guideword_ids == after[row.before.guideword_ids] for row in rows)
            assert listing.page(3, 5) + listing.page(0, 2) == rows[3:8] + rows[:2]
        for words in scenarios[:3]:
            row = evaluate(model, reversed(ids(words)))
            frequency, severity, cell = measured[ids(words)]
            assert row.before[1:3] == pytest.approx((float(frequency), float(severity)), rel=1e-13, abs=0)
            assert (row.before.cell, row.after.guideword_ids) == (cell, after[ids(words)])


@pytest.mark.parametrize(("factor", "code"), [("1", "B"), ("1 + 9e-10", "B"), ("1 + 1.1e-9", "C")])
def test_a_product_within_rounding_of_a_bound_lies_on_it(factor, code):
    edit = begun()
    for frequency in ("1/3", "3", factor):
        add_unit(edit, [(frequency, 1)])
    assert [codes(edit.study, c) for c, n in count(combination(edit.study)).before.cells.items() if n] == [(code, "I")]


def test_a_tie_within_rounding_goes_to_the_least_severity():
    edit = begun()
    words = add_unit(edit, [("1/3", 3), ("1 + 1e-10", 1), (1, 1), (4, 0.5)], is_controllable=True)
    assert list(count(combination(edit.study)).chosen.values()) == [{words[1]: 4}]


def test_extreme_factors_do_not_overflow():
    edit = begun()
    words = [add_unit(edit, [(factor, factor)])[0] for factor in (1e300, 1e300, 1e-300, 1e-300)]
    outcome = evaluate(combination(edit.study), words).before
    assert (outcome.frequency, outcome.severity) == pytest.approx((1e-7, 10), rel=1e-12)
    assert codes(edit.study, outcome.cell) == ("B", "I")


def test_ten_billion_scenarios_follow_the_binomial_law():
    edit = begun("1e-9", "1")
    for _ in range(10):
        add_unit(edit, [(10, 1)] * 3 + [(1, 1)] * 7)
    model = combination(edit.study)
    cell = next(cell for cell in model.cells if codes(edit.study, cell) == ("C", "I"))
    expected = sum(math.comb(10, k) * 3**k * 7 ** (10 - k) for k in (3, 4))
    assert count(model).before.cells[cell] == expected
    listing = browse(model, Phase.BEFORE, [cell])
    assert listing.row_count == expected
    assert [row.before.frequency for row in listing.page(0, 3)] == pytest.approx([1e-5] * 3)


def test_a_listing_is_cancelled_while_it_is_counted_and_while_it_is_read():
    model, shares = combination(sample()), []
    listing = browse(model, Phase.BEFORE, model.cells[1:], progress=shares.append)
    counting = len(shares)
    listing.page(0, 1)
    assert len(shares) > counting >= len(model.cells)
    assert shares == sorted(shares)
    assert 0.5 < shares[-1] < 1

    def cancel(share):
        if share > 0.5:
            raise InterruptedError

    listing = browse(model, Phase.BEFORE, model.cells[1:], progress=cancel)
    with pytest.raises(InterruptedError):
        listing.page(0, 1)


def test_a_binned_cloud_says_so_and_loses_nothing(monkeypatch):
    model = combination(sample())
    monkeypatch.setattr(cloud, "_MOST_POINTS", 10)
    binned = count(model).before.cloud
    assert sum(point[2] for point in binned.points) == 124_416
    highest = math.log10(model.frequency * math.prod(max(w.frequency for w in unit.words) for unit in model.units))
    assert max(point[0] for point in binned.points) == pytest.approx(highest, abs=binned.bin_size[0])


@pytest.mark.parametrize(("size", "tied", "message"), [(13, False, "twelve units"), (8, True, "tie 8 units")])
def test_past_the_limits_it_says_what_would_fit(size, tied, message):
    edit = begun()
    units = [add_unit(edit, [(1, 1)] * 10) for _ in range(size)]
    for first, second in pairwise(units if tied else []):
        exclude(edit, first[0], second[0])
    with pytest.raises(InputError, match=message):
        count(combination(edit.study))


@pytest.mark.parametrize("matrix", ["hydrogen-transport", "imo-fsa", "plain-5x5"])
def test_a_study_without_units_has_no_scenarios(matrix):
    model = combination(editing(matrix).study)
    assert count(model).routine_count == browse(model, Phase.BEFORE).row_count == 0


def test_a_scenario_says_why_it_is_no_longer_one():
    edit = begun()
    (a, b), (c,) = add_unit(edit, [(1, 1), (2, 2)]), add_unit(edit, [(1, 1)])
    (alone,) = add_unit(edit, [(1, 1)], group=Group.NON_ROUTINE)
    exclude(edit, a, c)
    cases = ([a, c], "cannot occur"), ([b, None], "deleted"), ([a, b], "each unit"), ([b, alone], "stands alone")
    for words, message in cases:
        with pytest.raises(InputError, match=message):
            evaluate(combination(edit.study), words)
