"""The frequency of leaks in a range of diameters, written out as an expression so that it keeps its uncertainty."""

from hazid_desktop.engines.holes.readings import read_component
from hazid_desktop.engines.yielding import Yield, keep_parameter, release_parameters
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.holes.records import HoleBasis, HoleComponent, HoleRange, MeasuredHole
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts.terms import bracketed, holds_distribution
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study

READS: tuple[type[Record], ...] = (HoleBasis, HoleComponent, MeasuredHole, HoleRange, Parameter)


def follow(edit: Edit) -> None:
    study = edit.study
    release_parameters(edit, HoleRange)
    for span in study.all(HoleRange):
        if span.parameter_id:
            component = study.get(HoleComponent, span.component_id)
            source = tr("Hole-size law of “{name}”", name=component.name)
            keep_parameter(edit, span, Yield(range_expression(study, span)[0], source, component.stand_in))


def range_expression(study: Study, span: HoleRange) -> tuple[str, str]:
    """The expression; or blank, and what is wrong."""
    component, reading = study.get(HoleComponent, span.component_id), read_component(study, span.component_id)
    texts = (component.frequency, component.m, component.a, component.k, component.largest)
    own = study.find(Parameter, span.parameter_id)
    if own and any(own.name in names_in(text) for text in texts):
        return "", tr("The component uses this parameter, so it would depend on itself. Choose another name.")
    if reading.law is None or "frequency" in reading.faults:
        return "", tr("Mend the component's frequency and law first.")
    if span.low and span.high and span.low >= span.high:
        return "", tr("The first diameter must be below the second.")
    if any(map(holds_distribution, texts)):
        return "", tr("Move the component's distributions into parameters, so that each is drawn once in a trial.")
    m, a, k, largest = (bracketed(text or exact_number(x)) for text, x in zip(texts[1:], reading.law, strict=True))

    def exceedance(diameter: float) -> str:
        x = exact_number(diameter)
        return f"if({x} < {largest}, (1 + ({a} / ({x}^{m} - {largest}^{m}))^{k})^(-1 / {k}), 0)"

    share = (exceedance(span.low) if span.low else "1") + (f" - {exceedance(span.high)}" if span.high else "")
    return f"{bracketed(component.frequency)} * ({share})", ""
