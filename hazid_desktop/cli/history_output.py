"""An accident history's results, as JSON and as tables for people."""

from typing import Any

import numpy as np

from hazid_desktop.cli.output import one_line, print_table
from hazid_desktop.engines.casualties.checks import history_faults
from hazid_desktop.engines.casualties.comparing import Comparison, comparison, finding, sides
from hazid_desktop.engines.casualties.groups import grouping
from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.engines.casualties.statistics import Estimate, ObservedCurve, Sample
from hazid_desktop.study.casualties.records import BY_PERIOD, AccidentHistory
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study

EVERY_N_UP_TO = 10_000


def headline(study: Study, history: AccidentHistory) -> dict[str, Any]:
    """With F at every N, so that its sum is the PLL."""
    whole = history_result(study, history.id).whole
    every = np.union1d(np.arange(1, min(whole.fn.n[-1], EVERY_N_UP_TO) + 1), whole.fn.n)
    return _sample(whole) | {"fn": _points(whole.fn_at(every))}


def documents(study: Study) -> list[dict[str, Any]]:
    return [_document(study, history) for history in study.all(AccidentHistory)]


def _document(study: Study, history: AccidentHistory) -> dict[str, Any]:
    result, groups = history_result(study, history.id), grouping(study, history.id)
    pair = comparison(study, history.id)
    return {
        "name": history.label,
        **_sample(result.whole),
        "rests_on_stand_ins": result.stand_in or groups.stand_in,
        "faults": list(map(str, history_faults(study, history))),
        "grouped_by": "period" if history.group_by == BY_PERIOD else history.group_by or None,
        "exposure_split": str(groups.split) if history.group_by else None,
        "groups": [{"name": sample.name} | _sample(sample) for sample in groups.samples],
        "comparison": pair and _tests(pair),
    }


def show(study: Study, history: AccidentHistory) -> None:
    def number(value: float) -> str:
        return format_number(value, study.only(StudyInfo).digits)

    def limits(estimate: Estimate) -> str:
        low, high = number(estimate.lower), number(estimate.upper)
        return "-" if np.isnan(estimate.upper) else tr("{low} to {high}", low=low, high=high)

    every = sides(study, history)
    print(
        one_line(tr("Accident history “{name}”. Rates are per unit of exposure, with 95% limits.", name=history.label))
    )
    if any(side.stand_in for side in every):
        print(tr("Rests on stand-ins."))
    titles = [tr("Group"), tr("Exposure"), tr("Accidents"), tr("Deaths"), tr("Frequency"), tr("Limits"), tr("PLL")]
    titles += [tr("By χ²"), tr("By bootstrap")] + [tr("Individual")] * any(side.sample.persons > 0 for side in every)
    rows = [
        [
            *(s.name or tr("All"), format_number(s.exposure, 6), f"{s.accidents:,}", f"{s.deaths:,}"),
            *(number(s.frequency.mean), limits(s.frequency), number(s.pll.mean), limits(s.pll), limits(s.bootstrap)),
            number(s.individual_risk.mean),
        ][: len(titles)]
        for _, s, _ in every
    ]
    print()
    print_table(titles, rows, range(1, len(titles)))
    print()
    points = zip(*every[0].sample.fn, strict=True)
    rows = [[f"{n:,}", f"{count:,}", *map(number, figures)] for n, count, *figures in points]
    print_table([tr("N or more deaths"), tr("Accidents"), tr("Frequency"), tr("Lower"), tr("Upper")], rows, range(5))
    if pair := comparison(study, history.id):
        names = tr("Welch's test of A, “{a}”, against B, “{b}”.", a=pair.first.label, b=pair.second.label)
        print("", one_line(f"{names} {pair.summary}"), sep="\n", end="\n\n")
        if rows := [[f"{r.n:,}", *map(number, (*r.frequencies, r.t, r.p)), finding(r)] for r in pair.rows]:
            print_table([tr("N"), tr("F of A"), tr("F of B"), tr("t"), tr("p"), tr("At the 5% level")], rows, range(5))


def _sample(sample: Sample) -> dict[str, Any]:
    return {
        "exposure": sample.exposure,
        "accidents": sample.accidents,
        "fatalities": sample.deaths,
        "frequency": sample.frequency._asdict(),
        "pll": sample.pll._asdict(),
        "pll_bootstrap": sample.bootstrap._asdict(),
        "persons": sample.persons,
        "individual_risk": sample.individual_risk._asdict(),
        "fn": _points(sample.fn),
    }


def _points(fn: ObservedCurve) -> list[dict[str, Any]]:
    return [dict(zip(fn._fields, row, strict=True)) for row in zip(*(values.tolist() for values in fn), strict=True)]


def _tests(pair: Comparison) -> dict[str, Any]:
    tests = [{"n": row.n, "t": row.t, "degrees_of_freedom": row.freedom, "p": row.p} for row in pair.rows]
    return {"a": pair.first.label, "b": pair.second.label, "summary": pair.summary, "tests": tests}
