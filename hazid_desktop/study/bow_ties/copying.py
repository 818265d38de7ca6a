"""What becomes of a bow-tie when the worksheet copies or moves its records."""

from collections.abc import Mapping

from hazid_desktop.study.bow_ties.lines import Line, line_fields
from hazid_desktop.study.bow_ties.numbers import Numbered, ensure_number, is_borrowed, new_parameter, number_of
from hazid_desktop.study.bow_ties.records import Barrier, DegradationFactor
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.worksheet.records import Cause, Safeguard, SafeguardUse


def copy_line(edit: Edit, line: Line, copy: Line, uses: Mapping[int, int]) -> None:
    """`uses` gives the ids of the safeguards' uses in the copy's hazard, where that is another."""
    for barrier in edit.study.children(line, Barrier):
        edit.add(barrier, use_id=uses.get(barrier.use_id, barrier.use_id), **line_fields(copy))
    if isinstance(line, Cause) and isinstance(copy, Cause):
        _copy_number(edit, line, copy)


def copy_safeguard(edit: Edit, safeguard: Safeguard) -> Safeguard:
    copy = edit.add(safeguard)
    for factor in edit.study.children(safeguard, DegradationFactor):
        edit.add(factor, safeguard_id=copy.id)
    _copy_number(edit, safeguard, copy)
    return copy


def leave_bow_tie(edit: Edit, item: Line | SafeguardUse) -> None:
    """For an item that goes to another hazard: a barrier joins a line and a safeguard of the same hazard."""
    for barrier in edit.study.children(item, Barrier):
        edit.delete(barrier)


def _copy_number(edit: Edit, subject: Numbered, copy: Numbered) -> None:
    """A parameter made for the original is copied, so that changing one leaves the other."""
    if (number := number_of(edit.study, subject)) is None:
        return
    if is_borrowed(number):
        edit.add(number, safeguard_id=copy.id)
    elif parameter := edit.study.find(Parameter, number.parameter_id):
        if number.owns_parameter:
            values = {field: getattr(parameter, field) for field in ("value", "source", "stand_in")}
            parameter = edit.update(new_parameter(edit, copy), **values)
        added = ensure_number(edit, copy)
        edit.update(added, parameter_id=parameter.id, name=parameter.name, owns_parameter=number.owns_parameter)
