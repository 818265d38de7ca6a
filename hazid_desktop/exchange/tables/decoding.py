"""Text from bytes: by the mark at the start, else by which encoding makes sense of them."""

import codecs
import re
from contextlib import suppress
from pathlib import Path

from hazid_desktop.exchange.tables.book import AmbiguityError
from hazid_desktop.exchange.tables.limits import damaged, other_kind
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 100_000
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
# What text in one code page looks like when it is read in another, and real text seldom does.
_ODD = {
    "cp932": re.compile(
        r"[\x80\ue000-\uf8ff]|(?<=[A-Za-z])[一-龥ｦ-ﾟ](?![^\x00-\x7f])|(?<![^\x00-\x7f])[一-龥](?=[a-z])"
        r"|(?<![ｦ-ﾟ])[｡-ﾟ](?![｡-ﾟ])|(?<![ｳｶ-ﾄﾊ-ﾎ])[ﾞﾟ]"
    ),
    "cp1252": re.compile(
        r"[ƒ†‡ˆ‰‹˜›‚¤¦¨¬¯¸]|(?<=[^\x00-\x7f]{2})[^\x00-\x7f]|[ŠŒŽšœžŸ][^a-zA-Z]|[‘“„•–—™][@\[-`{-~]"
        r"|(?<![A-Za-z])[¡-ÿ]{2}(?![A-Za-z])"
    ),
}
_DOUBLE_BYTE = ("gbk", "big5", "cp949", "euc_jp")


def decode(data: bytes, path: Path, encoding: str = "") -> str:
    """A mark in the file outranks `encoding`."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding) or _wide(data)
    if not encoding and _is_binary(data[:_SAMPLE].decode("latin-1")):
        raise other_kind(path)
    text = _as_stated(data, path, encoding) if encoding else _unmarked(data, path)
    if _is_binary(text[:_SAMPLE]):
        raise other_kind(path)
    return text.lstrip("\ufeff").rstrip("\x00\x1a")


def _is_binary(text: str) -> bool:
    return len(_CONTROL.findall(text.rstrip("\x00"))) > 2 + len(text) / 50


def _wide(data: bytes) -> str:
    """UTF-16 without a mark has a zero byte beside each separator, always on the same side."""
    start = data[:_SAMPLE]
    little = len(re.findall(r"[\t\n\r,;]", start.decode("utf-16-le", "replace")))
    big = len(re.findall(r"[\t\n\r,;]", start.decode("utf-16-be", "replace")))
    if max(little, big) <= len(re.findall(rb"[\t\n\r,;]", start)) / 4:
        return ""
    return "utf-16-le" if little > big else "utf-16-be"


def _as_stated(data: bytes, path: Path, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError as error:
        raise InputError(tr("“{name}” is not an encoding. Try utf-8, cp932 or cp1252.", name=encoding)) from error
    except UnicodeDecodeError as error:
        if error.end >= len(data) and error.reason.startswith(("unexpected end", "truncated", "incomplete")):
            raise damaged(path) from error
        raise InputError(
            tr(
                "{path}, line {line}, is not {encoding} text. Save the file again as CSV UTF-8.",
                path=path,
                line=data.count(b"\n", 0, error.start) + 1,
                encoding=encoding,
            )
        ) from error


def _unmarked(data: bytes, path: Path) -> str:
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8")
    sample = b"\n".join(line[:2000] for line in data.splitlines() if not line.isascii())[:_SAMPLE]
    as_utf8 = sample.decode("utf-8", "replace")
    if len(_NOT_ASCII.findall(as_utf8)) > 3 * as_utf8.count("\ufffd"):
        return _as_stated(data, path, "utf-8")
    readings = {name: sample.decode(name, "ignore") for name in _ODD if _decodes(data, name)}
    oddness = {
        name: len(_ODD[name].findall(text)) / max(1, len(_NOT_ASCII.findall(text))) for name, text in readings.items()
    }
    ranked = sorted(oddness, key=oddness.__getitem__)
    is_japanese = _is_everyday_japanese(sample.decode("cp932", "ignore"))
    rivals = [] if is_japanese else [name for name in _DOUBLE_BYTE if _decodes(data, name)]
    is_clear = ranked and oddness[ranked[0]] < 0.15 and all(oddness[n] > 2 * oddness[ranked[0]] for n in ranked[1:])
    if is_clear and not (ranked[0] == "cp932" and rivals):
        return data.decode(ranked[0])
    if not readings and not rivals and _decodes(data[:-1], "cp932"):
        raise damaged(path)
    raise _ask(data, sample, path, ranked + rivals)


def _is_everyday_japanese(text: str) -> bool:
    """Kana and common kanji start with a byte under 0x99. Chinese and Korean read as half-width kana and rare kanji."""
    letters = _NOT_ASCII.findall(text)
    return 4 * sum(letter.encode("cp932", "replace")[0] < 0x99 for letter in letters) > len(letters)


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _ask(data: bytes, sample: bytes, path: Path, encodings: list[str]) -> InputError:
    from charset_normalizer import from_bytes  # Slow to import, and seldom needed.

    guesses = [match.encoding for match in from_bytes(sample)][:3]
    names = [name for name in dict.fromkeys(encodings + guesses) if _decodes(data, name)]
    if not names:
        return other_kind(path)
    number, line = next((at, line) for at, line in enumerate(data.splitlines(), 1) if not line.isascii())
    start = max(0, next(at for at, byte in enumerate(line) if byte > 0x7F) - 12)
    choices = [(f"{excerpt(line[start : start + 80].decode(name, 'ignore'))} ({name})", name) for name in names]
    message = tr(
        "{path} does not show its encoding. Line {line} could be: {readings}. Choose one, or save it as CSV UTF-8.",
        path=path,
        line=number,
        readings="; ".join(label for label, _ in choices),
    )
    return AmbiguityError(message, "encoding", choices)
