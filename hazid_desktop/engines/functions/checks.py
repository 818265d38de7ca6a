"""Errors and gaps."""

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.language import tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study


def functions_problems(study: Study) -> list[Problem]:
    values = point_values(study)
    return [
        Problem(True, each.record.id, tr("Function “{name}”", name=each.record.name), values.faults[key])
        for key, each in values.functions.items()
        if key in values.faults
    ]
