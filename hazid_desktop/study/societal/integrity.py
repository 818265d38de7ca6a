"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.language import tr
from hazid_desktop.study.societal.records import Criteria, Loss, RiskBasis, TreeShare
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    for single in (RiskBasis, Criteria):
        if study.count(single) > 1:
            yield tr("table {table} must have exactly one row", table=single.table)
    for kind, fields in ((Loss, ("end_state_id", "kind_id")), (TreeShare, ("tree_id",))):
        if len({tuple(getattr(record, field) for field in fields) for record in study.each(kind)}) < study.count(kind):
            yield tr("two rows of table {table} have the same {fields}", table=kind.table, fields=", ".join(fields))
