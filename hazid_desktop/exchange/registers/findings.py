"""What needs a look, with one note for each kind of thing however many rows have it."""

from hazid_desktop.study.language import excerpt, tr

_NAMED = 4


class Findings:
    def __init__(self) -> None:
        self._places: dict[str, list[tuple[str, int, str]]] = {}

    def add(self, message: str, sheet: str, row: int, value: str = "") -> None:
        self._places.setdefault(message, []).append((sheet, row, value))

    def notes(self) -> list[str]:
        return [f"{message} {_listed(places)}." for message, places in self._places.items()]


def place_name(sheet: str, row: int) -> str:
    return tr("Sheet “{sheet}”, row {row}", sheet=sheet, row=row) if sheet else tr("Row {row}", row=row)


def _listed(places: list[tuple[str, int, str]]) -> str:
    named: list[str] = []
    above = ""
    for sheet, row, value in places[:_NAMED]:
        place = tr("row {row}", row=row) if named and sheet == above else place_name(sheet, row)
        named.append(f"{place} (“{excerpt(value, 80)}”)" if value else place)
        above = sheet
    if len(places) > _NAMED:
        named.append(tr("and {count:,} more", count=len(places) - _NAMED))
    return "; ".join(named)
