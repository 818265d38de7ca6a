"""The label and attributes of a definition.

Attributes whose names start with `hazid-` are marks: what our export says that the format has no word for.
Any others are kept in the record's `open_psa` field, and written again.
"""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from hazid_desktop.exchange.open_psa.source import Element, misplaced, required

MARK = "hazid-"

_UNWRITABLE = re.compile(r"[\x00-\x1f\\\ufffe\uffff]|^\s|\s$")
_ESCAPED = re.compile(r"\\u(?!d[89a-f])([0-9a-f]{4})")
_CONTROL = re.compile(r"[\x00-\x1f\ufffe\uffff]")
_SPACES = re.compile(r"[ \t\r\n]+")


@dataclass(slots=True)
class Remarks:
    label: str = ""
    attributes: list[list[str]] = field(default_factory=list)
    """Name, value and, where there is one, type."""
    marks: dict[str, str] = field(default_factory=dict)

    def kept(self, **more: object) -> str:
        """For the record's `open_psa` field."""
        known = {key: value for key, value in {"attributes": self.attributes, **more}.items() if value}
        return json.dumps(known, ensure_ascii=False) if known else ""

    def take_flavour(self, flavour: str) -> bool:
        """SCRAM tells undeveloped events and inhibit gates by an attribute."""
        if found := ["flavor", flavour] in self.attributes:
            self.attributes.remove(["flavor", flavour])
        return found


def read_remarks(element: Element) -> tuple[Remarks, list[Element]]:
    """With the element's other children."""
    remarks, body = Remarks(), []
    for child in element:
        tag = child.tag
        if tag == "label":
            remarks.label = _one_line(f"{remarks.label} {child.text or ''}")
        elif tag == "attributes":
            for attribute in child:
                _read_attribute(attribute, remarks)
        else:
            body.append(child)
    if remarks.marks and _one_line(whole := remarks.marks.get("label", "")) == remarks.label:
        remarks.label = whole
    return remarks, body


def write_remarks(element: Element, label: str, attributes: Sequence[Sequence[str]], marks: Mapping[str, str]) -> None:
    """Call it before the element is given its other children. Blank marks are left out."""
    if line := _one_line(label):
        etree.SubElement(element, "label").text = line
    marks = {**marks, "label": label if label != line else ""}
    rows = [[_CONTROL.sub(" ", text) for text in row] for row in attributes]
    rows += [[MARK + name, _UNWRITABLE.sub(_escape, value)] for name, value in marks.items() if value]
    if rows:
        holder = etree.SubElement(element, "attributes")
        for row in rows:
            etree.SubElement(holder, "attribute", dict(zip(("name", "value", "type"), row, strict=False)))


def kept_in(text: str) -> dict[str, Any]:
    """What an `open_psa` field holds. Another program may have changed it, so a part of the wrong shape is left."""
    try:
        known = json.loads(text) if text else {}
    except (ValueError, RecursionError):
        return {}
    return {key: value for key, value in known.items() if _is_whole(key, value)} if isinstance(known, dict) else {}


def _is_whole(key: str, value: object) -> bool:
    if key.endswith("attributes"):
        return isinstance(value, list) and all(
            isinstance(row, list) and len(row) in (2, 3) and all(isinstance(text, str) for text in row) for row in value
        )
    if key in ("components", "links"):
        return isinstance(value, dict) and all(isinstance(inner, str) for inner in value.values())
    return isinstance(value, str)


def _read_attribute(attribute: Element, remarks: Remarks) -> None:
    if attribute.tag != "attribute":
        raise misplaced(attribute)
    name, value = required(attribute, "name"), attribute.get("value", "")
    if name.startswith(MARK):
        remarks.marks[name.removeprefix(MARK)] = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), value)
    else:
        remarks.attributes.append([name, value, *filter(None, [attribute.get("type")])])


def _one_line(text: str) -> str:
    return _SPACES.sub(" ", _CONTROL.sub(" ", text)).strip()


def _escape(found: re.Match[str]) -> str:
    return f"\\u{ord(found[0]):04x}"
