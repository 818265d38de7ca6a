"""Accident histories and fleet lists. There are no tables where the study has nothing of the kind."""

import math
from collections.abc import Iterator

from hazid_desktop.engines.casualties.checks import history_faults
from hazid_desktop.engines.casualties.comparing import Side, comparison, finding, sides
from hazid_desktop.engines.casualties.groups import grouping, question
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell, code_cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList, Listing
from hazid_desktop.study.casualties.rows import rows_of
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    every = [side for history in study.all(AccidentHistory) for side in sides(study, history)]
    made = (
        _rates(study, every),
        _curves(study, every),
        _differences(study),
        _rows(study, AccidentHistory, tr("Accidents in histories"), tr("History")),
        _rows(study, FleetList, tr("Fleet lists"), tr("Fleet list")),
    )
    yield from (table for table in made if table.rows)
    progress(1)


def _rates(study: Study, every: list[Side]) -> FlatTable:
    columns = [
        (tr("History"), 180),
        (tr("Group"), 130),
        (tr("Exposure"), 90),
        (tr("Accidents"), 90),
        (tr("Deaths"), 80),
    ]
    titles = (tr("Accident frequency"), tr("Frequency, lower 95%"), tr("Frequency, upper 95%"), tr("PLL"))
    more = (tr("PLL, lower 95% (χ²)"), tr("PLL, upper 95% (χ²)"), tr("PLL, lower 95% (bootstrap)"))
    columns += [(title, 100) for title in (*titles, *more, tr("PLL, upper 95% (bootstrap)"), tr("Individual risk"))]
    rows: list[list[Cell]] = []
    for side in every:
        history, sample, groups = side.history, side.sample, grouping(study, side.history.id)
        faults = [] if sample.name else history_faults(study, history)
        rows.append(
            [
                *_names(side),
                (sample.exposure, NUMBER) if sample.is_known else quantity_cell(math.nan, 1),
                (sample.accidents, NUMBER),
                (sample.deaths, NUMBER),
                *_quantities(study, *sample.frequency, *sample.pll, *sample.bootstrap[1:], sample.individual_risk.mean),
                (groups.split.label if sample.name else _basis(study, history), TEXT),
                note(
                    _caution(side), *map(str, faults), question(history) if groups.is_asking and not sample.name else ""
                ),
            ]
        )
    return FlatTable(tr("Risk from history"), [*columns, (tr("Basis"), 260), (tr("Caution"), 220)], rows)


def _curves(study: Study, every: list[Side]) -> FlatTable:
    columns = [(tr("History"), 180), (tr("Group"), 130), (tr("N or more deaths"), 90), (tr("Accidents"), 90)]
    columns += [(tr("Frequency"), 100), (tr("Lower 95%"), 100), (tr("Upper 95%"), 100), (tr("Caution"), 180)]
    rows = [
        [*_names(side), (n, NUMBER), (count, NUMBER), *_quantities(study, *figures), note(_caution(side))]
        for side in every
        if side.sample.is_known
        for n, count, *figures in zip(*(values.tolist() for values in side.sample.fn), strict=True)
    ]
    return FlatTable(tr("F-N from history"), columns, rows)


def _differences(study: Study) -> FlatTable:
    columns = [(tr("A"), 180), (tr("B"), 180), (tr("N or more deaths"), 90)]
    titles = (tr("Accidents in A"), tr("Accidents in B"), tr("Frequency in A"), tr("Frequency in B"), tr("t"))
    columns += [(title, 100) for title in (*titles, tr("Degrees of freedom"), tr("p, two-sided"))]
    rows: list[list[Cell]] = [
        [
            (pair.first.label, TEXT),
            (pair.second.label, TEXT),
            *((count, NUMBER) for count in (row.n, *row.counts)),
            *_quantities(study, *row.frequencies, row.t, row.freedom, row.p),
            (finding(row), TEXT),
            note(_caution(pair.first) or _caution(pair.second)),
        ]
        for history in study.all(AccidentHistory)
        if (pair := comparison(study, history.id))
        for row in pair.rows
    ]
    return FlatTable(tr("Histories compared"), [*columns, (tr("At the 5% level"), 240), (tr("Caution"), 180)], rows)


def _rows(study: Study, kind: type[Listing], name: str, owner: str) -> FlatTable:
    """Every listing of a kind on one sheet, with columns of one name together."""
    titles = {fold(title): title for listing in study.all(kind) for title in listing.titles}
    rows: list[list[Cell]] = []
    for listing in study.all(kind):
        own = {fold(title): at for at, title in enumerate(listing.titles)}
        places, fixed = [own.get(key) for key in titles], len(kind.fixed)
        caution = note(tr("Stand-in.") if listing.stand_in else "")
        for row in rows_of(study, listing):
            cells = (
                ("", TEXT) if at is None else code_cell(row[at]) if at < fixed else (row[at], TEXT) for at in places
            )
            rows.append([(listing.label, TEXT), *cells, caution])
    return FlatTable(name, [(owner, 180), *((t, 130) for t in titles.values()), (tr("Caution"), 100)], rows, True)


def _basis(study: Study, history: AccidentHistory) -> str:
    basis = tr("Exposure given: {exposure}", exposure=history.exposure)
    if fleet := study.find(FleetList, history.fleet_id):
        basis = tr("Fleet list “{name}”, {start} to {end}", name=fleet.label, start=history.start, end=history.end)
    return "\n".join(filter(None, (basis, history.source, fleet.source if fleet else "")))


def _names(side: Side) -> list[Cell]:
    return [(side.history.label, TEXT), (side.sample.name or tr("All"), TEXT)]


def _quantities(study: Study, *values: float) -> list[Cell]:
    return [quantity_cell(value, study.only(StudyInfo).digits) for value in values]


def _caution(side: Side) -> str:
    return tr("Rests on stand-ins.") if side.stand_in else ""
