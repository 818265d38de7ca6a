"""Numbers of nodes (1), hazards (1.2) and actions (A-7). Once given, none changes or is given again."""

import re
import unicodedata

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Action, ActionUse, Hazard, Node, NumberSeries, Topic

Numbered = Node | Hazard | Action

ACTION_PREFIX = "A-"

_COUNTED = re.compile(r"(.*?)(\d{1,9})", re.DOTALL)


def next_number(edit: Edit, kind: type[Numbered], prefix: str) -> str:
    series = _series(edit, kind, prefix)
    return f"{prefix}{edit.update(series, last=series.last + 1).last}"


def hazard_prefix(node: Node, mark: str = ".") -> str:
    return f"{node.number}{mark}"


def set_number(edit: Edit, record: Numbered, number: str) -> None:
    """Gives a record the number that the user chose."""
    if not number:
        raise InputError(tr("Type a number. To number everything afresh, use Renumber."))
    if is_taken(edit.study, record, number):
        raise InputError(tr("Number {number} is in use. Choose another.", number=number))
    edit.update(record, number=_plain(number))
    if counted := _COUNTED.fullmatch(_plain(number)):
        series = _series(edit, type(record), counted[1])
        edit.update(series, last=max(series.last, int(counted[2])))


def is_taken(study: Study, record: Numbered, number: str) -> bool:
    return any(other.id != record.id for other in study.where(type(record), "number", _plain(number)))


def _plain(number: str) -> str:
    return unicodedata.normalize("NFKC", number)


def renumber(edit: Edit) -> None:
    """Numbers everything afresh, in the order of the worksheet."""
    study = edit.study
    for series in study.all(NumberSeries):
        edit.update(series, last=0)
    done: set[int] = set()
    for node in study.all(Node):
        prefix = hazard_prefix(edit.update(node, number=next_number(edit, Node, "")))
        for topic in study.children(node, Topic):
            for hazard in study.children(topic, Hazard):
                edit.update(hazard, number=next_number(edit, Hazard, prefix))
                for use in study.children(hazard, ActionUse):
                    if use.action_id not in done:
                        done.add(use.action_id)
                        number = next_number(edit, Action, ACTION_PREFIX)
                        edit.update(study.get(Action, use.action_id), number=number)


def natural_order(number: str) -> tuple[str | int, ...]:
    """Sorts A-2 before A-10."""
    return tuple(int(part) if at % 2 else part for at, part in enumerate(re.split(r"(\d{1,9})", number)))


def _series(edit: Edit, kind: type[Numbered], prefix: str) -> NumberSeries:
    for series in edit.study.where(NumberSeries, "prefix", prefix):
        if series.numbered == kind.table:
            return series
    return edit.add(NumberSeries(numbered=kind.table, prefix=prefix))
