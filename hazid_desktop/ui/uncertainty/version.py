"""Tells when results that rest on the trees must be worked out again."""

from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Input
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import Level, LikelihoodSource, Matrix
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Consequence, Hazard

_TREES = (EventTree, Heading, Outcome, Branch, EndState, FaultTree, Event, Input, CommonCauseGroup)


@derived
def results_version(study: Study, *also: type[Record]) -> object:
    """Another object whenever a record has changed that the results rest on or are named after."""
    for kind in (Parameter, *_TREES, LikelihoodSource, Matrix, Level, Consequence, Hazard, *also):
        study.count(kind)
    return object()
