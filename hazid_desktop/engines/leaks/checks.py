"""Incomplete points, fits that cannot be used, and parameters without a fit."""

from hazid_desktop.engines.leaks.chain import components, fitted, step_points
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
    for link in study.all(LeakYield):
        if link.parameter_id and (fault := yield_fault(study, link.component, link.size)):
            found.append(Problem(True, link.id, tr("Parameter “{name}”", name=parameter_name(study, link)), fault))
    return found
