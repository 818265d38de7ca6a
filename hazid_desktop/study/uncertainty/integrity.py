"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.edits import sampling_fault
from hazid_desktop.study.uncertainty.records import Sampling


def faults(study: Study) -> Iterator[str]:
    if study.count(Sampling) > 1:
        yield tr("it has more than one set of sampling settings")
    if any(map(sampling_fault, study.each(Sampling))):
        yield tr("its number of trials or its seed is out of range")
