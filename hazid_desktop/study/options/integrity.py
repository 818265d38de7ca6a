"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.language import tr
from hazid_desktop.study.options.records import Option, OptionChange, OptionCriteria
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    if study.count(OptionCriteria) > 1:
        yield tr("its control options have several sets of criteria")
    for criteria in study.each(OptionCriteria):
        if criteria.threshold <= 0 or (criteria.budget or 0) < 0:
            fault = tr("holds a number that is out of range")
            yield tr("row {id} of table {table} {fault}", id=criteria.id, table=criteria.table, fault=fault)
    for option in study.each(Option):
        changes = study.children(option, OptionChange)
        targets = [key for c in changes for key in (c.parameter_id, c.outcome_id, c.event_id) if key]
        if len(targets) != len({change.target_id for change in changes} - {None}):
            yield tr("option “{name}” has changes that overlap", name=option.name)
        if option.against_id == option.id:
            yield tr("option “{name}” is compared with itself", name=option.name)
