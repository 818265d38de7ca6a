"""A study's chain of updates, and each component's fit along it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hazid_desktop.engines.accidents import points as accidents
from hazid_desktop.engines.accidents.points import DataPoint
from hazid_desktop.engines.leaks.model import Fit, SizeFit, fit_chain
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.leaks.edits import model_of, point_fault, point_place
from hazid_desktop.study.leaks.records import LeakModel, LeakPoint, LeakStep, Point, size_names, size_of
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study, derived

READS: tuple[type[Record], ...] = (LeakModel, LeakStep, LeakPoint, *accidents.READS)
"""The kinds that `fitted` reads."""


class Figures(NamedTuple):
    p05: float
    median: float
    p95: float
    mean: float
    """Of the matching lognormal, and so a parameter's point value."""
    line_p05: float
    line_median: float
    line_p95: float
    mu: float
    sigma: float


def figure_titles() -> dict[str, str]:
    """Of those that tables for people show, in their order."""
    return {
        "p05": tr("Predictive 5%"),
        "median": tr("Median"),
        "mean": tr("Mean"),
        "p95": tr("Predictive 95%"),
        "line_p05": tr("Fitted line 5%"),
        "line_p95": tr("Fitted line 95%"),
    }


@dataclass(frozen=True)
class Stage:
    """What one step brings to one component."""

    step: LeakStep
    points: tuple[tuple[float, float], ...]
    """FLA and frequency."""
    stand_in: bool
    data_fault: str = ""
    cautions: tuple[str, ...] = ()


@dataclass(frozen=True)
class Fitted:
    """A component after the last of its stages."""

    component: str
    stages: tuple[Stage, ...]
    fit: Fit | None
    """None while a point is incomplete."""

    @property
    def step(self) -> LeakStep:
        return self.stages[-1].step

    @property
    def sizes(self) -> tuple[SizeFit, ...]:
        """In the order of `FLAS`. Ask `fault` before using one."""
        return self.fit.sizes if self.fit else ()

    def figures(self, size: int) -> Figures:
        """What may be shown: unknown where the size has a fault."""
        if self.fault(size):
            return Figures(*[math.nan] * len(Figures._fields))
        one = self.sizes[size]
        return Figures(*one.predictive, one.mean, *one.line, one.mu, one.sigma)

    @property
    def converged(self) -> bool:
        return bool(self.fit and self.fit.converged)

    @property
    def stand_in(self) -> bool:
        return any(stage.stand_in for stage in self.stages)

    @property
    def cautions(self) -> list[str]:
        """What to say beside a result that has no fault, apart from that it rests on stand-ins."""
        found = list(dict.fromkeys(caution for stage in self.stages for caution in stage.cautions))
        flas = {fla for stage in self.stages for fla, _ in stage.points} if self.fit else set()
        if len(flas) == 1:
            found.append(tr("All points are at one size, so the other sizes rest on the prior."))
        elif flas:
            names = size_names()
            if beyond := [*names[: size_of(min(flas))], *names[size_of(max(flas)) + 1 :]]:
                found.append(tr("Extrapolated beyond the points: {sizes}.", sizes=", ".join(beyond)))
        return found

    @property
    def remarks(self) -> list[str]:
        """The stand-in label, and the cautions."""
        steps = ", ".join(stage.step.name for stage in self.stages if stage.stand_in)
        return [*([tr("Rests on stand-ins: {names}.", names=steps)] if steps else []), *self.cautions]

    @property
    def source(self) -> str:
        steps = " → ".join(stage.step.name for stage in self.stages)
        return tr("Leak-frequency model of {component}: {steps}", component=self.component, steps=steps)

    def fault(self, size: int | None = None) -> str:
        """Why the result must not be used at this index of `FLAS`; without one, at one size or more."""
        return self.fit.fault(size) if self.fit else next(one.data_fault for one in self.stages if one.data_fault)


def fitted(study: Study, component: str, points: Sequence[Point | DataPoint] | None = None) -> Fitted | None:
    """After the last update; None where no step has the component.

    `points` replace those of the accident records, as a sensitivity case needs.
    """
    found = stages(study, component, points)
    return fit_stages(component_name(study, component), found, model_of(study)) if found else None


def history(study: Study, component: str) -> list[Fitted]:
    """After each step that has the component."""
    found, name = stages(study, component), component_name(study, component)
    return [fit_stages(name, found[: count + 1], model_of(study)) for count in range(len(found))]


def fit_stages(component: str, found: Sequence[Stage], model: LeakModel) -> Fitted:
    is_whole = not any(stage.data_fault for stage in found)
    return Fitted(component, tuple(found), fit_chain([stage.points for stage in found], model) if is_whole else None)


def stages(study: Study, component: str, points: Sequence[Point | DataPoint] | None = None) -> list[Stage]:
    key, found = fold(component), []
    for step in study.all(LeakStep):
        is_swapped = step.takes_accidents and points is not None
        given = (points or ()) if is_swapped else step_points(study, step)
        rows = [(row, one) for row, one in enumerate(given, 1) if key and fold(one.component) == key]
        faults = ((row, point_fault(one.component, one.fla, one.frequency)) for row, one in rows)
        fault = next((f"{point_place(step, row)}: {text}" for row, text in faults if text), "")
        if step.takes_accidents and not is_swapped:
            fault = fault or _accident_fault(study, key)
        if rows or fault:
            pairs = tuple((one.fla, one.frequency) for _, one in rows if one.fla and one.frequency)
            stand_in = step.stand_in or any(isinstance(one, DataPoint) and one.stand_in for _, one in rows)
            cautions = tuple(one.caution for _, one in rows if isinstance(one, LeakPoint) and one.caution)
            found.append(Stage(step, pairs, stand_in, fault, cautions))
    return found


def step_points(study: Study, step: LeakStep) -> Sequence[Point | DataPoint | LeakPoint]:
    return accidents.data_points(study) if step.takes_accidents else study.children(step, LeakPoint)


def _accident_fault(study: Study, key: str) -> str:
    """Records that give no points must not pass for no records, which would leave the last update out unseen."""
    for tally in accidents.tallies(study):
        if tally.fault and fold(tally.component.name) == key:
            return tr("Accident records of {component}: {fault}", component=tally.component.name, fault=tally.fault)
    return ""


@derived
def components(study: Study) -> list[str]:
    """As each is first written. Case and character width do not tell components apart."""
    names: dict[str, str] = {}
    for step in study.all(LeakStep):
        for point in step_points(study, step):
            names.setdefault(fold(point.component), point.component)
    return [name for key, name in names.items() if key]


def component_name(study: Study, component: str) -> str:
    return next((name for name in components(study) if fold(name) == fold(component)), component)
