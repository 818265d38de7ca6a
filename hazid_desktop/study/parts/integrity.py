"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import FLAS
from hazid_desktop.study.parts.records import CountYield, PartRate, PartSource
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    sizes = list(range(len(FLAS)))
    for source in study.each(PartSource):
        if sorted(rate.size for rate in study.children(source, PartRate)) != sizes:
            yield tr("row {id} of table {table} lacks a rate for each size", id=source.id, table=source.table)
    for one in study.each(CountYield):
        if one.size not in (None, *sizes):
            yield tr("row {id} of table {table} has an unknown size", id=one.id, table=one.table)
    if len({(one.count_id, one.size) for one in study.each(CountYield)}) != study.count(CountYield):
        yield tr("two rows of table {table} have the same {fields}", table=CountYield.table, fields="count_id, size")
