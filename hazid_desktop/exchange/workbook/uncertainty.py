"""The uncertainty of a study's results, where it has settings for sampling."""

from collections.abc import Iterator, Mapping

from hazid_desktop.engines.uncertainty.simulation import Result, simulate
from hazid_desktop.engines.uncertainty.targets import usual_targets
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if not study.count(Sampling) or not (targets := usual_targets(study)):
        return
    try:
        results = simulate(study, targets, progress=progress)
    except InputError as error:  # A tree that is too large to solve must not stop the export of the rest.
        yield FlatTable(tr("Uncertainty"), [(tr("Caution"), 600)], [[note(str(error))]])
        return
    numbers = tr("Point value"), tr("Mean"), tr("Standard error of the mean"), tr("5%"), tr("Median"), tr("95%")
    columns = [
        (tr("Result"), 240),
        (tr("Type"), 100),
        (tr("Unit"), 110),
        *((title, 90) for title in numbers),
        (tr("Chance of each likelihood class"), 130),
        (tr("Chance of each rank"), 130),
        (tr("Method"), 110),
        (tr("Trials"), 80),
        (tr("Seed"), 70),
        (tr("Caution"), 280),
    ]
    digits = study.only(StudyInfo).digits
    yield FlatTable(tr("Uncertainty"), columns, [_row(result, digits) for result in results.values()])


def _row(result: Result, digits: int) -> list[Cell]:
    found, sampling = result.summary, result.sampling
    sampled = (*found.mean, found.p05.value, found.median.value, found.p95.value) if found else (None,) * 5
    certain = tr("It rests on no distribution.") if found and not result.inputs else ""
    return [
        (result.name, TEXT),
        (result.target.kind.label, TEXT),
        (result.unit, TEXT),
        *(quantity_cell(number, digits) for number in (result.point, *sampled)),
        _chances({level.code: chance for level, chance in result.classes.items()}),
        _chances({rank.name: chance for rank, chance in result.ranks.items()}),
        (sampling.method.label, TEXT),
        (sampling.trials, NUMBER),
        (sampling.seed, NUMBER),
        note(result.fault, certain, *result.cautions, resting_on(result.stand_ins)),
    ]


def _chances(chances: Mapping[str, float]) -> Cell:
    return "\n".join(f"{name}: {format_number(chance, 3)}" for name, chance in chances.items() if chance), TEXT
