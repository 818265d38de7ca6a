"""Where a safeguard's probability of failing comes from."""

from hazid_desktop.engines.tracing.lines import Figures, Line
from hazid_desktop.engines.tracing.origins import explains, line_for, origin
from hazid_desktop.study.bow_ties.records import Barrier, BarrierNumber
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.worksheet.records import Safeguard, SafeguardUse


@explains(Safeguard)
def failure_of(figures: Figures, safeguard: Safeguard) -> Line:
    study = figures.study
    number = next(iter(study.children(safeguard, BarrierNumber)), None)
    given = number and (study.find(Event, number.event_id) or study.find(Parameter, number.parameter_id))
    use = next(iter(study.children(safeguard, SafeguardUse)), safeguard)
    if given is None:
        lost = tr("Its number “{name}” was deleted. Give it another.", name=number.name) if number else ""
        return line_for(figures, safeguard, source=tr("It has no failure probability yet."), fault=lost, record=use)
    line = origin(figures, given)
    return line_for(
        figures,
        safeguard,
        formula=tr("Fails with “{name}”", name=given.name),
        value=line.value,
        is_stand_in=line.is_stand_in,
        fault=line.fault,
        record=use,
        parts=lambda: [line],
    )


@explains(SafeguardUse)
def _use(figures: Figures, use: SafeguardUse) -> Line:
    return failure_of(figures, figures.study.get(Safeguard, use.safeguard_id))


@explains(Barrier)
def _barrier(figures: Figures, barrier: Barrier) -> Line:
    return _use(figures, figures.study.get(SafeguardUse, barrier.use_id))
