"""“Where does this number come from?”, for every kind of result."""

from hazid_desktop.engines.tracing import event_trees, fault_trees, ratings, safeguards, scenarios
from hazid_desktop.engines.tracing.origins import EXPLAINERS
from hazid_desktop.engines.tracing.origins import origin as explain
from hazid_desktop.engines.tracing.subjects import as_it_is
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study

__all__ = ["can_explain", "event_trees", "explain", "fault_trees", "ratings", "safeguards", "scenarios"]


def can_explain(study: Study, record: Record | None) -> bool:
    return record is not None and type(record) in EXPLAINERS and as_it_is(study, record) is not None
