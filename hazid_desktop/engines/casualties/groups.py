"""An accident history by a column or by period, each group with the exposure that is rightly its own."""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from hazid_desktop.engines.casualties.history import Fault, fleet_exposure, given_exposure, history_result, row_faults
from hazid_desktop.engines.casualties.reading import NEVER, Labels, accidents_of, labels_of, ships_of
from hazid_desktop.engines.casualties.statistics import Sample
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.casualties.records import BY_PERIOD, AccidentHistory, FleetList, GroupExposure
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.study import Study, derived

MOST_GROUPS = 200

_ROUNDING = 1.005
_OF_THE_ACCIDENT = frozenset(
    {f"{a}{b}" for a in ("accident", "casualty", "incident") for b in ("kind", "type", "category", "code", "cause")}
    | {f"{b}of{a}" for a in ("accident", "casualty", "incident") for b in ("kind", "type")}
    | {f"{a}{b}" for a in ("事故", "海難") for b in ("種類", "の種類", "種別", "区分", "原因")}
    | {"cause", "severity", "原因", "unfallart"}
)
"""Names of columns that plainly describe the accident and not the ship. "Type" could be either."""


class Split(StrEnum):
    FLEET = "fleet"
    SHARED = "shared"
    GIVEN = "given"

    @property
    def label(self) -> str:
        return {
            "fleet": tr("The fleet list gives each group its own exposure."),
            "shared": tr("Each group has the whole exposure."),
            "given": tr("Each group's exposure is given."),
        }[self]


@dataclass(frozen=True, eq=False)
class Grouping:
    split: Split
    samples: list[Sample]
    faults: list[Fault]
    is_asking: bool = False
    """Whether some group waits for the user to give its exposure."""
    stand_in: bool = False


def split_of(study: Study, history: AccidentHistory) -> Split:
    fleet = study.find(FleetList, history.fleet_id)
    if fleet and (history.group_by == BY_PERIOD or fold(history.group_by) in map(fold, fleet.others)):
        return Split.FLEET
    is_said = history.group_by in history.shared_columns.split("\n") and history.group_by != BY_PERIOD
    return Split.SHARED if is_said or describes_accident(history.group_by) else Split.GIVEN


def describes_accident(column: str) -> bool:
    return "".join(filter(str.isalnum, fold(column))) in _OF_THE_ACCIDENT


def given_exposures(study: Study, history: AccidentHistory) -> dict[str, GroupExposure]:
    """Of the present grouping, by folded name."""
    return {fold(one.name): one for one in study.children(history, GroupExposure) if one.group_by == history.group_by}


