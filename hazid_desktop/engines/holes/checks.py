"""Errors and gaps. Those that only the integration finds stand beside its results."""

from hazid_desktop.engines.holes.following import range_expression
from hazid_desktop.engines.holes.readings import effect_name, field_labels, read_component, read_effect
from hazid_desktop.study.holes.edits import diameter_of
from hazid_desktop.study.holes.records import Effect, HoleComponent, HoleRange
from hazid_desktop.study.language import tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study


def holes_problems(study: Study) -> list[Problem]:
    found, components = [], study.all(HoleComponent)
    if components and diameter_of(study) is None:
        message = tr("No parameter stands for the diameter. Name one.")
        found.append(Problem(True, components[0].id, tr("Hole size"), message))
    for component in components:
        for name, fault in read_component(study, component.id).faults.items():
            place = tr("Hole size of “{name}”, {field}", name=component.name, field=field_labels()[name])
            found.append(Problem(True, component.id, place, fault))
        for row, span in enumerate(study.children(component, HoleRange), 1):
            if fault := range_expression(study, span)[1]:
                place = tr("Hole size of “{name}”, range {row}", name=component.name, row=row)
                found.append(Problem(True, span.id, place, fault))
    for row, effect in enumerate(study.all(Effect), 1):
        if effect.end_state_id is None:
            message = tr("It has no end state, so no risk uses it. Type one.")
            found.append(Problem(False, effect.id, tr("Effect distance {row}", row=row), message))
        elif fault := read_effect(study, effect.id).fault:
            place = tr("Effect distance of “{name}”", name=effect_name(study, effect))
            found.append(Problem(True, effect.id, place, fault))
    return found
