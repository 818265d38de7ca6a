"""What `hazid scenarios` prints."""

from collections.abc import Sequence

from hazid_desktop.cli.output import one_line, print_table
from hazid_desktop.engines.scenarios.browse import Outcome, Row
from hazid_desktop.engines.scenarios.model import Phase
from hazid_desktop.engines.scenarios.results import Counts
from hazid_desktop.exchange.scenario_results import drivers, measures, rank_counts, rank_name, worst_rank
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.scenarios.records import Unit, UnitGuideword
from hazid_desktop.study.study import Study

_DRIVERS = 10


def print_counts(study: Study, counts: Counts) -> None:
    matrix, phases = risk_matrix(study), [phase for phase in Phase if counts.of(phase).total]
    totals = {"routine": counts.routine_count, "alone": counts.non_routine_count, "out": counts.ruled_out_count}
    print(tr("Routine scenarios: {routine:,}. Ruled out: {out:,}. Non-routine: {alone:,}.", **totals))
    for phase in phases:
        cells, titles = counts.of(phase).cells, [tr("Severity"), *(level.code for level in matrix.likelihoods)]
        rows = [
            [down.code, *(f"{cells[across.id, down.id]:,}" for across in matrix.likelihoods)]
            for down in reversed(matrix.severities)
        ]
        _print_titled(phase.label, titles, rows, range(1, len(titles)))
    ranked = [rank_counts(matrix, counts.of(phase)) for phase in phases]
    rows = [
        [rank_name(rank), *(f"{each[rank]:,} ({_percent(each[rank] / sum(each.values()))})" for each in ranked)]
        for rank in rank_counts(matrix, counts.before)
    ]
    _print_titled(tr("By rank"), [tr("Rank"), *(phase.label for phase in phases)], rows, range(1, 4))
    if rows := [[unit.name, f"{number:,}", word.name] for unit, word, number in measures(study, counts)]:
        _print_titled(
            tr("Measures"), [tr_as("of guidewords", "Unit"), tr("Scenarios"), tr("Chosen guideword")], rows, {1}
        )
    worst, found = rank_name(worst_rank(matrix)), [driver for driver in drivers(study, counts) if driver.worst]
    if rows := [[_percent(d.share), f"{d.worst:,}", d.unit.name, d.guideword.name] for d in found[:_DRIVERS]]:
        title = tr("Guidewords with the greatest share of their scenarios in {rank}, before measures", rank=worst)
        _print_titled(title, [tr("Share"), worst, tr_as("of guidewords", "Unit"), tr("Guideword")], rows, {0, 1})


def print_listed(study: Study, phase: Phase, rows: Sequence[Row]) -> None:
    matrix, digits, lines = risk_matrix(study), study.only(StudyInfo).digits, []
    for row in rows:
        risk = matrix.cells[row.before.cell]
        lines.append(
            [
                format_number(row.before.frequency, digits),
                format_number(row.before.severity, digits),
                f"{row.stands_for:,}",
                f"{risk.likelihood.code} × {risk.severity.code}",
                risk.label,
                " · ".join(_guidewords(study, row.before).values()),
            ]
        )
    titles = tr("Frequency"), tr("Severity"), tr("Scenarios"), tr("L × S"), tr("Rank"), tr("Guidewords")
    _print_titled(tr("Worst scenarios: {phase}", phase=phase.label), titles, lines, {0, 1, 2})


def listed_document(study: Study, rows: Sequence[Row]) -> list[dict[str, object]]:
    def outcome(outcome: Outcome) -> dict[str, object]:
        risk = risk_matrix(study).cells[outcome.cell]
        return {
            "guidewords": _guidewords(study, outcome),
            "frequency": outcome.frequency,
            "severity": outcome.severity,
            "likelihood_class": risk.likelihood.code,
            "severity_class": risk.severity.code,
            "rank": risk.rank.name if risk.rank else None,
        }

    return [outcome(row.before) | {"stands_for": row.stands_for, "after": outcome(row.after)} for row in rows]


def _guidewords(study: Study, outcome: Outcome) -> dict[str, str]:
    words = (study.get(UnitGuideword, key) for key in outcome.guideword_ids)
    return {study.get(Unit, word.unit_id).name: word.name for word in words}


def _percent(share: float) -> str:
    """Only none is 0.0%, and only all is 100.0%."""
    return "<0.1%" if 0 < share < 0.001 else ">99.9%" if 0.999 < share < 1 else f"{share:.1%}"


def _print_titled(title: str, titles: Sequence[str], rows: Sequence[Sequence[str]], right: range | set[int]) -> None:
    print(f"\n{one_line(title)}")
    print_table(titles, rows, right)
