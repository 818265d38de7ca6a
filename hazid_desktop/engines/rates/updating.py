"""Reads a prior and its evidence, and gives the posterior or what is wrong."""

import math
from dataclasses import dataclass, field

from hazid_desktop.engines.parameters import Values
from hazid_desktop.engines.rates.conjugate import Belief, jeffreys, with_deviation, with_error_factor
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.rates.records import Experience, Prior, Quantity, RateUpdate
from hazid_desktop.study.study import Study, derived

POSTERIOR = "posterior"


@dataclass
class Updated:
    prior: Belief | None = None
    posterior: Belief | None = None
    """None while anything has a fault."""
    events: float = 0.0
    exposure: float = 0.0
    """Summed over the rows. NaN while one has a fault."""
    faults: dict[tuple[int, str], str] = field(default_factory=dict)
    """By record and field, or by the update and `POSTERIOR`."""

    @property
    def expression(self) -> str:
        return self.written(12)

    def written(self, digits: int) -> str:
        if (belief := self.posterior) is None:
            return ""
        name, second = ("gamma", 1 / belief.b) if belief.is_rate else ("beta", belief.b)
        return f"{name}({belief.a:.{digits}g}, {second:.{digits}g})".replace("e-0", "e-").replace("e+0", "e")


@derived
def updated(study: Study, update_id: int) -> Updated:
    update, result = study.get(RateUpdate, update_id), Updated()
    result.prior = _prior(update, result)
    for row in study.children(update, Experience):
        if row.events or row.exposure or row.source:
            events, exposure = _experience(update.quantity, row, result)
            result.events += events
            result.exposure += exposure
    if result.faults or result.prior is None:
        return result
    posterior = result.prior.updated(result.events, result.exposure)
    if not posterior.is_proper:
        result.faults[update.id, POSTERIOR] = (
            tr("The posterior is improper, because a or b is still 0. Give the prior an a and a b above 0.")
            if result.exposure
            else tr("This prior is improper, so it gives no value alone. Add a row of evidence.")
        )
    elif not all(0 < value < math.inf for value in (posterior.a, posterior.b, 1 / posterior.b, posterior.mean)):
        result.faults[update.id, POSTERIOR] = tr("The numbers are too large or too small. Check their exponents.")
    else:
        result.posterior = posterior
    return result


def _number(record: RateUpdate | Experience, name: str, result: Updated) -> float:
    """Arithmetic is allowed. Names are not: the posterior is written out, and a case would not reach it."""
    value, fault = Values().evaluate(text := getattr(record, name))
    if not text:
        fault = tr("It is missing. Type a number.")
    elif names_in(text):
        fault = tr("“{text}” is not a number. Type one, or arithmetic such as 40 * 12.", text=excerpt(text))
    if fault:
        result.faults[record.id, name] = fault
    return float(value)


def _prior(update: RateUpdate, result: Updated) -> Belief | None:
    given = {name: _number(update, name, result) for name in update.prior_fields}
    for name, value in given.items():
        if name in ("a", "b") and value < 0:
            result.faults[update.id, name] = tr("It is negative. Type 0 or more.")
        elif name == "error_factor" and value <= 1:
            result.faults[update.id, name] = tr("An error factor is above 1. Type one such as 3 or 10.")
        elif name in ("mean", "deviation") and value <= 0:
            result.faults[update.id, name] = tr("It is zero or negative. Type a number above 0.")
        elif name == "mean" and update.quantity is Quantity.PROBABILITY and value >= 1:
            result.faults[update.id, name] = tr("The mean of a probability is below 1. Type a smaller number.")
    if result.faults:
        return None
    if update.prior is Prior.JEFFREYS:
        return jeffreys(update.quantity)
    if update.prior is Prior.PARAMETERS:
        return Belief(update.quantity, given["a"], given["b"])
    try:
        return (with_deviation if update.prior is Prior.DEVIATION else with_error_factor)(
            update.quantity, *given.values()
        )
    except InputError as error:
        result.faults[update.id, list(given)[1]] = str(error)
        return None


def _experience(quantity: Quantity, row: Experience, result: Updated) -> tuple[float, float]:
    events, exposure = _number(row, "events", result), _number(row, "exposure", result)
    if events < 0 or events % 1 > 0:
        result.faults[row.id, "events"] = tr("A count is a whole number, 0 or more. Type one.")
    if exposure <= 0:
        result.faults[row.id, "exposure"] = tr("It is zero or negative. Type a number above 0.")
    elif quantity is Quantity.PROBABILITY and exposure % 1 > 0:
        result.faults[row.id, "exposure"] = tr("Demands are counted. Type a whole number.")
    elif quantity is Quantity.PROBABILITY and events > exposure:
        result.faults[row.id, "events"] = tr("There are more failures than demands. Check both.")
    is_wrong = (row.id, "events") in result.faults or (row.id, "exposure") in result.faults
    return (math.nan, math.nan) if is_wrong else (events, exposure)
