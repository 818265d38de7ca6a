"""Tells whether there is anything to sample, and when results must be worked out again."""

from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.expressions.quantiles import QUANTILES
from hazid_desktop.study.expressions.tokens import readable_tokens
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Input
from hazid_desktop.study.parameters import Parameter, expressions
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


@derived
def has_distribution(study: Study) -> bool:
    results_version(study)  # `expressions` reads only the kinds that have records so far.
    parts = (part for _, _, text in expressions(study) if "(" in text or "（" in text for part in read_branch(text)[1])
    return any(t.kind == "function" and t.text.lower() in QUANTILES for part in parts for t in readable_tokens(part))
