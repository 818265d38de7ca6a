"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.language import tr
from hazid_desktop.study.optimisation.records import LIMITS, CandidateValue, Optimisation, Run
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    for optimisation in study.each(Optimisation):
        for field, (low, high) in LIMITS.items():
            if not low <= getattr(optimisation, field) <= high:
                yield tr(
                    "column {column} of table {table} holds a value that it cannot",
                    column=field,
                    table=Optimisation.table,
                )
    if len({run.optimisation_id for run in study.each(Run)}) < study.count(Run):
        yield tr("two rows of table {table} have the same {fields}", table=Run.table, fields="optimisation_id")
    if len({(v.candidate_id, v.variable_id) for v in study.each(CandidateValue)}) < study.count(CandidateValue):
        fields = "candidate_id, variable_id"
        yield tr("two rows of table {table} have the same {fields}", table=CandidateValue.table, fields=fields)
