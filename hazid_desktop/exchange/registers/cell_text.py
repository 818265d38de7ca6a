"""What people write in a register's cells: lists, ditto marks, ratings and the names of nodes."""

import re
import unicodedata
from functools import lru_cache

from hazid_desktop.exchange.registers.vocabulary import is_a

DASHES = frozenset(("-", "--", "---", "–", "—", "―", "－", "ー", "‐", "−", "/", "／"))

_DITTO_MARKS = frozenset(('"', "''", "〃", "”", "“", "„", "″", "＂", '-"-', "-〃-", "々", "↑", "仝"))
_CIRCLED = "①-⑳"
_COUNTER = r"\d{1,2}[.．](?!\d)|[(（]?\d{1,2}[)）]"
_MARKER = re.compile(
    rf"\s*(?:(?P<counted>{_COUNTER}|[{_CIRCLED}]|\(?[a-z][.)](?=\s))|[•・･●○◦▪■□◆‣·\uf0b7]|[-–*－](?![-\d０-９.,]))\s*"
)
_OUTLINE = re.compile(r"\s*(\d+(?:\.\d+)*)\.(\d+)\.?\s+")
_INLINE = re.compile(rf"(?:(?<=[\s;；、。])|^)(?:{_COUNTER})|[{_CIRCLED}]")
_CODE = r"[A-Za-z]{0,2}\d{1,2}|[IVX]{1,4}|[A-Za-z]"
_CODE_FIRST = re.compile(
    rf"({_CODE})(?:\s*[-–—:=]\s*|\.\s+|\s*(?=\()|(?<=\d)\s+|(?=[^\x00-\x7f]))\(?([^\W\d].*?)\)?", re.S
)
_CODE_LAST = re.compile(rf"([^\W\d].+?)\s*\(({_CODE})\)")
_GRADE = re.compile(rf"{_CODE}|\d{{1,4}}(?:[.,]\d+)?(?:[eE]-?\d+)?%?|\d[A-Za-z]{{1,3}}")
_BETWEEN = r"\s*[-x×*/, ]\s*"
_PAIRS = (
    re.compile(rf"([A-Z]\d)(?:{_BETWEEN})?([A-Z]\d)"),
    re.compile(rf"(\d|[IV]{{1,3}})(?:{_BETWEEN})?([A-H])"),
    re.compile(rf"([A-H])(?:{_BETWEEN})?(\d|[IV]{{1,3}})"),
    re.compile(rf"(\d{{1,2}}){_BETWEEN}(\d{{1,2}})"),
)
_AFTER_PAIR = re.compile(r"\s*(?:[=(\n]| - ).*", re.S)
_NODE_WORD = r"(?:node|knoten|ノード)(?![a-z])"
NAMES_NODE = re.compile(rf"\s*(?:study |hazop |hazid )?{_NODE_WORD}", re.I)
_NODE = re.compile(
    rf"(?:study |hazop |hazid )?{_NODE_WORD}\s*(?:no\.?|nr\.?|#|name|title|名)?[\s:：_-]*"
    r"(?:([A-Z]?-?\d+(?:\.\d+)*[A-Z]?)(?![a-z\d]))?[\s:：.．_–—-]*(.*)",
    re.I | re.S,
)
_NUMBERED_NODE = re.compile(r"(N?\d{1,3})(?:[.．:：](?!\d)|\s[-–])\s*(\S.*)", re.S)


def narrow(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFKC", text)


def is_ditto(text: str) -> bool:
    return text in _DITTO_MARKS or is_a("ditto", text)


def split_list(text: str) -> list[str]:
    """The items of a numbered or bulleted list, without their markers. Other text is one item."""
    if "\n" not in text:
        return _split_line(text) if _MARKER.match(text) else [text]
    lines = [line for line in text.split("\n") if line.strip()]
    markers = [_MARKER.match(line) for line in lines]
    if markers[0] and markers[0]["counted"]:  # Bullets under a numbered item belong to it.
        markers = [marker if marker and marker["counted"] else None for marker in markers]
    elif not any(markers) and _is_outline(outline := [_OUTLINE.match(line) for line in lines]):
        markers = outline
    if not markers[0] and sum(map(bool, markers)) < 2:
        return [text]
    items: list[str] = []
    for line, marker in zip(lines, markers, strict=True):
        if marker or not items:
            items.append(line[marker.end() if marker else 0 :].strip())
        else:
            items[-1] += f"\n{line.strip()}"
    return [item.strip() for item in items if item.strip()] or [text]


def _is_outline(markers: list[re.Match[str] | None]) -> bool:
    """Lines that start 2.1, 2.2, 2.3, unlike 1.5 bar above 2.5 bar."""
    first = markers[0]
    return first is not None and all(m and m[1] == first[1] and int(m[2]) == at for at, m in enumerate(markers, 1))


def _split_line(text: str) -> list[str]:
    """Within a line, only a marker that counts on from the first starts an item."""
    starts: list[re.Match[str]] = []
    for match in _INLINE.finditer(text):
        if int(narrow(match[0]).strip("().")) == len(starts) + 1 and (starts or not match.start()):
            starts.append(match)
    if len(starts) > 1:
        ends = [match.start() for match in starts[1:]] + [len(text)]
        items = [text[match.end() : end].strip().rstrip(";；、,") for match, end in zip(starts, ends, strict=True)]
    elif text[0] in "•●":
        items = [item.strip() for item in text.split(text[0])]
    else:
        marker = _MARKER.match(text)
        items = [text[marker.end() :] if marker and not text[0].isalpha() else text]
    return [item for item in items if item] or [text]


@lru_cache(maxsize=4096)
def code_and_label(text: str) -> tuple[str, str]:
    """“S3 - Fatal” and “Fatal (S3)” are S3 with a label. Other text is all code."""
    plain = " ".join(narrow(text).split())
    if (match := _CODE_FIRST.fullmatch(plain)) and len(match[2]) > (1 if match[2].isascii() else 0):
        return match[1], match[2] + (")" if match[2].count("(") > match[2].count(")") else "")
    if match := _CODE_LAST.fullmatch(plain):
        return match[2], match[1]
    return plain, ""


@lru_cache(maxsize=4096)
def pair_of(text: str) -> tuple[str, str] | None:
    """The two codes of 3C or 4 x 3, in the order in which they are written."""
    plain = _AFTER_PAIR.sub("", narrow(text)).upper().replace("X", "x")
    return next(((match[1], match[2]) for pair in _PAIRS if (match := pair.fullmatch(plain))), None)


def is_grade(text: str) -> bool:
    """Whether it looks like a rating, and not like a sentence."""
    code, label = code_and_label(text.split("\n")[0])
    return bool((_GRADE.fullmatch(code) and len(label) < 70) or pair_of(text) or is_a("level", code))


@lru_cache(maxsize=4096)
def number_and_name(text: str) -> tuple[str, str]:
    """Of a node: “Node 2: Tank” and “2. Tank” have a number."""
    match = _NODE.fullmatch(text) or _NUMBERED_NODE.fullmatch(text)
    if match and (match[1] or ":" in narrow(text)):
        return narrow(match[1] or ""), match[2].strip() or text
    return "", text
