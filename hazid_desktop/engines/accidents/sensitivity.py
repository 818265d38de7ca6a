"""One component's data points in each sensitivity case, and the leak-frequency fit that each leads to."""

from typing import NamedTuple

from hazid_desktop.engines.accidents.points import DataPoint, data_points, tallies
from hazid_desktop.engines.leaks.chain import Stage, fit_stages, stages
from hazid_desktop.study.accidents.records import AccidentCase, AccidentComponent
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import LeakModel
from hazid_desktop.study.study import Study


class Variant(NamedTuple):
    name: str
    points: tuple[DataPoint, ...]
    stages: tuple[Stage, ...]
    """The chain of updates with these points. Empty where no step takes them."""


class Medians(NamedTuple):
    values: tuple[float, ...] = ()
    """At each size; none where there is no fit to trust."""
    fault: str = ""
    stand_in: bool = False


def variants(study: Study, component: AccidentComponent) -> tuple[Variant, ...]:
    """The base case first. A case about another component is the base case again, and is left out."""
    found = []
    for case in (None, *study.all(AccidentCase)):
        if case and case.component_id not in (None, component.id) and not (case.shared_among or case.facilities):
            continue
        points = tuple(point for point in data_points(study, case) if point.component == component.name)
        chain = stages(study, component.name, points)
        is_taken = any(stage.step.takes_accidents for stage in chain)
        found.append(Variant(case.name if case else tr("Base case"), points, tuple(chain) if is_taken else ()))
    return tuple(found)


def counted_components(study: Study) -> list[AccidentComponent]:
    return [tally.component for tally in tallies(study)]


def medians(variant: Variant, model: LeakModel) -> Medians:
    if not variant.stages:
        return Medians()
    result = fit_stages(variant.points[0].component, variant.stages, model)
    if fault := result.fault():
        return Medians(fault=fault)
    return Medians(tuple(size.predictive.median for size in result.sizes), stand_in=result.stand_in)
