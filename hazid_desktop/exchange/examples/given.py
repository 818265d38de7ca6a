"""What an example's file gives."""

from collections.abc import Mapping
from typing import Any

Table = Mapping[str, Any]


def without(table: Table, *keys: str) -> dict[str, Any]:
    return {key: value for key, value in table.items() if key not in keys}
