"""Files as XML elements, read without reaching anything outside them, and refusals that point into them."""

import codecs
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, TypeAlias, cast

from lxml import etree

from hazid_desktop.exchange.open_psa.vocabulary import ATTRIBUTES, CHILDLESS, ROOTS
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import explain
from hazid_desktop.study.language import excerpt, plural, tr

Element: TypeAlias = etree._Element

MAX_BYTES = 64_000_000
"""Of all the files together."""
MAX_DEPTH = 256
"""Of elements within elements. It is libxml2's own limit."""
MAX_FAULTS = 30

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\0\0\0", "utf-32-le"),
    (b"\0\0\0<", "utf-32-be"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
_AS_WINDOWS_WRITES = {"shift_jis": "cp932", "shift-jis": "cp932", "windows-31j": "cp932", "x-sjis": "cp932"}
_DECLARATION = re.compile(r"\A(\s*)<\?xml\s[^>]*\?>")
_LAST_EXACT_LINE = 65_534
"""libxml2 keeps an element's line in 16 bits, and estimates later ones."""
_MARKUP = re.compile(r"<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>|(?P<tag><[^/!?])", re.DOTALL)
_WITH_STRAY_TEXT = "descendant-or-self::*[text()[normalize-space()]][not(self::label)]"
_WITHOUT_MEANING = ("{http://www.w3.org/2001/XMLSchema-instance}", "{http://www.w3.org/XML/1998/namespace}")


class ModelError(Exception):
    """What is wrong at one or more elements. `Sources.explained` adds the files and lines."""

    def __init__(self, element: Element, message: str, *others: tuple[Element, str]) -> None:
        super().__init__(message)
        self.faults = [(element, message), *others]


def refuse_all(faults: Sequence[tuple[Element, str]]) -> None:
    if faults:
        raise ModelError(*faults[0], *faults[1:])


class Sources:
    def __init__(self, paths: Sequence[Path]) -> None:
        if not paths:
            raise InputError(tr("Name at least one Open-PSA file."))
        self.paths: dict[Element, Path] = {}
        """By root element."""
        self._long_texts: dict[Element, str] = {}
        self._lines: dict[Element, int] = {}
        left = MAX_BYTES
        for path in paths:
            data = _read(path, left)
            left -= len(data)
            if any(path.samefile(other) for other in self.paths.values()):
                raise InputError(tr("{path} is named twice. Name it once.", path=path))
            root = _parse(path, text := _text(path, data))
            self.paths[root] = path
            if text.count("\n") >= _LAST_EXACT_LINE:
                self._long_texts[root] = text

    def place(self, element: Element) -> str:
        root = element.getroottree().getroot()
        if text := self._long_texts.pop(root, ""):
            self._lines.update(zip(root.iter(), _lines_of_tags(text), strict=False))
        return _place(self.paths[root], self._lines.get(element) or _line(element))

    def explained(self, error: ModelError) -> InputError:
        order = list(self.paths)
        faults = sorted(error.faults, key=lambda f: (order.index(f[0].getroottree().getroot()), _line(f[0])))
        lines = [f"{self.place(element)}: {message}" for element, message in faults[:MAX_FAULTS]]
        if (more := len(faults) - MAX_FAULTS) > 0:
            lines.append(plural(more, "There is {n} more such fault.", "There are {n} more such faults."))
        return InputError("\n".join(lines))

    def check_vocabulary(self) -> None:
        """Refuses every element, attribute and text that the readers would not look at."""
        faults: list[tuple[Element, str]] = []
        for root in self.paths:
            for element in root.iter():
                tag = element.tag
                allowed = ATTRIBUTES.get(tag)
                if allowed is None or not allowed.issuperset(element.keys()) or (tag in CHILDLESS and len(element)):
                    faults += [(element, message) for message in _not_understood(element)]
                    if len(faults) > 10 * MAX_FAULTS:
                        break
            has_text = bool(root.xpath("boolean(normalize-space())"))
            for element in selected(root, _WITH_STRAY_TEXT) if has_text else ():
                text = excerpt("".join(filter(None, [element.text, *(child.tail for child in element)])))
                if element.tag in ATTRIBUTES and any(map(str.isalnum, text)):
                    message = tr("<{tag}> holds the text “{text}”. Put it in a <label>.", tag=element.tag, text=text)
                    faults.append((element, message))
        refuse_all(faults)


def required(element: Element, attribute: str) -> str:
    value: str = element.get(attribute, "").strip()
    if not value:
        raise ModelError(element, tr("<{tag}> has no “{name}”. Give it one.", tag=element.tag, name=attribute))
    return value


def misplaced(element: Element) -> ModelError:
    parent = next(element.iterancestors()).tag
    return ModelError(element, tr("<{tag}> cannot stand here in <{parent}>. Move it.", tag=element.tag, parent=parent))


def counted(element: Element, children: Sequence[Element], fewest: int, most: int | None) -> Sequence[Element]:
    if len(children) < fewest or (most is not None and len(children) > most):
        wanted = str(fewest) if fewest == most else tr("{n} or more", n=fewest) if most is None else f"{fewest}–{most}"
        message = tr("<{tag}> holds {n} element(s). Give it {wanted}.", tag=element.tag, n=len(children), wanted=wanted)
        raise ModelError(element, message)
    return children


def only_child(element: Element) -> Element:
    return counted(element, list(element), 1, 1)[0]


def selected(element: Element, xpath: str) -> list[Element]:
    return cast(list[Element], element.xpath(xpath))


def shape_of(element: Element) -> tuple[object, ...]:
    """Equal for elements that say the same, however they are laid out."""
    return tuple((part.tag, len(part), *part.items()) for part in element.iter())


def starts_as_xml(start: bytes) -> bool:
    encoding = next((name for mark, name in _MARKS if start.startswith(mark)), "ascii")
    return start.decode(encoding, errors="replace").lstrip().startswith("<")


def _decoded(data: bytes) -> str:
    """By the byte-order mark, or else the declared encoding. Raises `LookupError` or `UnicodeError`."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if not encoding and (declared := _DECLARED.match(data)):
        encoding = declared[1].decode().lower()
        if encoding.startswith(("utf-16", "utf-32")):  # The declaration was just read as single bytes.
            encoding = ""
    return data.decode(_AS_WINDOWS_WRITES.get(encoding, encoding or "utf-8"))


def _line(element: Element) -> int:
    return cast(int, element.sourceline)


def _lines_of_tags(text: str) -> Iterator[int]:
    line, at = 1, 0
    for found in _MARKUP.finditer(text):
        if found["tag"]:
            line, at = line + text.count("\n", at, found.start()), found.start()
            yield line


def _place(path: Path, line: int | None) -> str:
    return tr("{path}, line {line}", path=path, line=line or 1)


def _read(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1) if path.stat().st_size <= most else None
    except OSError as error:
        raise InputError(tr("{path} could not be read: {reason}", path=path, reason=explain(error))) from error
    if data is None or len(data) > most:
        message = tr("{path} takes the model past {n} MB. Import a part of it.", path=path, n=MAX_BYTES // 10**6)
        raise InputError(message)
    return data


def _text(path: Path, data: bytes) -> str:
    try:
        text = _decoded(data)
    except UnicodeDecodeError as error:
        message = tr("This is not {encoding} text. Save the file as UTF-8.", encoding=error.encoding)
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{_place(path, line)}: {message}") from None
    except (LookupError, UnicodeError):
        raise InputError(f"{_place(path, 1)}: {tr('Its encoding is unknown. Save the file as UTF-8.')}") from None
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text)


def _parse(path: Path, text: str) -> Element:
    parser = etree.XMLParser(
        resolve_entities=False, load_dtd=False, no_network=True, remove_comments=True, remove_pis=True
    )
    no_entities = tr("XML entities are not read. Write out what they stand for.")
    entity_line = text.count("\n", 0, at) + 1 if (at := text.find("<!ENTITY")) >= 0 else 0
    try:
        root = etree.fromstring(text.encode(errors="replace"), parser)
    except etree.XMLSyntaxError as error:
        reason, line = re.sub(r",? line \d+, column \d+$", "", error.msg or ""), error.lineno
        if entity_line and "entity" in reason.lower():
            message, line = no_entities, entity_line
        elif "Excessive depth" in reason:
            message = tr("Elements nest over {n} deep. Move a part into a gate of its own.", n=MAX_DEPTH)
        else:
            message = tr("This is not well-formed XML ({reason}). Mend it, or get a whole copy.", reason=reason)
        raise InputError(f"{_place(path, line)}: {message}") from None
    if entity_line and (dtd := cast(Any, root.getroottree().docinfo.internalDTD)) is not None and dtd.entities():
        raise InputError(f"{_place(path, entity_line)}: {no_entities}")
    for entry in parser.error_log:
        if "ENTITY" in entry.type_name:
            raise InputError(f"{_place(path, entry.line)}: {no_entities}")
    if namespace := root.tag[: root.tag.find("}") + 1]:
        for element in root.iter(f"{namespace}*"):
            element.tag = element.tag.removeprefix(namespace)
    if root.tag not in ROOTS:
        message = tr("This is not an Open-PSA model: it starts with <{tag}>, not <opsa-mef>.", tag=root.tag)
        raise InputError(f"{_place(path, _line(root))}: {message}")
    return root


def _not_understood(element: Element) -> list[str]:
    tag = element.tag
    if any(ancestor.tag not in ATTRIBUTES for ancestor in element.iterancestors()):
        return []
    if tag in ("include", "{http://www.w3.org/2001/XInclude}include"):
        return [tr("<include> is not followed. Remove it, and import the files together.")]
    if tag not in ATTRIBUTES:
        return [tr("<{tag}> is not supported. Remove it, or model it another way.", tag=tag)]
    messages = [
        tr("{name}=“{value}” on <{tag}> is not supported. Model it without.", name=name, value=excerpt(value), tag=tag)
        for name, value in cast(list[tuple[str, str]], element.items())
        if name not in ATTRIBUTES[tag] and not name.startswith(_WITHOUT_MEANING)
    ]
    if tag in CHILDLESS and len(element):
        messages.append(tr("<{tag}> cannot hold other elements. Move them out.", tag=tag))
    return messages
