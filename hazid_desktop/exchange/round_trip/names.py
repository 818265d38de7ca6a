"""Finds hazards by the numbers that the workbook shows, which the study may have changed since."""

import re
from collections.abc import Sequence

from hazid_desktop.exchange.round_trip.pairing import shown
from hazid_desktop.exchange.round_trip.returned import Returned
from hazid_desktop.exchange.workbook.keys import mark_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Content
from hazid_desktop.study.worksheet.records import Hazard


class HazardNames:
    def __init__(self, study: Study, sheets: Sequence[Returned]) -> None:
        self._study = study
        self._by_number: dict[str, int] = {}
        self.wordings: set[tuple[int, str, str]] = set()
        """The hazard's id, the field and the mark of each text of a hazard that was exported."""
        for sheet in sheets:
            for column, role in enumerate(sheet.layout.roles):
                if role.field == Content.NUMBER:
                    self._by_number |= {shown(k.marks[column]): k.ids.hazard for k in sheet.keys if k.ids.hazard}
                elif role.field == Content.HAZARD:
                    self.wordings |= {(k.ids.hazard, role.field, shown(k.marks[column])) for k in sheet.keys}
        self._is_renumbered = any(
            (hazard := study.find(Hazard, hazard_id)) and mark_of(hazard.number) != mark
            for mark, hazard_id in self._by_number.items()
        )

    def numbered(self, number: str, is_numeric: bool = False) -> int | None:
        """The id of the hazard, which may have been deleted."""
        if is_numeric and "." in number and any(self.numbered(number + zeros) for zeros in ("0", "00")):
            raise InputError(tr("{number} could also be {number}0. Write the hazard's number as text.", number=number))
        if found := self._by_number.get(mark_of(number)) or self._by_number.get(mark_of(fold(number))):
            return found
        current = [] if self._is_renumbered else self._study.where(Hazard, "number", number)
        return current[0].id if current else None

    def named(self, text: str, is_numeric: bool) -> list[int]:
        """The hazards in a cell: a list of numbers, or lines that each have a number, a wording or both."""
        found: list[int] = []
        for line in filter(None, map(str.strip, text.split("\n"))):
            words = [word for word in re.split(r"[\s,;、，]+", line) if word]
            ids = [self.numbered(word, is_numeric) for word in words]
            worded = self._study.where(Hazard, "text", line)
            if ids and all(ids):
                found += filter(None, ids)
            elif len(worded) == 1:
                found.append(worded[0].id)
            elif ids and ids[0] and not re.match(r"\S+\s*[,;、，]", line):
                found.append(ids[0])
            else:
                raise InputError(tr("“{text}” names no hazard. Write the hazard's number.", text=line))
        if not found:
            raise InputError(tr("The row names no hazard. Write the hazard's number beside the action."))
        return list(dict.fromkeys(found))
