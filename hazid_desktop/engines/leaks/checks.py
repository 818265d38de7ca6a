"""Incomplete points, fits that cannot be used, and parameters without a fit."""

from collections.abc import Iterator

from hazid_desktop.engines.leaks.chain import components, fitted, stages, step_points
from hazid_desktop.engines.leaks.following import yield_fault
from hazid_desktop.engines.yielding import parameter_name
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.edits import point_fault, point_place
from hazid_desktop.study.leaks.records import LeakPoint, LeakStep, LeakYield
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived


@derived
def leaks_problems(study: Study) -> list[Problem]:
    found = []
    for step in study.all(LeakStep):
        place = tr("Leak step “{step}”", step=step.name)
        if not step_points(study, step):
            found.append(Problem(False, step.id, place, tr("It has no points, so it updates nothing.")))
        for row, point in enumerate(study.children(step, LeakPoint), 1):
            if fault := point_fault(point.component, point.fla, point.frequency):
                found.append(Problem(True, point.id, point_place(step, row), fault))
            elif point.caution:
                found.append(Problem(False, point.id, point_place(step, row), point.caution))
    for component in components(study):
        if (result := fitted(study, component)) and result.fit and (fault := result.fault()):
            place = tr("Leak frequency of {component}", component=component)
            found.append(Problem(not result.converged, result.step.id, place, fault))
    found += _unmatched(study)
    for link in study.all(LeakYield):
        if link.parameter_id and (fault := yield_fault(study, link.component, link.size)):
            found.append(Problem(True, link.id, tr("Parameter “{name}”", name=parameter_name(study, link)), fault))
    return found


def _unmatched(study: Study) -> Iterator[Problem]:
    """A name that is spelt another way starts a new chain, and leaves the old one without its update."""
    steps = [step for step in study.all(LeakStep) if step_points(study, step)]
    for component in components(study):
        first = next((stage.step for stage in stages(study, component)), None)
        if first and first in steps[1:]:
            message = tr(
                "No earlier step has “{name}”, so its points update nothing. If it has another name there, use that.",
                name=component,
            )
            yield Problem(False, first.id, tr("Leak step “{step}”", step=first.name), message)
