"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.holes.records import Effect, EffectPoint, HoleBasis, HoleRange, MeasuredHole
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    if study.count(HoleBasis) > 1:
        yield tr("table {table} must have exactly one row", table=HoleBasis.table)
    states = [effect.end_state_id for effect in study.each(Effect) if effect.end_state_id]
    if len(set(states)) < len(states):
        yield tr("two rows of table {table} have the same {fields}", table=Effect.table, fields="end_state_id")
    sizes: dict[type[Record], tuple[str, ...]]
    sizes = {MeasuredHole: ("diameter",), EffectPoint: ("diameter", "distance"), HoleRange: ("low", "high")}
    for kind, fields in sizes.items():
        for record in study.each(kind):
            if any((size := getattr(record, field)) is not None and not size > 0 for field in fields):
                yield tr("row {id} of table {table} holds a size that is not above 0", id=record.id, table=kind.table)
