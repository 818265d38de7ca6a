"""The barrier list: a row for each safeguard, and a last one for the hazards that have none."""

from collections.abc import Callable, Iterator, Sequence

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.register import Worst, worst_ratings
from hazid_desktop.engines.tracing.explaining import explain
from hazid_desktop.engines.tracing.lines import Figures
from hazid_desktop.engines.tracing.reliance import Reliance, barrier_list, unguarded
from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.workbook.register import worst_cell
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import CAUTION, NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import add_table
from hazid_desktop.study.bow_ties.numbers import number_of
from hazid_desktop.study.bow_ties.records import BarrierNumber
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard, Safeguard

_NAMED_HAZARDS = 5
"""More are listed only by their numbers."""


def add_barriers(book: Book, study: Study, progress: Progress) -> None:
    if not (rows := barrier_list(study)):
        return
    columns = [
        (tr("Safeguard"), 300),
        (tr("Failure probability"), 100),
        (tr("Basis"), 160),
        (tr("Hazards"), 84),
        (tr("Worst current risk"), 110),
        (tr("Their numbers"), 170),
        (tr("Rest on it alone"), 90),
        (tr("Which, and why"), 340),
    ]
    add_table(book, tr("Barriers"), columns, barrier_rows(study, rows, barrier_figures(book, study), progress))


def barrier_figures(book: Book, study: Study) -> Figures:
    figures = Figures(study)
    for number in study.each(BarrierNumber):
        explain(figures, study.get(Safeguard, number.safeguard_id))
    try:
        return figures if figures.is_complete else Figures(study, figures.work()(Solver(), study))
    except InputError as error:
        book.warnings.append(tr("The gates of the barrier list were not solved. {error}", error=error))
        return figures


def barrier_rows(
    study: Study,
    rows: Sequence[Reliance],
    figures: Figures,
    progress: Progress,
    rated: Callable[[Worst | None], Cell] = worst_cell,
) -> Iterator[list[Cell]]:
    for row in tracked(rows, progress):
        if len(row.alone) > _NAMED_HAZARDS:
            alone = _numbers([each.hazard for each in row.alone])
        else:
            alone = "\n".join(f"{each.hazard.number}: {each.why_alone}" for each in row.alone)
        yield [
            (row.safeguard.text, TEXT),
            *_probability(figures, row.safeguard),
            (len(row.resting), NUMBER),
            rated(row.worst),
            (_numbers([each.hazard for each in row.resting]), TEXT),
            (len(row.alone), NUMBER),
            (alone, TEXT),
        ]
    if bare := unguarded(study):
        worst = rated(worst_ratings(study, Stage.CURRENT).get(bare[0].id))
        blank: list[Cell] = [("", TEXT)] * 2
        yield [(tr("(No safeguard)"), CAUTION), *blank, (len(bare), NUMBER), worst, (_numbers(bare), TEXT), *blank]


def _probability(figures: Figures, safeguard: Safeguard) -> list[Cell]:
    line = explain(figures, safeguard) if number_of(figures.study, safeguard) else None
    if line is None or line.value == "":
        return [("", TEXT), (line.fault if line else "", TEXT)]
    basis = tr("{name} (stand-in)", name=line.formula) if line.is_stand_in else line.formula
    value = quantity_cell(line.value, figures.study.only(StudyInfo).digits)
    return [value, (basis, CAUTION if line.is_stand_in else TEXT)]


def _numbers(hazards: Sequence[Hazard]) -> str:
    return ", ".join(hazard.number for hazard in hazards)
