"""What a function and its arguments may be called, and the renaming of arguments."""

from collections.abc import Iterator, Mapping

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.functions import FUNCTIONS
from hazid_desktop.study.expressions.parser import with_names_replaced
from hazid_desktop.study.expressions.tokens import plain_name, readable_tokens, spell_name
from hazid_desktop.study.functions.records import Piece, UserFunction
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.record import Record, expression_fields
from hazid_desktop.study.study import Study


def name_fault(name: str) -> str:
    if not _is_word(name):
        return tr("Name a function with one word of letters, digits and _, such as cost_of_rise.")
    if name.lower() in (*FUNCTIONS, "p"):
        return tr("“{name}” already has a meaning in expressions. Choose another name.", name=name)
    return ""


def arguments_fault(names: tuple[str, ...]) -> str:
    if not all(map(_is_word, names)):
        return tr("Give one or more arguments, each one word, with commas between them: N, length.")
    return tr("Give each argument a name of its own.") if len(set(names)) < len(names) else ""


def _is_word(name: str) -> bool:
    return name == plain_name(name) == spell_name(name)


def body_texts(study: Study, function: UserFunction) -> Iterator[tuple[Record, str, str]]:
    """Its expressions, those of forms that are not in use included, with the record and field of each."""
    for record in (study.get(UserFunction, function.id), *study.children(function, Piece)):
        for field in expression_fields(type(record)):
            yield record, field, getattr(record, field)


def names_written(study: Study, function: UserFunction) -> set[str]:
    texts = (text for _, _, text in body_texts(study, function))
    return {token.text for text in texts for token in readable_tokens(text) if token.kind == "name"}


def rename_arguments(edit: Edit, function: UserFunction, renamed: Mapping[str, str]) -> None:
    for record, field, text in list(body_texts(edit.study, function)):
        edit.update(record, **{field: with_names_replaced(text, renamed)})
    edit.update(function, arguments=", ".join(renamed.get(name, name) for name in function.argument_names))


def make_way(edit: Edit, old: str, new: str) -> None:
    """Before a parameter is renamed: an argument that would then hide it takes another name."""
    for function in edit.study.all(UserFunction):
        own = function.argument_names
        if new in own and old not in own and old in (written := names_written(edit.study, function)):
            rename_arguments(edit, function, {new: unused_name(f"{new}_", {*written, *own}, "")})
