"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.leaks.edits import LIMITS
from hazid_desktop.study.leaks.records import FLAS, LeakModel, LeakPoint, LeakStep, LeakYield
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    if study.count(LeakModel) > 1:
        yield tr("table {table} must have exactly one row", table=LeakModel.table)
    for model in study.each(LeakModel):
        if any(not low <= getattr(model, field) <= high for field, (low, high) in LIMITS.items()):
            yield tr("a setting of the leak-frequency model is out of range")
    taking = study.where(LeakStep, "takes_accidents", True)
    if len(taking) > 1 or any(study.children(step, LeakPoint) for step in taking):
        yield tr("the accident records are not the only points of one leak step")
    places = {(fold(one.component), one.size) for one in study.each(LeakYield) if 0 <= one.size < len(FLAS)}
    if len(places) != study.count(LeakYield):
        yield tr("a leak frequency yields a parameter twice, or at no known size")
