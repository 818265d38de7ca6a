"""Reads the criteria and the groups of people as numbers, and says what is wrong with each."""

import math
from typing import NamedTuple

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.societal.kaneko import STEEPEST, Group
from hazid_desktop.engines.societal.losses import MOST_DEATHS, persons_on_board, read_amount
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.societal.edits import criteria_of
from hazid_desktop.study.societal.records import BorderMethod, KanekoGroup, PersonGroup, Role
from hazid_desktop.study.study import Study, derived

LIMITS = ("crew", "passengers", "public", "negligible")
METHOD_FIELDS = {
    BorderMethod.DIRECT: ("upper", "lower", "anchor", "slope"),
    BorderMethod.ECONOMIC: ("acceptable_pll", "largest", "slope"),
}
SHARES_WITHIN = 0.005
"""Of 1, for shares that were printed to three decimals."""

_INTOLERABLE = {"crew": 1e-3, "passengers": 1e-4, "public": 1e-4}


class Reading(NamedTuple):
    value: float
    """NaN where there is a fault."""
    fault: str = ""


def field_labels() -> dict[str, str]:
    return {
        "crew": tr("Intolerable for crew"),
        "passengers": tr("Intolerable for passengers"),
        "public": tr("Intolerable for the public"),
        "negligible": tr("Negligible"),
        "upper": tr("Upper border, per year"),
        "lower": tr("Lower border, per year"),
        "anchor": tr("At N"),
        "slope": tr("Slope b"),
        "acceptable_pll": tr("Acceptable PLL, per year"),
        "largest": tr("Most deaths"),
        "exponent": tr("Exponent b"),
        "share": tr("Share"),
        "persons": tr("Persons"),
        "presence": tr("Time on board"),
    }


def usual_value(study: Study, field: str) -> float:
    """What a blank field of the criteria stands for; NaN where it must be given."""
    if field in _INTOLERABLE:
        return _INTOLERABLE[field] / (10 if criteria_of(study).is_new else 1)
    if field == "largest":
        persons = float(persons_on_board(study, point_values(study))[0])
        return persons if math.isnan(persons) else math.ceil(persons)
    return {"negligible": 1e-6, "anchor": 1.0, "slope": 1.0}.get(field, math.nan)


def criterion(study: Study, field: str) -> Reading:
    """One field of the `Criteria`."""
    text, usual = getattr(criteria_of(study), field), usual_value(study, field)
    found = _read(study, field, text if text or math.isnan(usual) else repr(usual))
    if field == "lower" and found.value >= criterion(study, "upper").value:
        return Reading(math.nan, tr("It must be below the upper border."))
    if field == "negligible" and any(found.value > criterion(study, role).value for role in _INTOLERABLE):
        return Reading(math.nan, tr("It cannot be above a limit of the intolerable."))
    return found


def cell(study: Study, record: PersonGroup | KanekoGroup, field: str) -> Reading:
    """A blank share of a group of people is NaN, and no fault."""
    text = getattr(record, field)
    if not text and isinstance(record, PersonGroup) and field != "persons":
        return Reading(1.0 if field == "presence" else math.nan)
    return _read(study, field, text)


def _read(study: Study, field: str, text: str) -> Reading:
    amount, fault = read_amount(text, point_values(study))
    value = float(amount)
    if fault:
        return Reading(math.nan, fault)
    if field in ("slope", "exponent"):
        fault = tr("Give a number from 0 to {most:g}.", most=STEEPEST) if value > STEEPEST else ""
    elif field in ("largest", "anchor"):
        is_whole = value.is_integer() and 1 <= value <= MOST_DEATHS
        fault = "" if is_whole else tr("Give a whole number from 1 to {most:,}.", most=MOST_DEATHS)
    elif value > 1 and field in ("share", "presence", *LIMITS):
        fault = tr("It cannot be more than 1.")
    elif value == 0 and field != "share":
        fault = tr("Give a number above 0.")
    return Reading(math.nan if fault else value, fault)


def given_groups(study: Study) -> tuple[tuple[Group, ...], str]:
    """Kaneko's, with their shares scaled to add up to exactly 1; or none, and what is wrong."""
    groups = []
    for row, record in enumerate(study.all(KanekoGroup), 1):
        read = {field: cell(study, record, field) for field in Group._fields}
        for field, (_, fault) in read.items():
            if fault:
                return (), tr("Group {row}, {field}: {fault}", row=row, field=field_labels()[field], fault=fault)
        groups.append(Group(*(each.value for each in read.values())))
    if not groups:
        return (), tr("Type the groups of Kaneko's method, or have them fitted.")
    if abs((total := sum(group.share for group in groups)) - 1) > SHARES_WITHIN:
        return (), tr("The groups' shares add up to {total}. Make them add up to 1.", total=format_number(total))
    return tuple(group._replace(share=group.share / total) for group in groups), ""


@derived
def death_shares(study: Study) -> tuple[dict[int, float], str]:
    """By group of people; or NaN for each, and what is wrong.

    Those on board that give no share divide the rest by their numbers, with anyone on board who is in no group.
    """
    groups = study.all(PersonGroup)
    unknown = {group.id: math.nan for group in groups}
    for group in groups:
        for field in ("persons", "share", "presence"):
            if fault := cell(study, group, field).fault:
                return unknown, tr(
                    "“{name}”, {field}: {fault}", name=group.name, field=field_labels()[field], fault=fault
                )
        if group.role is Role.PUBLIC and not group.share:
            return unknown, tr("“{name}” are not on board. Give their share of the deaths.", name=group.name)
    given = {group.id: cell(study, group, "share").value for group in groups if group.share}
    if (total := sum(given.values())) > 1 + 1e-9:
        return unknown, tr("The shares of the deaths add up to {total}, which is over 1.", total=format_number(total))
    aboard = {group.id: cell(study, group, "persons").value for group in groups if group.role is not Role.PUBLIC}
    persons, fault = persons_on_board(study, point_values(study)) if aboard else (0.0, "")
    if fault or sum(aboard.values()) > persons * (1 + 1e-9):
        return unknown, fault or tr("The groups hold more people than are on board. Check both.")
    if groups and len(given) == len(groups) and total < 1 - SHARES_WITHIN and sum(aboard.values()) >= persons > 0:
        return unknown, tr("The shares of the deaths add up to only {total}.", total=format_number(total))
    others = float(persons) - sum(number for key, number in aboard.items() if key in given)
    return given | {key: max(1 - total, 0) * n / others for key, n in aboard.items() if key not in given}, ""
