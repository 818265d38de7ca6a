"""Errors and gaps of cases."""

from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.study.cases.edits import changes_of, lost_changes, study_in_case
from hazid_desktop.study.cases.records import Case, CaseChange
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived


@derived
def values_in_case(study: Study, case_id: int) -> Values:
    study.count(Parameter)  # They are read from a snapshot, which `derived` does not see.
    return point_values(study_in_case(study, case_id))


def lost_message(change: CaseChange) -> str:
    return tr(
        "Its change of “{name}” to {value} no longer counts, because that parameter was deleted. "
        "Undo the deletion, or forget the change.",
        name=change.parameter_name.strip("[]"),
        value=change.value,
    )


@derived
def cases_problems(study: Study) -> list[Problem]:
    found = []
    for case in study.all(Case):
        place = tr("Case “{name}”", name=case.name)
        found += [Problem(True, change.id, place, lost_message(change)) for change in lost_changes(study, case)]
        for key, change in changes_of(study, case.id).items():
            name = study.get(Parameter, key).name
            if fault := values_in_case(study, case.id).faults.get(name):
                where = tr("Case “{case}”, parameter “{name}”", case=case.name, name=name)
                found.append(Problem(True, change.id, where, fault))
    return found
