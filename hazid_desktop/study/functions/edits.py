"""Changes to functions."""

import re

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.conditions import with_expressions_changed
from hazid_desktop.study.expressions.parser import with_function_replaced
from hazid_desktop.study.expressions.tokens import plain_name, readable_tokens
from hazid_desktop.study.functions.names import arguments_fault, name_fault, names_written, rename_arguments
from hazid_desktop.study.functions.records import DataPoint, Form, Piece, UserFunction
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.parameters import expressions
from hazid_desktop.study.study import Study


def add_function(edit: Edit, name: str = "", after: UserFunction | None = None) -> UserFunction:
    others = edit.study.all(UserFunction)
    if name:
        name = _checked(edit.study, name, None)
    else:  # A made-up name must not give a meaning to one that an expression already calls.
        tokens = (token for _, _, text in expressions(edit.study) for token in readable_tokens(text))
        called = (token.text for token in tokens if token.kind == "function")
        name = unused_name("f", (*(other.name for other in others), *called), "")
    return edit.add(UserFunction(position=edit.position_after(others, after), name=name))


def rename_function(edit: Edit, function: UserFunction, name: str) -> None:
    """Renames it in every expression too."""
    old, new = edit.study.get(UserFunction, function.id).name, _checked(edit.study, name, function)
    edit.update(function, name=new)
    for record, field, text in list(expressions(edit.study)):
        renamed = with_expressions_changed(text, lambda part: with_function_replaced(part, old, new))
        edit.update(record, **{field: renamed})


def set_arguments(edit: Edit, function: UserFunction, text: str) -> None:
    """An argument whose place a new name takes is renamed in the formulas, unless they use that name already."""
    function = edit.study.get(UserFunction, function.id)
    old, new = function.argument_names, tuple(name.strip() for name in re.split("[,、]", plain_name(text)))
    if fault := arguments_fault(new):
        raise InputError(fault)
    if len(old) == len(new):
        taken = {*old, *names_written(edit.study, function)}
        pairs = zip(old, new, strict=True)
        rename_arguments(edit, function, {was: now for was, now in pairs if was not in new and now not in taken})
    edit.update(function, arguments=", ".join(new))


def set_form(edit: Edit, function: UserFunction, form: Form) -> None:
    """The formula becomes the first piece."""
    function = edit.update(function, form=form)
    if form is Form.PIECES and not edit.study.children(function, Piece):
        edit.update(add_piece(edit, function), formula=function.formula)


def add_piece(edit: Edit, function: UserFunction, after: Piece | None = None) -> Piece:
    position = edit.position_after(edit.study.children(function, Piece), after)
    return edit.add(Piece(position=position, function_id=function.id))


def add_point(edit: Edit, function: UserFunction, after: DataPoint | None = None) -> DataPoint:
    position = edit.position_after(edit.study.children(function, DataPoint), after)
    return edit.add(DataPoint(position=position, function_id=function.id))


def _checked(study: Study, name: str, renamed: UserFunction | None) -> str:
    name = plain_name(name)
    if fault := name_fault(name):
        raise InputError(fault)
    if any(renamed is None or other.id != renamed.id for other in study.where(UserFunction, "name", name)):
        raise InputError(tr("There is already a function “{name}”. Choose another name.", name=name))
    return name
