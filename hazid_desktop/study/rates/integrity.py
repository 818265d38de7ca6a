"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.language import tr
from hazid_desktop.study.rates.records import RateUpdate
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    yielded = [update.parameter_id for update in study.each(RateUpdate) if update.parameter_id]
    if len(set(yielded)) != len(yielded):
        yield tr("two rows of table {table} have the same {fields}", table=RateUpdate.table, fields="parameter_id")
