"""Gives parameters new expressions, in which a parameter's own name means what it was before."""

from collections.abc import Iterable

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.parser import names_in, with_name_replaced
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

Changes = Iterable[tuple[int, str]]
"""The id of each parameter, and its new expression."""


def with_changes(study: Study, changes: Changes) -> Study:
    """A snapshot with the changes made in turn, so that two halvings of one parameter quarter it.

    The name of any other parameter means its value after all the changes.
    """
    edit = Edit(study.snapshot())
    for parameter_id, text in changes:
        change_parameter(edit, edit.study.get(Parameter, parameter_id), text)
    return edit.study


def change_parameter(edit: Edit, parameter: Parameter, text: str) -> None:
    """What it was becomes a parameter of its own, so a distribution is drawn once however often `text` uses it."""
    if parameter.name in names_in(text):
        others = edit.study.all(Parameter)
        name = unused_name(tr("{name} (base)", name=parameter.name), (other.name for other in others))
        edit.add(parameter, name=name, position=edit.position_after(others, parameter), open_psa="")
        text = with_name_replaced(text, parameter.name, name)
    edit.update(parameter, value=text)
