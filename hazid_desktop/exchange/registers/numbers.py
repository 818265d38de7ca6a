"""Keeps the numbers that a register gives, as far as no two things may share one."""

import re
from collections.abc import Iterable

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.worksheet.numbering import Numbered
from hazid_desktop.study.worksheet.records import NumberSeries

_COUNTED = re.compile(r"(.*?)(\d{1,9})", re.DOTALL)


class Numbers:
    """For one kind of record. `wanted` are all that the register gives, so that none is made up meanwhile."""

    def __init__(self, edit: Edit, kind: type[Numbered], wanted: Iterable[str]) -> None:
        self._edit, self._table = edit, kind.table
        self._taken = {record.number for record in edit.study.each(kind)}
        self._wanted = set(wanted)
        self._series = {s.prefix: s for s in edit.study.each(NumberSeries) if s.numbered == kind.table}
        self._last = {prefix: series.last for prefix, series in self._series.items()}
        self._repeats: dict[str, int] = {}
        for number in sorted(self._wanted):
            if counted := _COUNTED.fullmatch(number):
                self._last[counted[1]] = max(self._last.get(counted[1], 0), int(counted[2]))

    def give(self, wanted: str, prefix: str) -> str:
        """`wanted`; “wanted (2)” where that is taken; the next after `prefix` where it is blank."""
        number = wanted
        while not number or number in self._taken or (number != wanted and number in self._wanted):
            if wanted:
                self._repeats[wanted] = self._repeats.get(wanted, 1) + 1
                number = f"{wanted} ({self._repeats[wanted]})"
            else:
                self._last[prefix] = self._last.get(prefix, 0) + 1
                number = f"{prefix}{self._last[prefix]}"
        self._taken.add(number)
        return number

    def finish(self) -> None:
        for prefix, last in self._last.items():
            if prefix in self._series:
                self._edit.update(self._series[prefix], last=last)
            else:
                self._edit.add(NumberSeries(numbered=self._table, prefix=prefix, last=last))
