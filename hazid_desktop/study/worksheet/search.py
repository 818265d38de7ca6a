"""Finding what the worksheet already says: suggestions, find and replace."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.guidewords import Guideword, wording
from hazid_desktop.study.language import fold
from hazid_desktop.study.meetings.edits import team_labels
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.grid import Block, Cell, cell_text, custom_value, items, part_at, shared
from hazid_desktop.study.worksheet.records import (
    ITEM_KINDS,
    Action,
    ActionUse,
    Cause,
    Consequence,
    CustomValue,
    Hazard,
    Node,
    Safeguard,
    SafeguardUse,
    Status,
    Topic,
)
from hazid_desktop.study.worksheet.topics import set_topic

MOST_SUGGESTIONS = 8

_NOTHING = "(?!)"

_FREE_TEXT: dict[Content, tuple[type[Record], str]] = {
    Content.NODE: (Node, "text"),
    Content.GUIDEWORD: (Topic, "text"),
    Content.HAZARD: (Hazard, "text"),
    Content.CAUSE: (Cause, "text"),
    Content.CONSEQUENCE: (Consequence, "text"),
    Content.SAFEGUARD: (Safeguard, "text"),
    Content.ACTION: (Action, "text"),
    Content.OWNER: (Action, "owner"),
    Content.REMARKS: (Hazard, "remarks"),
    Content.CUSTOM: (CustomValue, "text"),
}


def best_matches(typed: str, texts: Iterable[str]) -> list[str]:
    """The first few of `texts` that hold every typed word; those that start with it come first."""
    whole = fold(typed)
    words = whole.split()
    found = [text for text in texts if text != typed and (not words or words[0] in fold(text))]
    found = [text for text in found if all(word in fold(text) for word in words[1:])]
    return sorted(found, key=lambda text: not fold(text).startswith(whole))[:MOST_SUGGESTIONS]


def suggestions(study: Study, column: Column, typed: str, topic: Topic | None = None) -> list[str]:
    """The typical causes or safeguards of the topic's guideword come first."""
    typical: list[str] = []
    if topic and (word := study.find(Guideword, topic.guideword_id)):
        listed = wording(study, word)
        lines = {Content.CAUSE: listed.causes, Content.SAFEGUARD: listed.safeguards}.get(column.content, "")
        typical = best_matches(typed, filter(None, map(str.strip, lines.split("\n"))))
    said = best_matches(typed, _said(study, column.content, column.id))
    return list(dict.fromkeys(typical + said))[:MOST_SUGGESTIONS]


@derived
def _said(study: Study, content: Content, column_id: int) -> list[str]:
    """What a column says, the commonest first."""
    if content is Content.STATUS:
        return [status.label for status in Status]
    if content not in _FREE_TEXT or content is Content.NODE:
        return []
    kind, field = _FREE_TEXT[content]
    records = study.where(kind, "column_id", column_id) if content is Content.CUSTOM else study.each(kind)
    counts = Counter(getattr(record, field) for record in records)
    if content is Content.GUIDEWORD:
        counts.update(wording(study, word).name for word in study.all(Guideword))
    elif content is Content.OWNER:
        counts.update(team_labels(study))
    return [text for text, _ in counts.most_common() if text]


def pattern(wanted: str, match_case: bool) -> re.Pattern[str]:
    """Matches `wanted` as plain text. Full-width and ordinary letters and digits count as the same."""

    def either_width(character: str) -> str:
        narrow = unicodedata.normalize("NFKC", character)
        if len(narrow) == 1 and "!" <= narrow <= "~":
            return f"[{re.escape(character + narrow)}{chr(ord(narrow) + 0xFEE0)}]"
        return re.escape(character)

    return re.compile("".join(map(either_width, wanted)) or _NOTHING, 0 if match_case else re.IGNORECASE)


def matches(study: Study, among: Iterable[Block], columns: Sequence[Column], wanted: re.Pattern[str]) -> Iterator[Cell]:
    """The cells that match, block by block. A cell that spans several blocks counts once."""
    above = Block()
    for block in among:
        for column in columns:
            kind = column.content.kind
            if (kind is Node and block.node == above.node) or (kind is Topic and block.topic == above.topic):
                continue
            parts = items(study, block, kind) if kind in ITEM_KINDS else [part_at(study, Cell(block, column))]
            for row, part in enumerate(parts):
                text = cell_text(study, column, part)
                if isinstance(part, ActionUse) and column.content is Content.ACTION:
                    text = f"{study.get(Action, part.action_id).number}\n{text}"
                if wanted.search(text):
                    yield Cell(block, column, row)
        above = block


def replace(edit: Edit, cells: Iterable[Cell], wanted: re.Pattern[str], replacement: str) -> int:
    """Replaces in free text, never in numbers, ratings, dates or statuses. Returns how many times.

    A shared safeguard or action is changed once, however many of its cells are given.
    """
    study = edit.study
    targets: dict[tuple[int, str], Record] = {}
    for cell in cells:
        part = part_at(study, cell)
        if part and cell.column.content in _FREE_TEXT:
            record: Record | None = shared(study, part) if isinstance(part, SafeguardUse | ActionUse) else part
            if cell.column.content is Content.CUSTOM:
                record = custom_value(study, cell.column, part)
            if record:
                targets[record.id, _FREE_TEXT[cell.column.content][1]] = record
    total = 0
    for (_, field), record in targets.items():
        text, count = wanted.subn(lambda _match: replacement, getattr(record, field))
        if not count:
            continue
        total += count
        if isinstance(record, Topic):
            set_topic(edit, record, text.strip())
        else:
            edit.update(record, **{field: text.strip()})
    return total
