"""From counts to data points: f = count / (years · facilities · components per facility). Kojima and Ono, eq. 10."""

import math
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from hazid_desktop.engines.accidents.ladder import Ground, basis_of, verdicts
from hazid_desktop.study.accidents.records import (
    FLA,
    KINDS,
    SIZES,
    AccidentCase,
    AccidentComponent,
    Size,
    sizes_in,
)
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study, derived

READS = frozenset(KINDS)


@dataclass(frozen=True, slots=True)
class DataPoint:
    component: str
    fla: float
    frequency: float
    """Per year, for one component or one metre of pipe."""
    count: int
    """With its share of the unknown."""
    stand_in: bool


class Tally(NamedTuple):
    component: AccidentComponent
    counts: Mapping[Size, int]
    shared: Mapping[Size, int] | None
    """None where the unknown cannot be shared."""
    exposure: float | None
    """In component-years."""
    stand_in: bool
    fault: str
    """Why it gives no points."""

    def frequency(self, size: Size) -> float | None:
        return self.shared[size] / self.exposure if self.shared and self.shared.get(size) and self.exposure else None


def share_out(counts: Mapping[Size, int], among: Collection[Size]) -> dict[Size, int] | None:
    """By largest remainder, in whole numbers. A tie goes to the larger leak, which errs on the safe side."""
    shared = {size: counts.get(size, 0) for size in SIZES}
    unknown, known = counts.get(Size.UNKNOWN, 0), sum(shared[size] for size in among)
    if not unknown:
        return shared
    if not known:
        return None
    quotas = {size: divmod(unknown * shared[size], known) for size in among}
    spare = unknown - sum(whole for whole, _ in quotas.values())
    for place, size in enumerate(sorted(among, key=lambda size: (quotas[size][1], FLA[size]), reverse=True)):
        shared[size] += quotas[size][0] + (place < spare)
    return shared


@derived
def _counts(study: Study) -> tuple[Counter[tuple[int | None, Size]], set[int | None]]:
    """By component and size; and the components with a record that was sized by its flow."""
    kept = [verdict for verdict in verdicts(study) if verdict.is_kept]
    by_flow = {verdict.component_id for verdict in kept if verdict.sizing.ground is Ground.FLOW}
    return Counter((verdict.component_id, verdict.size) for verdict in kept), by_flow


@derived
def tallies(study: Study, case: AccidentCase | None = None) -> list[Tally]:
    """Of the components that have records."""
    basis, (counted, by_flow), case = basis_of(study), _counts(study), case or AccidentCase()
    among, facilities = sizes_in(case.shared_among or basis.shared_among), case.facilities or basis.facilities
    found = []
    for component in study.all(AccidentComponent):
        counts = {size: counted[component.id, size] for size in Size}
        if not any(counts.values()):
            continue
        each = (case.per_facility if case.component_id == component.id else None) or component.per_facility
        exposure = basis.years * facilities * each if basis.years and facilities and each else None
        shared, fault = share_out(counts, among), ""
        if exposure is None:
            given = ((tr("years"), basis.years), (tr("facilities"), facilities), (tr("number per facility"), each))
            missing = ", ".join(name for name, value in given if not value)
            fault = tr("The exposure is missing: {fields}. Give each a number above zero.", fields=missing)
        elif not 1e-100 < exposure < math.inf:
            exposure, fault = None, tr("The exposure is beyond what can be computed. Check its three numbers.")
        elif shared is None:
            fault = tr("No record has a size that the unknown are shared among. Size some, or choose other sizes.")
        stand_in = basis.stand_in or (component.id in by_flow and basis.has_stand_in_flows)
        found.append(Tally(component, counts, shared, exposure, stand_in, fault))
    return found


@derived
def data_points(study: Study, case: AccidentCase | None = None) -> list[DataPoint]:
    """A zero count gives no point, and nor does a component whose tally has a fault."""
    return [
        DataPoint(tally.component.name, FLA[size], frequency, tally.shared[size], tally.stand_in)
        for tally in tallies(study, case)
        for size in SIZES
        if tally.shared and (frequency := tally.frequency(size))
    ]
