"""The JSON of an .opha file: records without placeholders, and any field as text."""

import json
import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from hazid_desktop.exchange.tables.decoding import decode
from hazid_desktop.exchange.tables.reader import read_bytes
from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

Entry = dict[str, Any]

_START = re.compile(rb'[\xef\xbb\xbf\xfe\xff]*\s*\{\s*"')
_OWN_KEY = re.compile(rb'"(?:Overview|Nodes|Risk_Criteria|Ds_Rev|Team_Members|Check_Lists|Alarp_\w+)"\s*:')
_UNSET = ("", "null", "empty")
_DEEPEST = 40


def starts_as_opha(start: bytes) -> bool:
    start = start.replace(b"\x00", b"")
    return bool(_START.match(start) and _OWN_KEY.search(start))


class Source:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.name = path.name.encode(errors="replace").decode()
        self.root = _load(path)
        self.by_id: dict[str, Entry] = {}
        self._index(self.root, 0)

    def _index(self, value: object, depth: int) -> None:
        if depth > _DEEPEST:
            raise _not_opha(self.path)
        if isinstance(value, dict) and len(value) > 1 and text(value, "ID"):
            self.by_id.setdefault(text(value, "ID"), value)
        for child in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
            self._index(child, depth + 1)

    def entries(self, parent: Entry, key: str) -> list[Entry]:
        """The records in a list, but for those that say nothing."""
        found = parent.get(key)
        if not _says_something(found):
            return []
        if not isinstance(found, list) or not all(isinstance(entry, dict) for entry in found):
            raise InputError(
                tr("In {path}, “{key}” is not a list of records. Save it again in Open-PHA.", path=self.path, key=key)
            )
        return [entry for entry in found if _says_something(entry)]

    def fields(self, entry: Entry, known: Collection[str] = ()) -> Iterator[tuple[str, str]]:
        """The title and the text of each field that is set and not in `known`. Links show what they point at."""
        for key, value in entry.items():
            if key != "ID" and key not in known and (shown := self._show(key, value)):
                yield title_of(key), shown

    def line(self, entry: Entry, known: Collection[str] = ()) -> str:
        return "; ".join(f"{title}: {value}" for title, value in self.fields(entry, known))

    def label(self, record_id: str) -> str:
        """The record's first words. An id that the file lacks stands for itself."""
        entry = self.by_id.get(record_id, {})
        keys = ["RM_Description", "Session", *(key for key in entry if "ID" not in key)]
        return next(filter(None, (text(entry, key) for key in keys)), "" if entry else record_id)

    def _show(self, key: str, value: object) -> str:
        if isinstance(value, list):
            return "\n".join(filter(None, (self._show(key, item) for item in value)))
        if isinstance(value, dict):
            if value.keys() != {"ID"}:
                return self.line(value)
            value = value["ID"]
            if "_ID" not in key:
                return ""
        if not re.search(r"_IDs?(?:_|$)", key):
            return _plain(value)
        target = self.by_id.get(_plain(value), {})
        details = self.line(target) if key.endswith("Recommendation_IDs") else ""
        return details or self.label(_plain(value))


def text(entry: Entry, key: str) -> str:
    value = entry.get(key)
    return "" if isinstance(value, list | dict) else _plain(value)


def part(entry: Entry, key: str) -> Entry:
    value = entry.get(key)
    return value if isinstance(value, dict) else {}


def linked_ids(entry: Entry, key: str) -> list[str]:
    links = entry.get(key)
    items = links if isinstance(links, list) else [links]
    ids = (text(link, "ID") if isinstance(link, dict) else _plain(link) for link in items)
    return list(dict.fromkeys(filter(None, ids)))


def title_of(key: str) -> str:
    return " ".join(_plain(re.sub(r"_IDs?(?=_|$)", "", key)).replace("_", " ").split())


def _plain(value: object) -> str:
    if value is None or value in _UNSET:
        return ""
    written = value if isinstance(value, str) else json.dumps(value)
    return text_of(written).encode(errors="replace").decode()


def _says_something(value: object, is_link: bool = False) -> bool:
    if isinstance(value, dict):
        return any(_says_something(item, "_ID" in key) for key, item in value.items() if key != "ID" or is_link)
    if isinstance(value, list):
        return any(_says_something(item, is_link) for item in value)
    return bool(_plain(value))


def _load(path: Path) -> Entry:
    try:
        root = json.loads(decode(read_bytes(path), path), strict=False)
    except json.JSONDecodeError as error:
        message = tr(
            "{path} is cut short or damaged at line {line}, character {column}. "
            "Get a whole copy, or save it again in Open-PHA without a password.",
            path=path,
            line=error.lineno,
            column=error.colno,
        )
        raise InputError(message) from error
    except (RecursionError, ValueError) as error:
        raise _not_opha(path) from error
    if not isinstance(root, dict) or not isinstance(root.get("Nodes"), list):
        raise _not_opha(path)
    return root


def _not_opha(path: Path) -> InputError:
    return InputError(tr("{path} is not an Open-PHA study. Name an .opha file saved without a password.", path=path))
