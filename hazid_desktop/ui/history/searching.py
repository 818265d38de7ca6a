"""Finds the rows of a long table that hold every word typed."""

import unicodedata
from collections.abc import Iterable, Sequence

from PySide6.QtWidgets import QLineEdit


def searchable(texts: Iterable[str]) -> str:
    """Like `fold`, without its cache, which so many texts would only flood."""
    return unicodedata.normalize("NFKC", "\n".join(texts)).casefold()


class SearchBox(QLineEdit):
    def __init__(self, prompt: str) -> None:
        super().__init__(placeholderText=prompt, clearButtonEnabled=True)
        self.setAccessibleName(prompt)

    @property
    def words(self) -> list[str]:
        return searchable([self.text()]).split()

    def matching(self, rows: Sequence[int], texts: Sequence[str]) -> Sequence[int]:
        """`rows` are places in `texts`, which have been through `searchable`."""
        for word in self.words:
            rows = [at for at in rows if word in texts[at]]
        return rows

    def begin(self) -> None:
        self.setFocus()
        self.selectAll()
