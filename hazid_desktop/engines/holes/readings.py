"""What the records come to: each component's frequency and law, and each end state's effect distance."""

import math
from dataclasses import dataclass, field

import numpy as np

from hazid_desktop.engines.holes.law import Array, Law, fit_law
from hazid_desktop.engines.parameters import Values, evaluate_parameters, point_values
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.holes.edits import diameter_of
from hazid_desktop.study.holes.records import Effect, EffectPoint, HoleComponent, MeasuredHole
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study, derived


@dataclass
class ComponentReading:
    frequency: float = math.nan
    law: Law | None = None
    errors: dict[str, float] = field(default_factory=dict)
    """As in `LawFit`; empty where nothing is fitted."""
    faults: dict[str, str] = field(default_factory=dict)
    """By field."""
    stand_ins: frozenset[str] = frozenset()


@dataclass
class EffectReading:
    fitted: tuple[float, float] | None = None
    """a and b of a·x^b."""
    scatter: float = math.nan
    """The greatest factor between a point and the fit."""
    fault: str = ""
    stand_ins: frozenset[str] = frozenset()


def field_labels() -> dict[str, str]:
    return {
        "frequency": tr("Leaks per year"),
        "m": "m",
        "a": "a",
        "k": "k",
        "largest": tr("Dmax (mm)"),
        "tree_id": tr("Event tree"),
    }


def values_at(study: Study, diameters: Array) -> Values:
    """The diameter's own value is not used, so it is no stand-in here."""
    if (diameter := diameter_of(study)) is None:
        return point_values(study)
    values = evaluate_parameters(study, {diameter.name: diameters})
    values.stand_ins = {name: found - {diameter.name} for name, found in values.stand_ins.items()}
    return values


@derived
def _probe(study: Study) -> Values:
    """In which whatever depends on the diameter is an array."""
    return values_at(study, np.ones(2))


def measured(study: Study, component: HoleComponent) -> tuple[float, ...]:
    return tuple(hole.diameter for hole in study.children(component, MeasuredHole) if hole.diameter is not None)


def pairs(study: Study, effect: Effect) -> tuple[Array, Array]:
    whole = [(p.diameter, p.distance) for p in study.children(effect, EffectPoint) if p.diameter and p.distance]
    x, y = np.array(whole).reshape(-1, 2).T
    return x, y


def effect_name(study: Study, effect: Effect) -> str:
    state = study.find(EndState, effect.end_state_id)
    return state.name if state else ""


@derived
def read_component(study: Study, component_id: int) -> ComponentReading:
    component, values, reading = study.get(HoleComponent, component_id), _probe(study), ComponentReading()
    holes, numbers = study.children(component, MeasuredHole), {}
    for name in ("frequency", "m", "a", "k", "largest"):
        text = getattr(component, name)
        reading.stand_ins |= values.stand_ins_of(text)
        if not text and name in ("m", "a", "k"):
            if not holes:
                reading.faults[name] = tr("Type a value, or paste measured diameters to fit it to.")
            continue
        value, fault = values.evaluate(text)
        if isinstance(value, np.ndarray):
            fault = tr("It cannot depend on the diameter. Give one value for holes of all sizes.")
        elif not fault and name == "m" and value >= 0:
            fault = tr("It must be below 0, and is {value}.", value=format_number(value))
        elif not fault and name != "m" and value <= 0:
            fault = tr("It must be above 0, and is {value}.", value=format_number(value))
        if fault:
            reading.faults[name] = fault
        else:
            numbers[name] = float(value)
    reading.stand_ins |= {component.name} if component.stand_in else set()
    reading.frequency = numbers.pop("frequency", math.nan)
    if len(numbers) == len(Law._fields):
        reading.law = Law(**numbers)
    elif reading.faults.keys() <= {"frequency"}:
        largest = numbers["largest"]
        if not (fault := next(filter(None, (hole_fault(h, row, largest) for row, h in enumerate(holes, 1))), "")):
            reading.law, reading.errors, fault = fit_law(measured(study, component), largest, *map(numbers.get, "mak"))
        if fault:
            reading.faults[next(name for name in "mak" if name not in numbers)] = fault
    if component.tree_id is None:
        reading.faults["tree_id"] = tr("Type the name of the event tree that follows a leak.")
    return reading


def hole_fault(hole: MeasuredHole, row: int, largest: float) -> str:
    if hole.diameter is None:
        return tr("Measured hole {row} has no diameter. Type one, or delete the row.", row=row)
    if hole.diameter > largest:
        return tr("Measured hole {row} is larger than Dmax. Check both.", row=row)
    return ""


@derived
def read_effect(study: Study, effect_id: int) -> EffectReading:
    effect, values = study.get(Effect, effect_id), _probe(study)
    own = {effect_name(study, effect)} if effect.stand_in else set()
    reading = EffectReading(stand_ins=values.stand_ins_of(effect.distance) | own)
    points, (x, y) = study.children(effect, EffectPoint), np.log(pairs(study, effect))
    if effect.distance:
        reading.fault = values.evaluate(effect.distance)[1]
    elif row := next((row for row, p in enumerate(points, 1) if p.diameter is None or p.distance is None), 0):
        reading.fault = tr("Point {row} lacks its diameter or its distance. Type it, or delete the row.", row=row)
    elif not points or np.ptp(x) < 1e-6:
        reading.fault = tr("Type an expression in the diameter, or paste points at two diameters or more.")
    else:
        power, log_factor = np.polyfit(x, y, 1)
        with np.errstate(over="ignore"):
            reading.fitted = float(np.exp(log_factor)), float(power)
            reading.scatter = float(np.exp(np.abs(y - log_factor - power * x).max()))
    return reading


def distances(study: Study, effect: Effect, diameters: Array, values: Values) -> Array:
    """NaN where there is none, or it is negative. `values` are those at `diameters`."""
    fitted = read_effect(study, effect.id).fitted
    with np.errstate(all="ignore"):
        found = fitted[0] * diameters ** fitted[1] if fitted else values.evaluate(effect.distance)[0]
    return np.broadcast_to(np.where(np.isfinite(found) & (found >= 0), found, np.nan), diameters.shape)


def fit_words(study: Study, component: HoleComponent) -> str:
    """Blank where nothing is fitted."""
    if not (errors := read_component(study, component.id).errors):
        return ""
    factors = ", ".join(f"{name} {format_number(float(np.exp(1.96 * error)))}" for name, error in errors.items())
    n = len(measured(study, component))
    return tr("Fitted to {n} holes, to within these factors at about 95%: {factors}.", n=n, factors=factors)


def distance_words(study: Study, effect: Effect) -> str:
    if (fitted := read_effect(study, effect.id).fitted) is None:
        return effect.distance
    name = diameter.name if (diameter := diameter_of(study)) else "x"
    return tr("Fitted: {a} * {x}^{b}", a=format_number(fitted[0], 4), x=name, b=format_number(fitted[1], 4))
