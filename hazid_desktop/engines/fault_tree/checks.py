"""Errors and gaps in fault trees, found without solving them."""

from collections.abc import Iterator

from hazid_desktop.engines.fault_tree.common_cause import FACTOR_TOLERANCE
from hazid_desktop.engines.fault_tree.events import place_of, primaries
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.expressions.conditions import parts_of
from hazid_desktop.study.fault_trees.graph import input_ids
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, CommonCauseModel, Event, FaultTree, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived


@derived
def fault_tree_problems(study: Study) -> list[Problem]:
    """Each fault once, where it is to be mended."""
    faults = primaries(study, None).faults
    records = (study.find(Event, key) or study.get(CommonCauseGroup, key) for key in sorted(faults))
    errors = [Problem(True, record.id, _place(study, record), faults[record.id]) for record in records]
    return errors + [gap for gap in _gaps(study) if gap.record_id not in faults]


def _gaps(study: Study) -> Iterator[Problem]:
    for gate in study.where(Event, "kind", Kind.INHIBIT):
        if len(input_ids(study).get(gate.id, ())) == 1:
            yield Problem(False, gate.id, _place(study, gate), tr("It has no condition. Add one as a second input."))
    for group in study.where(CommonCauseGroup, "model", CommonCauseModel.ALPHA):
        total = sum(float(point_values(study).evaluate(text)[0]) for text in parts_of(group.factors))
        if abs(total - 1) > FACTOR_TOLERANCE:
            message = tr(
                "The factors add up to {total}, not 1, and are used in proportion. Check them.",
                total=format_number(total),
            )
            yield Problem(False, group.id, _place(study, group), message)


def _place(study: Study, record: Event | CommonCauseGroup) -> str:
    if isinstance(record, Event) and (tree := study.find(FaultTree, record.tree_id)):
        return tr("Fault tree “{tree}”, {event}", tree=tree.name, event=place_of(record))
    return place_of(record)
