"""Amounts and changes as people read them."""

import math
from typing import TYPE_CHECKING

from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number

if TYPE_CHECKING:
    from hazid_desktop.engines.options.results import Combination


def money_text(amount: float) -> str:
    """In whole units, with separators, where that is how it would be written."""
    return f"{amount:,.0f}" if 100 <= abs(amount) < 1e13 else format_number(amount)


def rounded_money(amount: float, digits: int = 3) -> str:
    """Written as `money_text` is, for an amount that was sampled and so has only a few good digits."""
    return money_text(float(f"{amount:.{digits - 1}e}"))


def share_text(share: float) -> str:
    if math.isnan(share):
        return "?"
    if share and abs(share) < 5e-4:
        return f"{'+' * (share > 0)}{format_number(100 * share, 2)}%"
    return f"{share:+.1%}" if share else "0"


def members_text(combination: "Combination") -> str:
    return " + ".join(option.name for option in combination.options) or tr("No option")


def discounting_note() -> str:
    return tr("Costs and benefits are present values over the life. Lives are not discounted.")
