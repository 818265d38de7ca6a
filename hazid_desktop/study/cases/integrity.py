"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.cases.records import Case, CaseChange
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    for case in study.each(Case):
        changed = [change.parameter_id for change in study.children(case, CaseChange) if change.parameter_id]
        if len(set(changed)) < len(changed):
            yield tr("case “{name}” changes a parameter twice", name=case.name)
