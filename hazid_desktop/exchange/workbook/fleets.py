"""Fleet simulations: their verdicts and statistics, and the fleets that they draw from."""

from collections.abc import Iterator

from hazid_desktop.engines.fleets.results import Quantity, Result, simulate_all
from hazid_desktop.engines.fleets.ships import fleet_fault, ships_of
from hazid_desktop.engines.fleets.statistics import Statistic
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.fleets.edits import against_text, trees_text
from hazid_desktop.study.fleets.records import DrawnFleet, Simulation
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if study.count(Simulation):
        results = simulate_all(study, progress)
        yield _verdicts(study, results)
        yield from (table for table in (_statistics(study, results), _by_size(study, results)) if table.rows)
    if study.count(DrawnFleet):
        yield _fleets(study)


def _verdicts(study: Study, results: list[Result]) -> FlatTable:
    rows = []
    for result in results:
        simulation, gcaf = result.simulation, result.spreads.get(Quantity.GCAF)
        option, fleet = study.find(Option, simulation.option_id), study.find(DrawnFleet, simulation.fleet_id)
        rows.append(
            [
                *_texts(result.name, option.name if option else "", against_text(study, simulation) or tr("The base")),
                *_texts(fleet.name if fleet else "", trees_text(study, simulation) or tr("All that count")),
                (simulation.trials, NUMBER),
                (simulation.seed, NUMBER),
                *_numbers(study, gcaf.median if gcaf else float("nan"), result.threshold),
                *_texts(result.verdict),
                note(result.fault, *result.cautions, resting_on(result.stand_ins)),
            ]
        )
    named = [(title, 150) for title in (tr("Simulation"), tr("Option"), tr("Against"), tr("Fleet"), tr("Event trees"))]
    numbers = [(tr("Trials"), 80), (tr("Seed"), 70), (tr("Median GCAF"), 100), (tr("Threshold"), 100)]
    return FlatTable(tr("Fleet simulations"), [*named, *numbers, (tr("Verdict"), 260), (tr("Caution"), 360)], rows)


def _statistics(study: Study, results: list[Result]) -> FlatTable:
    rows = [
        [
            *_texts(result.name, quantity.label(result.currency)),
            *_numbers(study, *spread.statistics.values(), spread.above),
            _caution(result),
        ]
        for result in results
        for quantity, spread in result.spreads.items()
    ]
    numbers = [*((statistic.label, 90) for statistic in Statistic), (tr("Share above the threshold"), 110)]
    columns = [(tr("Simulation"), 230), (tr("Quantity"), 150), *numbers, (tr("Caution"), 300)]
    return FlatTable(tr("Fleet statistics"), columns, rows)


def _by_size(study: Study, results: list[Result]) -> FlatTable:
    rows = [
        [*_texts(result.name), (float(persons), NUMBER), *_numbers(study, *map(float, gcaf)), _caution(result)]
        for result in results
        if result.by_size
        for persons, *gcaf in zip(*result.by_size, strict=True)
    ]
    numbers = [(title, 110) for title in (tr("Persons on board"), tr("GCAF, 5%"), tr("Median GCAF"), tr("GCAF, 95%"))]
    columns = [(tr("Simulation"), 230), *numbers, (tr("Caution"), 300)]
    return FlatTable(tr("GCAF by persons on board"), columns, rows, is_data=True)


def _fleets(study: Study) -> FlatTable:
    rows = []
    for fleet in study.all(DrawnFleet):
        if fault := fleet_fault(study, fleet.id):
            rows.append([*_texts(fleet.name), *_numbers(study, None, None), *_texts("", fleet.source), note(fault)])
            continue
        ships = ships_of(study, fleet.id)
        for values, count in zip(ships.columns.T.tolist(), ships.counts.tolist(), strict=True):
            given = "; ".join(f"{p.name} = {exact_number(x)}" for p, x in zip(ships.parameters, values, strict=True))
            numbers: list[Cell] = [(values[0], NUMBER), (count, NUMBER)]
            rows.append(
                [*_texts(fleet.name), *numbers, *_texts(given, fleet.source), note(resting_on(ships.stand_ins))]
            )
    columns = [(tr("Fleet"), 160), (tr("Persons on board"), 110), (tr("Count"), 80), (tr("Parameters"), 220)]
    return FlatTable(tr("Simulated fleets"), [*columns, (tr("Source"), 200), (tr("Caution"), 280)], rows, is_data=True)


def _caution(result: Result) -> Cell:
    pointer = tr("See the cautions under Fleet simulations.") if result.cautions else ""
    return note(tr("Rests on stand-ins.") if result.stand_ins else "", pointer)


def _texts(*words: str) -> list[Cell]:
    return [(word, TEXT) for word in words]


def _numbers(study: Study, *values: float | None) -> list[Cell]:
    """Excel has no infinity, so that is written as text."""
    digits = study.only(StudyInfo).digits
    return [
        (None, NUMBER)
        if x is None
        else (format_number(x), NUMBER)
        if abs(x) == float("inf")
        else quantity_cell(x, digits)
        for x in values
    ]
