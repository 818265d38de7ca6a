"""The rows of an accident table or a fleet list as arrays, with the cells that cannot be read."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.study.casualties import cells
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList, Listing
from hazid_desktop.study.casualties.rows import Row, rows_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.study import Study

Whole = NDArray[np.int64]
CellFaults = dict[tuple[int, int], str]
"""By the indexes of the row and the column."""

NEVER = 12 * 10_000
"""A month after every date."""


@dataclass(frozen=True, eq=False)
class Accidents:
    fatalities: Whole
    first: Whole
    last: Whole
    """The months between which each happened: 0 and NEVER where it has no date."""
    faults: CellFaults


@dataclass(frozen=True, eq=False)
class Ships:
    built: Whole
    scrapped: Whole
    """A ship is in the fleet from the month in which it is built, and not in the one in which it is scrapped."""
    persons: NDArray[np.float64]
    """NaN where not given."""
    faults: CellFaults

    def years(self, period: range) -> NDArray[np.float64]:
        """Each ship's years of service in a range of months. Their sum is that of each year's mean monthly fleet."""
        months = np.minimum(self.scrapped, period.stop) - np.maximum(self.built, period.start)
        return np.asarray(np.maximum(months, 0) / 12)


class Labels(NamedTuple):
    names: list[str]
    """As first spelt. Case, width and spacing do not tell groups apart."""
    codes: Whole
    """For each row, the index of its name."""


def accidents_of(study: Study, history: AccidentHistory) -> Accidents:
    def read() -> Accidents:
        rows, faults = rows_of(study, history), CellFaults()
        deaths, at = _column(rows, 0, cells.read_fatalities, faults)
        times, when = _column(rows, 1, _months, faults)
        months = np.array([time or (0, NEVER) for time in times], dtype=np.int64).reshape(-1, 2)[when]
        return Accidents(np.array([n or 0 for n in deaths], dtype=np.int64)[at], months[:, 0], months[:, 1], faults)

    return study.remember((accidents_of, history.id), read)


def ships_of(study: Study, fleet: FleetList) -> Ships:
    def read() -> Ships:
        rows, faults = rows_of(study, fleet), CellFaults()
        starts, start = _column(rows, 0, cells.read_built, faults)
        ends, end = _column(rows, 1, cells.read_time, faults)
        persons, size = _column(rows, 2, cells.read_persons, faults)
        for at, (first, last) in enumerate(zip(start.tolist(), end.tolist(), strict=True)):
            if fault := cells.order_fault(starts[first], ends[last]):
                faults[at, 1] = fault
        built, scrapped = (np.array([t.month if t else NEVER for t in ts], dtype=np.int64) for ts in (starts, ends))
        return Ships(built[start], scrapped[end], np.array(persons, dtype=np.float64)[size], faults)

    return study.remember((ships_of, fleet.id), read)


def persons_on_board(study: Study, fleet_id: int) -> NDArray[np.float64]:
    """One number for each ship of a fleet list, scrapped or not, in the list's order.

    Raises `InputError` where there are no ships, or naming the first row whose number is blank or wrong.
    """
    fleet = study.get(FleetList, fleet_id)
    ships = ships_of(study, fleet)
    if not ships.persons.size:
        raise InputError(tr("Fleet list “{name}” has no ships. Add some under Accident history.", name=fleet.label))
    for at in np.flatnonzero(np.isnan(ships.persons))[:1].tolist():
        fault = ships.faults.get((at, 2)) or tr("The cell is blank. Fill it in.")
        message = tr("Fleet list “{name}”, {where}: {fault}", name=fleet.label, where=place(fleet, at, 2), fault=fault)
        raise InputError(message)
    return ships.persons


def labels_of(study: Study, listing: Listing, column: str) -> Labels | None:
    """None where it has no such column."""
    others = [fold(name) for name in listing.others]
    if fold(column) not in others:
        return None
    texts, codes = _distinct(rows_of(study, listing), len(listing.fixed) + others.index(fold(column)))
    found: dict[str, tuple[int, str]] = {}
    names = (text or tr("(blank)") for text in texts)
    merged = [found.setdefault(fold(name), (len(found), name))[0] for name in names]
    return Labels([name for _, name in found.values()], np.array(merged, dtype=np.int64)[codes])


def place(listing: Listing, row: int, column: int) -> str:
    return tr("row {row}, {column}", row=row + 1, column=listing.titles[column])


@lru_cache(maxsize=50_000)
def _months(text: str) -> tuple[int, int] | None:
    return (time.months[0], time.months[-1]) if (time := cells.read_time(text)) else None


def _distinct(rows: Sequence[Row], column: int) -> tuple[list[str], Whole]:
    found: dict[str, int] = {}
    codes = np.array([found.setdefault(row[column], len(found)) for row in rows], dtype=np.int64)
    return list(found), codes


def _column(
    rows: Sequence[Row], column: int, read: Callable[[str], Any], faults: CellFaults
) -> tuple[list[Any], Whole]:
    """The value of each distinct text, None for one with a fault; and each row's index into those."""
    texts, codes = _distinct(rows, column)
    values, refused = [], {}
    for code, text in enumerate(texts):
        try:
            values.append(read(text))
        except InputError as error:
            values.append(None)
            refused[code] = str(error)
    for at in np.flatnonzero(np.isin(codes, list(refused))).tolist():
        faults[at, column] = refused[int(codes[at])]
    return values, codes