@derived
def grouping(study: Study, history_id: int) -> Grouping:
    history, result = study.get(AccidentHistory, history_id), history_result(study, history_id)
    split, whole = split_of(study, history), result.whole
    if not history.group_by or result.cell_faults:
        return Grouping(split, [], [])
    periods, faults = _periods(study, history, result.period) if history.group_by == BY_PERIOD else (None, [])
    labels = labels_of(study, history, history.group_by)
    if periods:
        starts = [months.start for months in periods.values()]
        labels = Labels(list(periods), np.searchsorted(starts, accidents_of(study, history).first, "right") - 1)
        labels.codes.clip(0, out=labels.codes)  # One that is dated by its year, where the period starts within it.
    if labels is None or (split is Split.FLEET and not whole.is_known):
        return Grouping(split, [], faults)
    codes = {fold(name): code for code, name in enumerate(labels.names)}
    names = {fold(name): name for name in labels.names}
    own: dict[str, tuple[float, float]] = {}
    given = given_exposures(study, history) if split is Split.GIVEN else {}
    try:
        if split is Split.FLEET:
            of_fleet = _fleet_groups(study, history, result.period, periods)
            own = {fold(name): found for name, found in of_fleet.items()}
            names = {fold(name): name for name, (years, _) in of_fleet.items() if years > 0} | names
        elif not periods:  # A group that had no accidents is known only by its exposure.
            names = {key: one.name for key, one in given.items()} | names
        _check_count(len(names))
    except InputError as error:
        return Grouping(split, [], [Fault(tr("grouping"), str(error))])
    samples = []
    for key, name in names.items() if periods else sorted(names.items()):
        exposure, persons = own.get(key, (math.nan, math.nan))
        fault = ""
        if split is Split.SHARED:
            exposure, persons = whole.exposure, whole.persons
        elif key in given:
            exposure, fault = given_exposure(study, given[key].exposure)
        deaths = whole.fatalities[labels.codes == codes.get(key, -1)]
        if split is Split.FLEET and math.isnan(exposure) and deaths.size:
            fault = tr("It has accidents, but no ship in service in the fleet list. Check its spelling and the dates.")
        faults += [Fault(tr("group “{name}”", name=excerpt(name)), fault)] if fault else []
        samples.append(Sample(name, deaths, exposure if whole.is_known else math.nan, persons))
    if split is Split.GIVEN and (total := float(np.nansum([s.exposure for s in samples]))) > _ROUNDING * whole.exposure:
        message = tr("They add up to {total:g}, more than the whole {m:g}. Mend them.", total=total, m=whole.exposure)
        faults.append(Fault(tr("exposures of the groups"), message))
    is_asking = split is Split.GIVEN and not given.keys() >= names.keys()
    stand_in = any(point_values(study).stand_ins_of(one.exposure) for one in given.values())
    return Grouping(split, samples, faults, is_asking, stand_in)


def question(history: AccidentHistory) -> str:
    """What to ask where a grouping `is_asking`."""
    if history.group_by == BY_PERIOD:
        return tr("The exposure of each period is not known. Type it beside the period, or use a fleet list.")
    return tr(
        "Does “{column}” divide the fleet, as ship type does? Then type each group's exposure. "
        "If it only describes the accident, tick “Each group has the whole exposure”.",
        column=excerpt(history.group_by),
    )


def _check_count(groups: int) -> None:
    if groups > MOST_GROUPS:
        raise InputError(
            tr("It gives {n:,} groups, and the limit is {most}. Choose another.", n=groups, most=MOST_GROUPS)
        )


def _fleet_groups(
    study: Study, history: AccidentHistory, period: range, periods: dict[str, range] | None
) -> dict[str, tuple[float, float]]:
    """The exposure and the persons on board of each."""
    fleet = study.get(FleetList, history.fleet_id or 0)
    ships, labels = ships_of(study, fleet), labels_of(study, fleet, history.group_by)
    if labels is None:
        return {name: fleet_exposure(ships.years(months), ships.persons) for name, months in (periods or {}).items()}
    _check_count(len(labels.names))
    years = ships.years(period)
    return {
        name: fleet_exposure(years * (labels.codes == code), ships.persons) for code, name in enumerate(labels.names)
    }


def _periods(study: Study, history: AccidentHistory, period: range) -> tuple[dict[str, range] | None, list[Fault]]:
    """Runs of calendar years from the first, cut to the history's period."""
    text, accidents = fold(history.period_years), accidents_of(study, history)
    if not (text.isdecimal() and len(text) < 4 and (length := int(text))):
        return None, [Fault(tr("years in a period"), tr("Give a whole number of years, from 1 to 999."))]
    message = tr("The cell is blank. Give the date or the year, to group by period.")
    if undated := {(at, 1): message for at in np.flatnonzero(accidents.last == NEVER).tolist()}:
        return None, row_faults(history, undated)
    start = period.start or int(accidents.first.min(initial=NEVER)) // 12 * 12
    stop = period.stop if period.stop < NEVER else (int(accidents.last.max(initial=-1)) // 12 + 1) * 12
    periods = {}
    for first in range(start // 12 * 12, stop, 12 * length):
        months = range(max(first, start), min(first + 12 * length, stop))
        periods["–".join(dict.fromkeys(str(month // 12) for month in (months[0], months[-1])))] = months
    return periods, []
