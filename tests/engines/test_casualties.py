import math
import random
from datetime import date, timedelta

import numpy as np
import pytest
from scipy import stats

from hazid_desktop.engines.casualties.checks import casualties_problems
from hazid_desktop.engines.casualties.comparing import comparison
from hazid_desktop.engines.casualties.groups import grouping
from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.engines.casualties.reading import persons_on_board
from hazid_desktop.engines.casualties.statistics import Sample, bootstrap_limits, welch
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples.casualties import add_casualties
from hazid_desktop.exchange.workbook.casualties import tables
from hazid_desktop.study.casualties import edits, rows
from hazid_desktop.study.casualties.records import BY_PERIOD, AccidentBlock, AccidentHistory, FleetList
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.integrity import first_fault

# Yuzui (2017), tables 3.5 and 3.7: by exposure, the deaths and PLL with its limits. Its 1.64e-2 for 194 is a misprint.
PUBLISHED = {
    10_291: "13 1.26e-3 6.73e-4 2.16e-3, 3 2.92e-4 6.01e-5 8.52e-4, 61 5.93e-3 4.53e-3 7.61e-3, 0 0 0 3.58e-4,"
    "15 1.46e-3 8.16e-4 2.40e-3, 100 9.72e-3 7.91e-3 1.18e-2, 2 1.94e-4 2.35e-5 7.02e-4, 194 1.89e-2 1.63e-2 2.17e-2",
    4_019: "4 9.95e-4 2.71e-4 2.55e-3, 0 0 0 9.18e-4, 32 7.96e-3 5.45e-3 1.12e-2, 2 4.98e-4 6.03e-5 1.80e-3,"
    "40 9.95e-3 7.11e-3 1.36e-2",
    36_543: "175 4.79e-3 4.11e-3 5.55e-3, 1 2.74e-5 6.93e-7 1.52e-4, 1381 3.78e-2 3.58e-2 3.98e-2, 0 0 0 1.01e-4,"
    "1692 4.63e-2 4.41e-2 4.86e-2, 2206 6.04e-2 5.79e-2 6.29e-2, 16 4.38e-4 2.50e-4 7.11e-4,"
    "2 5.47e-5 6.63e-6 1.98e-4, 5473 1.50e-1 1.46e-1 1.54e-1",
    10_554: "0 0 0 3.50e-4, 1 9.48e-5 2.40e-6 5.28e-4, 44 4.17e-3 3.03e-3 5.60e-3, 3 2.84e-4 5.86e-5 8.31e-4,"
    "48 4.55e-3 3.35e-3 6.03e-3",
}
SHIPS = [[1980, "", 100, "Ferry"], ["2005-01", "", 400, "Cruise"], ["2008-01", "2009-01", 10, "Yacht"]]
ACCIDENTS = [
    [2, 2001, "ferry", "Fire", "Red"],
    [6, "2007-03-01", "Cruise", "Fire", "Red"],
    [0, 2009, "Ferry", "", "Blue"],
]


def sample(deaths, exposure):
    return Sample("", np.array(deaths, dtype=np.int64), exposure)


def built(ships=SHIPS, **given):
    edit = Edit(new_study())
    columns = ["Ship type", "Accident kind", "Flag"]
    history = {"name": "H", "fleet": "F", "start": "2000", "end": "2009", "columns": columns, "rows": ACCIDENTS} | given
    history = {key: value for key, value in history.items() if value is not None}
    add_casualties(
        edit, {"fleet_list": [{"name": "F", "columns": ["ship type"], "rows": ships}], "accident_history": [history]}
    )
    return edit, edit.study.only(AccidentHistory)


def groups(edit, history):
    return {one.name: (one.deaths, one.exposure) for one in grouping(edit.study, history.id).samples}


@pytest.mark.parametrize("exposure", PUBLISHED)
def test_the_published_tables(exposure):
    for line in PUBLISHED[exposure].split(","):
        deaths, *figures = map(float, line.split())
        assert [float(f"{value:.2e}") for value in sample([deaths], exposure).pll] == figures


