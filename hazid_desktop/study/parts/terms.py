"""Typed expressions as terms of a longer one."""

import re

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions import distributions
from hazid_desktop.study.expressions.functions import FUNCTIONS
from hazid_desktop.study.expressions.parser import Call, parse


def bracketed(text: str) -> str:
    text = text.strip().lstrip("=＝").strip()
    return text if re.fullmatch(r"[0-9.]+|[A-Za-z_]\w*", text, re.ASCII) else f"({text})"


def holds_distribution(text: str) -> bool:
    """Each copy of such a term would be drawn on its own."""
    try:
        calls = {item.name for item in parse(text).postfix if isinstance(item, Call)} & FUNCTIONS.keys()
    except InputError:
        return False
    return any(getattr(FUNCTIONS[name].apply, "__module__", "") == distributions.__name__ for name in calls)
