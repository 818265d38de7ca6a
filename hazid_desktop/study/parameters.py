"""Named numbers, which every expression in a study can use."""

from collections.abc import Iterator
from dataclasses import dataclass

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.conditions import parts_of, with_expressions_changed
from hazid_desktop.study.expressions.parser import names_in, with_name_replaced
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.functions.names import make_way
from hazid_desktop.study.functions.records import function_holding
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.record import Ordered, Record, expression, expression_fields
from hazid_desktop.study.study import Study


@dataclass(frozen=True, slots=True)
class Parameter(Ordered):
    table = "parameters"
    name: str = ""
    value: str = expression()
    unit: str = ""
    description: str = ""
    source: str = ""
    stand_in: bool = False
    """The value is invented or provisional, and every result that rests on it says so."""
    open_psa: str = ""


def add_parameter(edit: Edit, name: str = "", value: str = "", after: Parameter | None = None) -> Parameter:
    others = edit.study.all(Parameter)
    if name:
        name = _checked(edit.study, name, None)
    else:  # A made-up name must not give a meaning to one that an expression already uses.
        used = (used for _, _, text in expressions(edit.study) for part in parts_of(text) for used in names_in(part))
        name = unused_name("p", (*(other.name for other in others), *used), "")
    return edit.add(Parameter(position=edit.position_after(others, after), name=name, value=value))


def rename_parameter(edit: Edit, parameter: Parameter, name: str) -> None:
    """Renames it in every expression too."""
    old, new = edit.study.get(Parameter, parameter.id).name, _checked(edit.study, name, parameter)
    edit.update(parameter, name=new)
    make_way(edit, old, new)
    for record, field, text in list(expressions(edit.study)):
        if (function := function_holding(edit.study, record)) and old in function.argument_names:
            continue
        edit.update(record, **{field: with_expressions_changed(text, lambda part: with_name_replaced(part, old, new))})


def expressions(study: Study) -> Iterator[tuple[Record, str, str]]:
    """Every expression in the study, with the record and the field that hold it."""
    for kind in study.kinds():
        for field in expression_fields(kind):
            for record in study.each(kind):
                if text := getattr(record, field):
                    yield record, field, text


def _checked(study: Study, name: str, renamed: Parameter | None) -> str:
    name = plain_name(name)
    if not name or "[" in name or "]" in name:
        raise InputError(tr("A parameter needs a name, without square brackets."))
    if any(p.name == name and (renamed is None or p.id != renamed.id) for p in study.each(Parameter)):
        raise InputError(tr("There is already a parameter “{name}”. Choose another name.", name=name))
    return name
