"""What stops an optimisation from running."""

from hazid_desktop.engines.optimisation.constraints import constraint_faults
from hazid_desktop.engines.optimisation.objective import objective_fault
from hazid_desktop.engines.optimisation.space import variable_fault
from hazid_desktop.study.language import tr
from hazid_desktop.study.optimisation.records import Constraint, Optimisation, Variable
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study


def optimisation_problems(study: Study) -> list[Problem]:
    return [problem for optimisation in study.all(Optimisation) for problem in set_up_problems(study, optimisation)]


def set_up_problems(study: Study, optimisation: Optimisation) -> list[Problem]:
    found, name, variables = [], optimisation.name, study.children(optimisation, Variable)
    if fault := objective_fault(study, optimisation):
        found.append(Problem(True, optimisation.id, tr("Optimisation “{name}”, objective", name=name), fault))
    if not variables:
        message = tr("Nothing is varied. Add a parameter with its bounds.")
        found.append(Problem(True, optimisation.id, tr("Optimisation “{name}”", name=name), message))
    for row, variable in enumerate(variables, 1):
        if fault := variable_fault(study, variable):
            place = tr("Optimisation “{name}”, variable {row}", name=name, row=row)
            found.append(Problem(True, variable.id, place, fault))
    for row, constraint in enumerate(study.children(optimisation, Constraint), 1):
        place = tr("Optimisation “{name}”, constraint {row}", name=name, row=row)
        found += [Problem(True, constraint.id, place, fault) for fault in constraint_faults(study, constraint).values()]
    return found
