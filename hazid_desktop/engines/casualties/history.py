"""What an accident history comes to as a whole: its exposure, its sample and its faults.

for history in study.all(AccidentHistory):
    result = history_result(study, history.id)
    if result.whole.is_known:
        result.whole.pll, result.whole.fn.curve  # Each with 95% limits.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.engines.casualties.reading import NEVER, CellFaults, accidents_of, place, ships_of
from hazid_desktop.engines.casualties.statistics import Sample
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.casualties.cells import read_period_end
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList, Listing
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.study import Study, derived

_MOST_ROWS = 20


class Fault(NamedTuple):
    where: str
    """The row or the field."""
    message: str

    def __str__(self) -> str:
        return f"{self.where[:1].upper()}{self.where[1:]}: {self.message}"


@dataclass(frozen=True, eq=False)
class HistoryResult:
    whole: Sample
    """Its exposure is NaN, and so every rate, while a row, the exposure or the period has a fault."""
    period: range
    """Of months. An end that is not given is 0 or NEVER."""
    cell_faults: CellFaults
    faults: list[Fault]
    stand_in: bool
    """Whether the history, its fleet list or a parameter that it uses is a stand-in."""


@derived
def history_result(study: Study, history_id: int) -> HistoryResult:
    history = study.get(AccidentHistory, history_id)
    fleet, accidents = study.find(FleetList, history.fleet_id), accidents_of(study, history)
    period, faults = _period(history, fleet is not None)
    cell_faults = dict(accidents.faults)
    if not faults:
        message = tr("The accident is outside the period. Mend the date, delete the row or widen the period.")
        outside = np.flatnonzero((accidents.last < period.start) | (accidents.first >= period.stop))
        cell_faults |= {(at, 1): message for at in outside.tolist()}
    exposure = persons = math.nan
    if fleet is None:
        exposure, fault = given_exposure(study, history.exposure)
        faults += [Fault(tr("exposure"), fault)] if fault else []
    elif (ships := ships_of(study, fleet)).faults:
        for where, message in row_faults(fleet, ships.faults)[:1]:  # The list names the rest itself.
            faults.append(Fault(tr("fleet list “{name}”, {where}", name=fleet.label, where=where), message))
    elif not faults:
        exposure, persons = fleet_exposure(ships.years(period), ships.persons)
        if math.isnan(exposure):
            message = tr("It is zero, as no ship of the fleet list is in service in the period. Check both.")
            faults.append(Fault(tr("exposure"), message))
    faults += row_faults(history, cell_faults)
    if faults:
        exposure = math.nan
    values = point_values(study)
    if history.persons:
        value, fault = values.evaluate(history.persons)
        persons = float(value) if value > 0 else math.nan
        if math.isnan(persons):
            faults.append(Fault(tr("persons on board"), fault or tr("Give a number above 0, or leave it blank.")))
    rests = (fleet.stand_in if fleet else values.stand_ins_of(history.exposure), values.stand_ins_of(history.persons))
    whole = Sample("", accidents.fatalities, exposure, persons)
    return HistoryResult(whole, period, cell_faults, faults, history.stand_in or any(rests))


def given_exposure(study: Study, text: str) -> tuple[float, str]:
    """The value; or NaN, and what is wrong."""
    if not text:
        return math.nan, tr("It is blank. Give the ship-years, or the years of whatever was at risk.")
    value, fault = point_values(study).evaluate(text)
    if fault or not value > 0:
        return math.nan, fault or tr("It is {value:g}. Give an exposure above 0.", value=value)
    return float(value), ""


def fleet_exposure(years: NDArray[np.float64], persons: NDArray[np.float64]) -> tuple[float, float]:
    """Ship-years, and persons on board weighted by them. Each is NaN where it is zero or not known for every ship."""
    serving = years > 0
    exposure = round(12 * float(years.sum())) / 12 or math.nan
    return exposure, float(years[serving] @ persons[serving]) / exposure or math.nan


def row_faults(listing: Listing, faults: CellFaults) -> list[Fault]:
    """The first few, and a count of the rest."""
    found = [Fault(place(listing, *cell), faults[cell]) for cell in sorted(faults)[:_MOST_ROWS]]
    if more := len(faults) - len(found):
        found.append(Fault(tr("later rows"), plural(more, "There is {n} more fault.", "There are {n} more faults.")))
    return found


def _period(history: AccidentHistory, is_needed: bool) -> tuple[range, list[Fault]]:
    ends: list[int | None] = []
    faults = []
    for where, text in ((tr("start of the period"), history.start), (tr("end of the period"), history.end)):
        if is_needed and not text:
            faults.append(Fault(where, tr("A fleet list gives the exposure over a period. Give a year or a month.")))
        try:
            ends.append(read_period_end(text, is_last=bool(ends)))
        except InputError as error:
            ends.append(None)
            faults.append(Fault(where, str(error)))
    period = range(ends[0] or 0, NEVER if ends[1] is None else ends[1] + 1)
    if not period:
        faults.append(Fault(tr("end of the period"), tr("It is before the start. Mend one.")))
    return period, faults
