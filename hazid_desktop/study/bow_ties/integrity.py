"""What must hold of these records in a file that is opened."""

import re
from collections.abc import Iterator
from operator import attrgetter

from hazid_desktop.study.bow_ties.lines import line_of
from hazid_desktop.study.bow_ties.records import (
    Barrier,
    BarrierNumber,
    BowTieTrees,
    CauseNumber,
    MadeBarrier,
    MadeEnd,
    MadeLine,
    read_ids,
)
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import SafeguardUse

_IDS = re.compile(r"([0-9]{1,18}( [0-9]{1,18})*)?")
_UNIQUE: dict[type[Record], tuple[str, ...]] = {
    BarrierNumber: ("safeguard_id",),
    CauseNumber: ("cause_id",),
    BowTieTrees: ("hazard_id",),
    MadeLine: ("trees_id", "source_id"),
    MadeBarrier: ("trees_id", "source_id"),
    MadeEnd: ("trees_id", "consequences"),
}


def faults(study: Study) -> Iterator[str]:
    for kind, fields in _UNIQUE.items():
        if len(set(map(attrgetter(*fields), study.each(kind)))) != study.count(kind):
            yield tr("two rows of table {table} have the same {fields}", table=kind.table, fields=", ".join(fields))
    for barrier in study.each(Barrier):
        has_one_line = (barrier.cause_id is None) != (barrier.consequence_id is None)
        if not has_one_line or line_of(study, barrier).hazard_id != study.get(SafeguardUse, barrier.use_id).hazard_id:
            yield tr("row {id} of table {table} is not on one line of its hazard", id=barrier.id, table=barrier.table)
    known = {(made.trees_id, made.source_id) for made in study.each(MadeBarrier)}
    for line in study.each(MadeLine):
        if not _IDS.fullmatch(line.barriers) or any((line.trees_id, k) not in known for k in read_ids(line.barriers)):
            yield tr("row {id} of table {table} lists unknown barriers", id=line.id, table=line.table)
    for end in study.each(MadeEnd):
        if not _IDS.fullmatch(end.consequences) or not end.consequences:
            yield tr("row {id} of table {table} lists no consequences", id=end.id, table=end.table)
