"""Where the probabilities of gates, events and common-cause groups come from."""

import math
from collections.abc import Iterator

from hazid_desktop.engines.fault_tree.events import event_values, fault_under, members_of, primaries
from hazid_desktop.engines.tracing.lines import Figures, Line
from hazid_desktop.engines.tracing.origins import (
    explains,
    expression_line,
    line_for,
    origin,
    parameters_in,
    typed_here,
)
from hazid_desktop.study.expressions.conditions import parts_of
from hazid_desktop.study.fault_trees.components import read_component
from hazid_desktop.study.fault_trees.graph import inputs_of
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Kind
from hazid_desktop.study.language import plural, tr

_NAMED_INPUTS = 8


@explains(Event)
def _event(figures: Figures, event: Event) -> Line:
    study = figures.study
    known = event_values(study)
    fault = known.faults.get(event.id) or fault_under(study, primaries(study, None), event.id)
    common = {"fault": fault, "is_stand_in": bool(known.stand_ins[event.id])}
    if event.kind.is_gate:
        inputs = [study.get(Event, use.event_id) for use in inputs_of(study, event)]
        return line_for(
            figures,
            event,
            formula=_logic(event, inputs),
            value=math.nan if fault else figures.gate(event.id),
            source=tr("Exact: a shared event counts once."),
            parts=lambda: (origin(figures, each) for each in inputs),
            **common,
        )
    value = known.probabilities[event.id]
    if event.kind is Kind.HOUSE:
        state, source = tr("True") if event.is_true else tr("False"), tr("Set by the analyst.")
        return line_for(figures, event, formula=state, value=value, source=source, **common)
    if group := study.find(CommonCauseGroup, event.group_id):
        formula = tr("From all causes, as a member of “{group}”", group=group.name)
        return line_for(figures, event, formula=formula, value=value, parts=lambda: [_group(figures, group)], **common)
    model, _ = read_component(event.probability)
    return line_for(
        figures,
        event,
        formula=event.probability,
        value=value,
        source=" ".join(filter(None, (f"{model.label}." * bool(model.function), typed_here(event.probability)))),
        parts=lambda: parameters_in(figures, event.probability),
        **common,
    )


def _logic(gate: Event, inputs: list[Event]) -> str:
    names = [each.name for each in inputs[:_NAMED_INPUTS]] + ["…"] * (len(inputs) > _NAMED_INPUTS)
    if gate.kind is Kind.AT_LEAST:
        return tr("At least {k} of {names}", k=gate.least, names=", ".join(names))
    joiners = {Kind.OR: " OR ", Kind.NOR: " OR ", Kind.XOR: " XOR "}
    joined = joiners.get(gate.kind, " AND ").join(names)
    return f"NOT ({joined})" if gate.kind in (Kind.NOT, Kind.NAND, Kind.NOR) else joined


@explains(CommonCauseGroup)
def _group(figures: Figures, group: CommonCauseGroup) -> Line:
    study = figures.study
    found, members = primaries(study, None), members_of(study, group)
    given = [expression_line(figures, "total", tr("One member failing, from all causes"), group.probability, group)]
    given += [
        expression_line(figures, ("factor", place), tr("Factor {place}", place=place), text, group)
        for place, text in enumerate(parts_of(group.factors), 1)
    ]
    is_stand_in = any(line.is_stand_in for line in given)

    def parts() -> Iterator[Line]:
        yield from given
        for k, share in found.shares.get(group.id, {}).items():
            what = plural(k, "{n} given member failing alone", "{n} given members failing together")
            yield Line(("share", k), what, group.model.label, float(share), is_stand_in=is_stand_in, record=group)

    return line_for(
        figures,
        group,
        formula=tr("{model}, over {names}", model=group.model.label, names=", ".join(m.name for m in members)),
        value=given[0].value,
        source=group.description,
        is_stand_in=is_stand_in,
        fault=found.faults.get(group.id, ""),
        parts=parts,
    )
