"""The Caution column of the sheets of results."""

from hazid_desktop.exchange.workbook.styles import CAUTION, TEXT, Cell
from hazid_desktop.study.language import tr


def resting_on(stand_ins: frozenset[str]) -> str:
    return tr("Rests on stand-ins: {names}.", names=", ".join(sorted(stand_ins))) if stand_ins else ""


def note(*sentences: str) -> Cell:
    text = " ".join(filter(None, sentences))
    return text, CAUTION if text else TEXT
