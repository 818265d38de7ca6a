"""What the fields of a distribution start as, and how pasted values are read."""

import math

from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.pasted import read_copied
from hazid_desktop.exchange.tables.values import read_numbers
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.distribution_table import Distribution, read_distribution
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number

_CENTRED_ON = {
    "lognormal": (0,),
    "lognormal_median": (0,),
    "normal": (0,),
    "truncated_normal": (0,),
    "triangular": (1,),
    "empirical": (0,),
}
"""The fields that the number so far goes into."""


def centre_of(text: str, value: float) -> str:
    """What stands for an expression as one number: the centre that was typed, or else its mean."""
    if (found := read_distribution(text)) is None:
        return text
    if found[0].function in ("lognormal", "lognormal_median", "normal"):
        return found[1][0]
    return exact_number(float(f"{value:.6g}")) if math.isfinite(value) else ""


def starting_text(distribution: Distribution | None, centre: str, before: str) -> str:
    """Fields of the same name keep their text. No spread is made up: the rest are left to be filled in."""
    if distribution is None:
        return centre
    old = read_distribution(before)
    kept = {label: text for (label, _), text in zip(old[0].fields, old[1], strict=True)} if old else {}
    centred = _CENTRED_ON.get(distribution.function, ())
    return distribution.written(
        [centre if at in centred else kept.get(label, start) for at, (label, start) in enumerate(distribution.fields)]
    )


def listed_values(text: str) -> str:
    """A row or column pasted from a spreadsheet, as a list with commas."""
    if "\n" not in text and "\t" not in text:
        return text
    cells = [cell for row in read_copied(text) for cell in row if cell.strip()]
    conventions = Conventions() if "," in text else Conventions(decimal=".")
    numbers = read_numbers(cells, conventions, lambda at: tr("Value {n}", n=at + 1))
    if None in numbers:
        at = numbers.index(None)
        raise InputError(tr("Value {n}, “{text}”, is not a number. Mend or remove it.", n=at + 1, text=cells[at]))
    return ", ".join(map(exact_number, numbers))