def test_the_reference_values_to_four_digits():
    for deaths, exposure, *figures in [
        (40, 4019, 9.953e-3, 7.110e-3, 1.355e-2),
        (0, 4019, 0, 0, 9.179e-4),
        (194, 10_291, 1.885e-2, 1.629e-2, 2.170e-2),
        (5473, 36_543, 1.498e-1, 1.458e-1, 1.538e-1),
    ]:
        assert [float(f"{value:.3e}") for value in sample([deaths], exposure).pll] == figures


@pytest.mark.parametrize("seed", range(10))
def test_pll_is_the_sum_of_f_and_each_f_is_a_count_with_chi_square_limits(seed):
    rng = np.random.default_rng(seed)
    deaths, exposure = rng.geometric(0.1, 5 * seed) - 1, rng.uniform(10, 1e4)
    one = sample(deaths, exposure)
    assert sum(one.fn.curve.at(n) for n in range(1, 200)) == pytest.approx(one.pll.mean)
    for n, frequency, lower, upper in one.fn.curve.points:
        count = sum(deaths >= n)
        limits = np.nan_to_num(stats.chi2.ppf([0.025, 0.975], [2 * count, 2 * count + 2])) / 2 / exposure
        assert (frequency, lower, upper) == pytest.approx((count / exposure, *limits))


@pytest.mark.parametrize("deaths", [[32, 4, 2, 1, 1, 0], [1] * 400, [900_000, 70_001, 3] * 9 + [1] * 20])
def test_the_bootstrap_agrees_with_resampling(deaths):
    sizes, counts = np.unique(deaths, return_counts=True)
    totals = np.random.default_rng(1).poisson(counts, (400_000, len(sizes))) @ sizes
    expected = np.quantile(totals, [0.025, 0.975], method="inverted_cdf")
    assert bootstrap_limits(np.array(deaths)) == pytest.approx(expected, rel=0.01)


def test_welch_agrees_with_scipy():
    a, b = sample([1] * 9 + [4, 4, 30], 40), sample([0, 2, 2, 4], 75)
    found = welch(a, b)
    assert [row.n for row in found] == [1, 2, 4, 30]
    for row in found:
        fa, fb = (sum(one.fatalities >= row.n) / one.exposure for one in (a, b))
        expected = stats.ttest_ind_from_stats(fa, math.sqrt(fa), 40, fb, math.sqrt(fb), 75, equal_var=False)
        assert (row.t, row.p) == pytest.approx(tuple(expected))


