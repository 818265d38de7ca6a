"""The counts as tables, and as a plot over the matrix."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from hazid_desktop.engines.scenarios.links import cell_text
from hazid_desktop.engines.scenarios.model import Cell, Phase, combination
from hazid_desktop.engines.scenarios.results import Counts
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.scenarios.edits import full_name, routine_guidewords
from hazid_desktop.study.scenarios.records import Unit, UnitGuideword
from hazid_desktop.study.study import Study
from hazid_desktop.ui.scenarios.summary import cell_of, cells_of, count_in, percent
from hazid_desktop.ui.widgets.calculation import Calculation
from hazid_desktop.ui.widgets.chart import Chart, Points, Region, Scale, Series
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec

Place = tuple[str, str | None, tuple[Cell, ...]]
"""A rank or a cell: its name, its colour and its cells."""


def places(study: Study) -> list[Place]:
    """The ranks and then the cells, each worst first."""
    matrix = risk_matrix(study)
    risks = sorted(matrix.cells.values(), key=lambda risk: risk.order, reverse=True)
    ranks: list[Place] = [
        (tr("{rank}, all cells", rank=rank.name), rank.colour, cells_of(matrix, rank)) for rank in matrix.ranks[::-1]
    ]
    return ranks + [(cell_text(r), r.rank.colour if r.rank else None, (cell_of(r),)) for r in risks]


def worst_cells(study: Study) -> tuple[Cell, ...]:
    matrix = risk_matrix(study)
    return cells_of(matrix, matrix.ranks[-1]) if matrix.ranks else ()


def count_table(study: Study, counts: Calculation[Counts], browse: Callable[[Place], None]) -> TableSpec[Place]:
    def columns(phase: Phase) -> tuple[TableColumn[Place], ...]:
        def n(place: Place) -> int:
            return count_in(counts.value, phase, place[2])

        def share(place: Place) -> str:
            return percent(n(place), counts.value.of(phase).total if counts.value else 0)

        return (
            TableColumn(phase.label, 150, lambda p: str(n(p)), shown=lambda p: f"{n(p):,}", is_number=True),
            TableColumn(tr("Share"), 90, share, is_number=True),
        )

    return TableSpec(
        tr("count"),
        lambda: places(study) if counts.value else [],
        lambda: [
            TableColumn(tr("Rank, or likelihood × severity"), 240, lambda p: p[0], colour=lambda p: p[1]),
            *(column for phase in Phase for column in columns(phase)),
        ],
        key=lambda place: place[0],
        open=browse,
    )


def driver_table(
    study: Study, counts: Calculation[Counts], browse: Callable[[UnitGuideword], None]
) -> TableSpec[UnitGuideword]:
    def held(word: UnitGuideword, phase: Phase = Phase.BEFORE) -> tuple[int, int]:
        tally = counts.value.of(phase) if counts.value else None
        return (tally.holding(word.id, worst_cells(study)), tally.holding(word.id)) if tally else (0, 0)

    def rows() -> list[UnitGuideword]:
        words = routine_guidewords(study) if counts.value else []
        return sorted(words, key=lambda word: -held(word)[0] / (held(word)[1] or 1))

    def columns() -> list[TableColumn[UnitGuideword]]:
        rank = "".join(rank.name for rank in risk_matrix(study).ranks[-1:])
        return [
            TableColumn(tr("Guideword"), 240, lambda word: full_name(study, word)),
            TableColumn(tr("Share in {rank}", rank=rank), 90, lambda word: percent(*held(word)), is_number=True),
            TableColumn(tr("Number before"), 90, lambda w: f"{held(w)[0]:,}", is_number=True),
            TableColumn(tr("After"), 80, lambda w: f"{held(w, Phase.AFTER)[0]:,}", is_number=True),
        ]

    return TableSpec(tr("driver"), rows, columns, open=browse)


def measure_table(study: Study, counts: Calculation[Counts]) -> TableSpec[tuple[Unit, UnitGuideword, int]]:
    def rows() -> list[tuple[Unit, UnitGuideword, int]]:
        chosen = [pair for words in counts.value.chosen.values() for pair in words.items()] if counts.value else []
        return [(study.get(Unit, w.unit_id), w, n) for key, n in chosen if (w := study.find(UnitGuideword, key))]

    return TableSpec(
        tr("measure"),
        rows,
        lambda: [
            TableColumn(tr("Controllable unit"), 170, lambda row: row[0].name),
            TableColumn(tr("Its measure chose"), 170, lambda row: row[1].name),
            TableColumn(tr("Scenarios"), 100, lambda row: f"{row[2]:,}", is_number=True),
        ],
        key=lambda row: row[1].id,
        empty=tr("Tick Controllable for a unit, and its measure takes the guideword of least risk."),
    )


def scenario_chart(study: Study, counts: Counts) -> Chart:
    matrix, model = risk_matrix(study), combination(study)
    series: list[Series] = []
    for across, sides in zip(matrix.likelihoods, pairwise((0, *model.likelihoods.bounds, math.inf)), strict=True):
        for up, ends in zip(matrix.severities, pairwise((0, *model.severities.bounds, math.inf)), strict=True):
            if rank := matrix.cells[across.id, up.id].rank:
                series.append(Region(*sides, *ends, rank.name, colour=rank.colour))
    clouds = [counts.of(phase).cloud for phase in Phase]
    most = max((point[2] for cloud in clouds for point in cloud.points), default=1)
    for style, (phase, cloud) in enumerate(zip(Phase, clouds, strict=True)):
        if cloud.points:
            x, y, n = np.array(cloud.points, dtype=float).T
            size = 8 if phase is Phase.NON_ROUTINE else (3 if len(n) > 300 else 6) + 7 * np.sqrt(n / most)
            colour = ("muted", "", "ink")[style]
            style = (1, 0, 2)[style]
            is_hollow = phase is Phase.BEFORE
            series.append(Points(10**x, 10**y, size, None, is_hollow, name=phase.label, style=style, colour=colour))
    notes = [tr("A larger mark stands for more scenarios.")]
    if any(cloud.bin_size for cloud in clouds):
        notes.append(tr("Close scenarios share a mark; the counts are exact."))
    if zero := max(cloud.at_zero for cloud in clouds[:2]) + clouds[2].at_zero:
        notes.append(plural(zero, "{n} at zero is not shown.", "Up to {n} at zero are not shown."))
    if model.rests_on_stand_ins:
        notes.append(tr("These results rest on stand-in numbers."))
    return Chart(
        tr("Frequency and severity of the scenarios"),
        Scale(with_unit(tr("Frequency"), matrix.info.likelihood_unit), is_log=True),
        Scale(with_unit(tr("Severity"), matrix.info.severity_unit), is_log=True),
        series,
        " ".join(notes),
    )


def with_unit(title: str, unit: str) -> str:
    return f"{title} ({unit})" if unit else title
