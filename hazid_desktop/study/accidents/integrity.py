"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator
from itertools import pairwise

from hazid_desktop.study.accidents.records import SIZES, Accident, AccidentBasis, AccidentCase, AccidentComponent
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    bases, cases = study.all(AccidentBasis), study.all(AccidentCase)
    if len(bases) > 1:
        yield tr("the accident records have more than one exposure")
    if any(low >= high for basis in bases for low, high in pairwise((0, *basis.flows))):
        yield tr("the flow rates of the leak sizes do not rise")
    sharings = [basis.shared_among for basis in bases] + [case.shared_among for case in cases]
    if any(word not in SIZES for sharing in sharings for word in sharing.split()):
        yield tr("accidents are shared among a size that does not exist")
    amounts = [amount for one in study.each(Accident) for amount in (one.hole, one.bore, one.flow)]
    amounts += [amount for basis in bases for amount in (basis.years, basis.facilities)]
    amounts += [amount for case in cases for amount in (case.facilities, case.per_facility)]
    amounts += [component.per_facility for component in study.each(AccidentComponent)]
    if any(amount is not None and amount <= 0 for amount in amounts):
        yield tr("a size or an exposure of the accident records is zero or negative")
