"""Gives parameters new expressions, in which a parameter's own name means what it was before."""

from collections.abc import Iterable

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import Expression, names_in, parse, with_name_replaced
from hazid_desktop.study.expressions.quantiles import QUANTILES
from hazid_desktop.study.expressions.tokens import tokenise
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

Changes = Iterable[tuple[int, str]]
"""The id of each parameter, and its new expression."""


def with_changes(study: Study, changes: Changes) -> Study:
    """A snapshot with the changes made in turn, so that two halvings of one parameter quarter it.

    The name of any other parameter means its value after all the changes. A distribution stays in the record that it
    was in, and so takes the same draws as in the base. Read a changed parameter by its name, which may have moved.
    """
    edit = Edit(study.snapshot())
    for parameter_id, text in changes:
        (parameter,) = edit.study.where(Parameter, "name", study.get(Parameter, parameter_id).name)
        value, base = _in_terms_of_base(edit.study, parameter, text)
        if base:
            edit.update(parameter, name=base)
            edit.add(parameter, value=value)
        else:
            edit.update(parameter, value=value)
    return edit.study


def change_parameter(edit: Edit, parameter: Parameter, text: str) -> None:
    """In the study itself, where a parameter must keep its id."""
    value, base = _in_terms_of_base(edit.study, parameter, text)
    if base:
        edit.add(parameter, name=base, position=edit.position_after(edit.study.all(Parameter), parameter), open_psa="")
    edit.update(parameter, value=value)


def _in_terms_of_base(study: Study, parameter: Parameter, text: str) -> tuple[str, str]:
    """`text` without the parameter's name; and the name that its old expression needs, if it cannot be written in."""
    if parameter.name not in names_in(text):
        return text, ""
    if written := _written_in(text, parameter):
        return written, ""
    name = unused_name(tr("{name} (base)", name=parameter.name), (other.name for other in study.each(Parameter)))
    return with_name_replaced(text, parameter.name, name), name


def _written_in(text: str, parameter: Parameter) -> str:
    """Blank where that would draw a distribution twice, or give its draws to another."""
    try:
        base = parse(parameter.value)
    except InputError:
        return ""
    own = [token for token in tokenise(text) if token[:2] == ("name", parameter.name)]
    if _draws(base) and (len(own) > 1 or _draws(parse(text))):
        return ""
    written = parameter.value.lstrip("=＝ ")
    is_bare = len(base.postfix) == 1 and written.isascii() and "," not in written and not base.names
    for token in reversed(own):
        text = text[: token.start] + (written if is_bare else f"({written})") + text[token.end :]
    return text


def _draws(expression: Expression) -> bool:
    return any(expression.calls(QUANTILES))
