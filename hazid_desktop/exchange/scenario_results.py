"""Counts of scenarios by rank, measure and guideword, for the command line and the workbook."""

from typing import Any, NamedTuple

from hazid_desktop.engines.scenarios.model import Cell, Phase
from hazid_desktop.engines.scenarios.results import Counts, Tally
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import RiskMatrix, risk_matrix
from hazid_desktop.study.risk.records import Rank
from hazid_desktop.study.scenarios.records import Group, Unit, UnitGuideword
from hazid_desktop.study.study import Study


class Measure(NamedTuple):
    unit: Unit
    guideword: UnitGuideword
    scenarios: int
    """In which it was chosen. Only an impossible pair makes a unit choose more than one."""


class Driver(NamedTuple):
    unit: Unit
    guideword: UnitGuideword
    scenarios: int
    """That hold the guideword before measures."""
    worst: int
    """Those of them in the worst rank."""
    worst_after: int
    """Scenarios of the worst rank that hold it after measures."""

    @property
    def share(self) -> float:
        return self.worst / self.scenarios if self.scenarios else 0.0


def rank_name(rank: Rank | None) -> str:
    return rank.name if rank else tr("No rank")


def cells_by_rank(matrix: RiskMatrix) -> dict[Rank | None, list[Cell]]:
    """The worst rank first. Cells that have no rank come before all, so that they never pass for low."""
    found: dict[Rank | None, list[Cell]] = {None: [], **{rank: [] for rank in reversed(matrix.ranks)}}
    for risk in matrix.cells.values():
        found[risk.rank].append((risk.likelihood.id, risk.severity.id))
    return {rank: cells for rank, cells in found.items() if cells or rank}


def rank_counts(matrix: RiskMatrix, tally: Tally) -> dict[Rank | None, int]:
    return {rank: sum(tally.cells[cell] for cell in cells) for rank, cells in cells_by_rank(matrix).items()}


def worst_rank(matrix: RiskMatrix) -> Rank | None:
    return matrix.ranks[-1] if matrix.ranks else None


def measures(study: Study, counts: Counts) -> list[Measure]:
    return [
        Measure(unit, study.get(UnitGuideword, key), number)
        for unit in study.all(Unit)
        for key, number in counts.chosen.get(unit.id, {}).items()
    ]


def drivers(study: Study, counts: Counts) -> list[Driver]:
    """Routine guidewords, by the share of their scenarios that is in the worst rank, the greatest first."""
    matrix, before, after = risk_matrix(study), counts.before, counts.after
    cells = cells_by_rank(matrix)[worst_rank(matrix)]
    found = [
        Driver(unit, word, before.holding(word.id), before.holding(word.id, cells), after.holding(word.id, cells))
        for unit in study.all(Unit)
        if unit.group is not Group.NON_ROUTINE
        for word in study.children(unit, UnitGuideword)
    ]
    return sorted(found, key=lambda driver: -driver.share)


def counts_document(study: Study, counts: Counts) -> dict[str, Any]:
    matrix = risk_matrix(study)
    tables = {
        phase.value: {
            down.code: {across.code: counts.of(phase).cells[across.id, down.id] for across in matrix.likelihoods}
            for down in matrix.severities
        }
        for phase in Phase
    }
    return {
        "routine_count": counts.routine_count,
        "non_routine_count": counts.non_routine_count,
        "ruled_out_count": counts.ruled_out_count,
        **tables,
        "ranks": {
            phase.value: {rank_name(rank): number for rank, number in rank_counts(matrix, counts.of(phase)).items()}
            for phase in Phase
        },
        "measures": [
            {"unit": unit.name, "guideword": word.name, "scenarios": number}
            for unit, word, number in measures(study, counts)
        ],
        "drivers": [
            {
                "unit": driver.unit.name,
                "guideword": driver.guideword.name,
                "scenarios": driver.scenarios,
                "in_worst_rank": driver.worst,
                "share": driver.share,
                "in_worst_rank_after": driver.worst_after,
            }
            for driver in drivers(study, counts)
        ],
    }
