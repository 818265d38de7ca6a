"""Where a number comes from. A kind of result joins by one function marked `@explains(Kind)`.

Ask through `explaining.py`, which has all the kinds loaded.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, TypeVar

from hazid_desktop.engines.functions.definitions import definitions
from hazid_desktop.engines.functions.fitting import chosen_fit
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.tracing.lines import Figures, Line
from hazid_desktop.engines.tracing.names import name_of
from hazid_desktop.engines.tracing.subjects import identity
from hazid_desktop.study.bow_ties.records import Number
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.expressions.parser import function_key, function_name, names_in
from hazid_desktop.study.functions.records import Form, Piece, UserFunction
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record, references
from hazid_desktop.study.study import Study

Explainer = Callable[[Figures, Any], Line]
E = TypeVar("E", bound=Explainer)

EXPLAINERS: dict[type[Record], Explainer] = {}


def explains(kind: type[Record]) -> Callable[[E], E]:
    def register(explainer: E) -> E:
        EXPLAINERS[kind] = explainer
        return explainer

    return register


def origin(figures: Figures, record: Record) -> Line:
    """A kind that nothing explains is only named."""
    if explainer := EXPLAINERS.get(type(record)):
        return explainer(figures, record)
    return line_for(figures, record, source=getattr(record, "source", ""))


def line_for(figures: Figures, record: Record, /, **fields: Any) -> Line:
    return replace(Line(identity(record), name_of(figures.study, record), record=record), **fields)


def parameters_in(figures: Figures, *texts: str) -> Iterator[Line]:
    """A name that is no parameter has no line: the fault of the line above names it."""
    names = dict.fromkeys(name for text in texts for part in read_branch(text)[1] for name in names_in(part))
    return _named_lines(figures, names)


def _named_lines(figures: Figures, names: Iterable[str]) -> Iterator[Line]:
    for name in names:
        kind: type[Record] = UserFunction if function_name(name) else Parameter
        for record in figures.study.where(kind, "name", function_name(name) or name):
            yield origin(figures, record)


def typed_here(text: str) -> str:
    """What to give as the source of an expression: a bare number has none."""
    conditions, parts = read_branch(text)
    return tr("Typed in place, with no source.") if parts and not conditions and not any(map(names_in, parts)) else ""


def expression_line(figures: Figures, key: object, what: str, text: str, record: Record) -> Line:
    values = point_values(figures.study)
    value, fault = values.evaluate(text)
    return Line(
        key,
        what,
        text,
        float(value),
        source=typed_here(text),
        is_stand_in=bool(values.stand_ins_of(text)),
        fault=fault,
        record=record,
        parts=lambda: parameters_in(figures, text),
    )


def sets_parameters(kind: type[Record]) -> bool:
    """A record that has a `parameter_id` is where that parameter is set from. A bow-tie's number only uses one."""
    return not issubclass(kind, Number) and any(ref.field == "parameter_id" for ref in references(kind))


def _setters(study: Study, parameter: Parameter) -> list[Record]:
    kinds = filter(sets_parameters, study.kinds())
    return [record for kind in kinds for record in study.where(kind, "parameter_id", parameter.id)]


@explains(UserFunction)
def _function(figures: Figures, function: UserFunction) -> Line:
    study, key, x = figures.study, function_key(function.name), function.argument_names[0]
    values, source = point_values(study), function.source or tr("No source is given.")
    formula = function.formula
    if function.form is Form.PIECES:
        formula = "; ".join(
            f"{x} {'≤' if piece.is_inclusive else '<'} {piece.bound}: {piece.formula}" if piece.bound else piece.formula
            for piece in study.children(function, Piece)
        )
    elif function.form is Form.FIT:
        formula = tr("Fitted: {formula}", formula=fit.formula(x, 6)) if (fit := chosen_fit(study, function)[0]) else ""
    return line_for(
        figures,
        function,
        formula=formula,
        source=tr("Stand-in. {source}", source=source) if function.stand_in else source,
        is_stand_in=bool(values.stand_ins[key]),
        fault=values.faults.get(key, ""),
        parts=lambda: _named_lines(figures, definitions(study)[key].names),
    )


@explains(Parameter)
def _parameter(figures: Figures, parameter: Parameter) -> Line:
    values, setters = point_values(figures.study), _setters(figures.study, parameter)

    def parts() -> Iterator[Line]:
        for setter in setters:
            line = origin(figures, setter)
            yield replace(line, what=tr("Set from: {what}", what=line.what))
        yield from parameters_in(figures, parameter.value)

    source = parameter.source or ("" if setters or names_in(parameter.value) else tr("No source is given."))
    return line_for(
        figures,
        parameter,
        formula=parameter.value,
        value=float(values.by_name[parameter.name]),
        unit=parameter.unit,
        source=tr("Stand-in. {source}", source=source) if parameter.stand_in else source,
        is_stand_in=bool(values.stand_ins[parameter.name]),
        fault=values.faults.get(parameter.name, ""),
        parts=parts,
    )
