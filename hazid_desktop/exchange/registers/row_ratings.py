"""Reads the ratings of one row, as they are written."""

from collections import Counter
from collections.abc import Iterable, Sequence

from hazid_desktop.exchange.registers.cell_text import code_and_label, pair_of
from hazid_desktop.exchange.registers.drafts import DraftRating, Reading
from hazid_desktop.exchange.registers.mapping import ColumnMapping, Meaning
from hazid_desktop.exchange.registers.vocabulary import entry_of, is_a
from hazid_desktop.study.risk.records import Axis, Stage

Ratings = tuple[DraftRating, ...]
Kept = list[tuple[int, str]]
"""Texts that are no rating, each with its column."""

_GRADED = (Meaning.LIKELIHOOD, Meaning.SEVERITY, Meaning.RATING)


class RowRatings:
    def __init__(self, columns: Sequence[ColumnMapping], titles: Sequence[str], reading: Reading, is_own: bool) -> None:
        self.places = [at for at, c in enumerate(columns) if c.meaning.is_rating or c.meaning is Meaning.CATEGORY]
        self._categories: dict[str, str] = {}
        self._columns, self._titles, self._reading, self._is_own = columns, titles, reading, is_own
        self._known: dict[tuple[str, ...], tuple[Ratings, Kept]] = {}

    def learn_categories(self, texts: Iterable[str]) -> None:
        """Two initials that could stand for one category, such as S and P, stay as they are written."""
        named = {text: entry_of("categories", text) for text in texts}
        claims = Counter(named[text] for text in {text.upper(): text for text in named if len(text) == 1}.values())
        self._categories = {text: name for text, name in named.items() if name and (len(text) > 1 or claims[name] == 1)}

    def read(self, texts: tuple[str, ...]) -> tuple[Ratings, Kept]:
        """`texts` are the cells at `places`."""
        if texts not in self._known:
            self._known[texts] = self._read(texts)
        return self._known[texts]

    def _read(self, texts: tuple[str, ...]) -> tuple[Ratings, Kept]:
        found: dict[tuple[Stage, str], dict[Axis, str]] = {}
        kept: Kept = []
        filled = [(at, self._columns[at], text) for at, text in zip(self.places, texts, strict=True) if text]
        for at, column, text in filled:
            if column.meaning in _GRADED:
                codes, earlier = self._codes(column, text), found.get((column.stage, column.category), {})
                if not codes or codes.keys() & earlier.keys():
                    kept.append((at, text))
                else:
                    found[column.stage, column.category] = earlier | codes
        for stage in Stage:
            named = [codes for (own, category), codes in found.items() if own is stage and category]
            shared = found.get((stage, ""), {}).get(Axis.LIKELIHOOD)
            if shared and (lacking := [codes for codes in named if Axis.LIKELIHOOD not in codes]):
                for codes in lacking:
                    codes[Axis.LIKELIHOOD] = shared
                if Axis.SEVERITY not in found[stage, ""]:
                    del found[stage, ""]
        ratings = tuple(DraftRating(*key, *(codes.get(axis, "") for axis in Axis)) for key, codes in found.items())
        for at, column, text in filled:
            if column.meaning is Meaning.CATEGORY:
                category = self._categories.get(text, text)
                kept += [] if any(not rating.category for rating in ratings) else [(at, text)]
                ratings = tuple(rating._replace(category=rating.category or category) for rating in ratings)
        for at, column, text in filled:
            if column.meaning is Meaning.RESULT:
                kept.append((at, text))
                own = [r for r in ratings if r.stage is column.stage and column.category in ("", r.category)]
                results = self._reading.results.setdefault(self._titles[at], set())
                results.update([(r.likelihood, r.severity, text) for r in own] or [("", "", text)])
        return ratings, kept

    def _codes(self, column: ColumnMapping, text: str) -> dict[Axis, str]:
        if column.meaning is Meaning.RATING:
            pair = pair_of(text)
            if pair and is_severity_first(column.title, pair):
                pair = pair[1], pair[0]
            return dict(zip(Axis, pair, strict=True)) if pair else {}
        axis = Axis(column.meaning.value)
        if self._is_own:
            return {axis: text}
        if text in ("?", "？") or is_a("nothing", text):
            return {}
        code, label = code_and_label(text)
        if label:
            self._reading.axis_labels.add((axis, code, label))
        return {axis: code}


def is_severity_first(title: str, pair: tuple[str, str]) -> bool:
    """By the codes' own initials, then by the title, and then by the custom that a letter is a likelihood."""
    first, second = pair
    if len(first) > 1 and first[0].isalpha() and first[1].isdigit():
        return first[0] in "SC" or second[0] in "LFP"
    said = stated_order(title)
    return second in "ABCDEFGH" if said is None else said is Axis.SEVERITY


def stated_order(title: str) -> Axis | None:
    """The first axis of a title such as “Risk (S x L)”."""
    letters = "".join(filter(str.isalpha, title.lower().rpartition("(")[2].replace("x", "")))
    if letters in ("sl", "sf", "sp", "cl", "cf", "severitylikelihood", "consequencelikelihood"):
        return Axis.SEVERITY
    if letters in ("ls", "fs", "ps", "lc", "fc", "likelihoodseverity", "likelihoodconsequence"):
        return Axis.LIKELIHOOD
    return None