@pytest.mark.parametrize("seed", range(5))
def test_exposure_is_the_sum_of_each_years_mean_monthly_fleet(seed):
    rng, ships = random.Random(seed), []
    for _ in range(40):
        start = date(1985, 1, 1) + timedelta(rng.randrange(11_000))
        ships.append((start, start + timedelta(rng.randrange(9000)) if rng.random() < 0.6 else None))
    month_ends = [[date(y + m // 12, m % 12 + 1, 1) - timedelta(1) for m in range(1, 13)] for y in range(2000, 2010)]
    yearly = [sum(a <= day < (b or date.max) for a, b in ships for day in year) / 12 for year in month_ends]
    edit, history = built([[a, b or "", "", ""] for a, b in ships], group_by=BY_PERIOD, period_years="1")
    assert history_result(edit.study, history.id).whole.exposure == pytest.approx(sum(yearly))
    assert [years for _, years in groups(edit, history).values()] == pytest.approx(yearly)


def test_a_fleets_column_and_a_period_split_the_exposure_and_an_accidents_kind_does_not():
    assert groups(*built(group_by="Ship type")) == {"Cruise": (6, 5), "ferry": (2, 10), "Yacht": (0, 1)}
    assert groups(*built(group_by="Accident kind")) == {"(blank)": (0, 16), "Fire": (8, 16)}
    by_period = groups(*built(group_by=BY_PERIOD, period_years="4"))
    assert by_period == {"2000–2003": (2, 4), "2004–2007": (6, 7), "2008–2009": (0, 5)}


def test_any_other_column_is_asked_about():
    edit, history = built(group_by="Flag")
    (problem,) = casualties_problems(edit.study)
    assert "Does “Flag” divide" in problem.message and math.isnan(groups(edit, history)["Red"][1])
    for name, exposure in (("red", "12"), ("Blue", "4")):
        edits.set_group_exposure(edit, history, name, exposure)
    edits.rename_column(edit, history, "Flag", "Register")
    assert groups(edit, history) == {"Blue": (0, 4), "Red": (8, 12)} and not casualties_problems(edit.study)
    assert comparison(edit.study, history.id).rows[0].counts == (0, 2)
    edits.set_group_exposure(edit, history, "Blue", "40")
    assert "add up to 52" in casualties_problems(edit.study)[0].message


def test_individual_risk_is_deaths_over_person_years():
    edit, history = built()
    assert history_result(edit.study, history.id).whole.individual_risk.mean == pytest.approx(8 / (1000 + 2000 + 10))
    fleet = edit.study.only(FleetList)
    assert persons_on_board(edit.study, fleet.id).tolist() == [100, 400, 10]
    rows.set_cell(edit, fleet, 1, 2, "")
    assert math.isnan(history_result(edit.study, history.id).whole.individual_risk.mean)
    with pytest.raises(InputError, match="row 2, Persons"):
        persons_on_board(edit.study, fleet.id)


@pytest.mark.parametrize(
    ("given", "named"),
    [
        ({"rows": [[1, "", "", "", ""], ["", "", "", "", ""]]}, "Row 2, Fatalities: The cell is blank"),
        ({"rows": [[-1, "", "", "", ""]]}, "Row 1, Fatalities: -1 is below 0"),
        ({"rows": [[2.5, "", "", "", ""]]}, "Row 1, Fatalities: 2.5 is not a whole"),
        ({"end": "2008"}, "Row 3, Date: The accident is outside"),
        ({"ships": [[2001, 1999, "", ""]]}, "row 1, Scrapped: The ship is scrapped in 1999, before"),
        ({"ships": [[2015, "", "", ""]]}, "Exposure: It is zero"),
        ({"fleet": None, "exposure": "0"}, "Exposure: It is 0"),
        ({"start": ""}, "Start of the period"),
        ({"start": "2012"}, "End of the period: It is before"),
    ],
)
def test_a_fault_is_named_and_withholds_the_results(given, named):
    edit, history = built(**given)
    result = history_result(edit.study, history.id)
    assert named in str(result.faults[0]) and math.isnan(result.whole.pll.mean)
    assert named in next(tables(edit.study, lambda share: None)).rows[0][-1][0]


def test_the_workbook_has_results_and_rows_with_stand_ins_marked():
    edit, _ = built(group_by="Ship type", stand_in=True)
    found = {table.name: [[value for value, _ in row] for row in table.rows] for table in tables(edit.study, float)}
    assert found["Risk from history"][1][:6] == ["H", "Cruise", 5, 1, 6, 0.2]
    assert found["F-N from history"][2][2:5] == [6, 1, 1 / 16] and len(found["Fleet lists"]) == 3
    assert all("tand-in" in row[-1] for name in found.keys() - {"Fleet lists"} for row in found[name])


def test_rows_in_blocks_behave_as_one_list(monkeypatch):
    monkeypatch.setattr(rows, "BLOCK_ROWS", 3)
    (edit, history), rng, plain = built(rows=[], columns=[]), random.Random(2), []
    for step in range(200):
        rows.append_rows(edit, history, more := [(str(step), str(n)) for n in range(rng.randint(1, 7))])
        plain += more
        at = rng.randrange(len(plain))
        rows.set_cell(edit, history, rows.add_row(edit, history, at), 1, "new")
        plain.insert(at + 1, ("", "new"))
        start = rng.randrange(len(plain))
        rows.delete_rows(edit, history, range(start, stop := start + rng.randint(1, 8)))
        del plain[start:stop]
        assert rows.rows_of(edit.study, history) == plain


@pytest.mark.parametrize("text", ["", "{}", '[["1"]]', "[[1,2,3,4,5]]"])
def test_a_damaged_block_is_found(text):
    edit, _ = built()
    edit.update(edit.study.only(AccidentBlock), rows=text)
    assert "history_accidents" in first_fault(edit.study)
