"""Rebuilds nodes, guidewords and hazards from a worksheet's rows."""

import re
from collections.abc import Iterable

from hazid_desktop.exchange.registers.cell_text import NAMES_NODE, narrow, number_and_name
from hazid_desktop.exchange.registers.drafts import DraftConsequence, DraftHazard, DraftNode, Reading
from hazid_desktop.exchange.registers.findings import Findings
from hazid_desktop.exchange.registers.mapping import Meaning
from hazid_desktop.exchange.registers.row_lists import RowLists
from hazid_desktop.exchange.registers.rows import Row
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.worksheet.records import Node

_PARENTS = (Meaning.NODE_NUMBER, Meaning.NODE, Meaning.GUIDEWORD)
_OWN_NODE = re.compile(r"(\S+?)\.(?: (.*))?", re.S)


class Outline:
    """The nodes and guidewords of a whole file. One that comes again further down is the same one."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._nodes: dict[tuple[str, str], DraftNode] = {}
        self._topics: dict[tuple[int, str], list[DraftHazard]] = {}

    def node(self, number: str, text: str) -> DraftNode:
        key = number, fold(text)
        if key not in self._nodes:
            node = self._nodes[key] = DraftNode(number, text)
            self._reading.nodes.append(node)
            self._nodes.setdefault((number, ""), node)
            self._nodes.setdefault(("", key[1]), node)
            if any(key) and self._nodes.get(("", "")) is node:
                del self._nodes["", ""]
        return self._nodes[key]

    def topic(self, node: DraftNode, text: str) -> list[DraftHazard]:
        key = id(node), fold(text)
        if key not in self._topics:
            node.topics.append((text, self._topics.setdefault(key, [])))
        return self._topics[key]


def read_plain(
    rows: Iterable[Row], lists: RowLists, outline: Outline, name: str, title: str, reading: Reading, findings: Findings
) -> None:
    """`title` names the node of the rows that name none."""
    places = lists.places
    content = [at for meaning, own in places.items() if meaning not in _PARENTS for at in own]
    starts = places[Meaning.HAZARD] or places[Meaning.NUMBER] or places[Meaning.GUIDEWORD]
    node_key, section = number_and_name(title), ""
    words = [""] * len(places[Meaning.GUIDEWORD])
    topic: list[DraftHazard] | None = None
    hazard: DraftHazard | None = None
    headings: list[str] = []
    previous: list[str] = []
    for row in rows:
        if row.heading:
            is_node = not places[Meaning.NODE] and not (headings or NAMES_NODE.match(title))
            if NAMES_NODE.match(row.heading) or is_node:
                node_key, words, section = number_and_name(row.heading), [""] * len(words), ""
                title = row.heading
                outline.node(*node_key)
            else:
                section = row.heading
            headings.append(row.heading)
            findings.add(tr("Taken for the heading of the rows below it:"), name, row.number, row.heading)
            hazard = None
            continue
        headings.clear()
        cells = row.cells
        given = narrow(_joined(cells, places[Meaning.NODE_NUMBER])), _joined(cells, places[Meaning.NODE])
        if any(given):
            key = given if given[0] else number_and_name(given[1])
            if any(part and fold(part) != fold(old) for part, old in zip(key, node_key, strict=True)):
                node_key, words = key, [""] * len(words)
        if places[Meaning.GUIDEWORD]:
            words = [cells[at] or above for at, above in zip(places[Meaning.GUIDEWORD], words, strict=True)]
        node, word = outline.node(*node_key), " ".join(filter(None, words)) if words else section
        if not any(cells[at] for at in content):
            if word:
                topic, hazard = outline.topic(node, word), None
            continue
        if (here := outline.topic(node, word)) is not topic:
            topic, hazard = here, None
        number, text = narrow(_joined(cells, places[Meaning.NUMBER], "-")), _joined(cells, places[Meaning.HAZARD], "\n")
        is_case = bool(hazard and number) and _is_another_case(cells, previous, lists)
        previous = cells
        if hazard and starts and text in ("", hazard.text) and _continues(number, hazard.number) and not is_case:
            if number not in ("", hazard.number):
                lists.keep(hazard, places[Meaning.NUMBER][0], number)
        else:
            if not text and places[Meaning.HAZARD]:
                text = hazard.text if hazard else ""
                message = (
                    tr("A new number without a hazard takes the hazard above.") if text else tr("No hazard is named.")
                )
                findings.add(message, name, row.number)
            here.append(hazard := DraftHazard(number, text, name, row.number, row.number))
        if section and words:
            reading.titles[tr("Section")] = None
            hazard.texts.append((tr("Section"), section))
        lists.add(hazard, row)


def _is_another_case(cells: list[str], above: list[str], lists: RowLists) -> bool:
    """The same scenario for other equipment, say. As one hazard, no one could tell which rating is for which."""
    places = lists.places
    scenario = (Meaning.NUMBER, Meaning.CAUSE, Meaning.CONSEQUENCE)
    return all(cells[at] and cells[at] == above[at] for meaning in scenario for at in places[meaning]) and any(
        cells[at] and above[at] and cells[at] != above[at] for at in places[Meaning.CUSTOM]
    )


def _continues(number: str, above: str) -> bool:
    """1.2.1 is a part of 1.2."""
    return number in ("", above) or (bool(above) and number.startswith((f"{above}.", f"{above}-")))


def _joined(cells: list[str], places: list[int], between: str = " / ") -> str:
    return cells[places[0]] if len(places) == 1 else between.join([cells[at] for at in places if cells[at]])


def without_repeats(hazard: DraftHazard) -> None:
    """What is said again on a hazard's later rows is said once."""
    hazard.causes, hazard.safeguards = list(dict.fromkeys(hazard.causes)), list(dict.fromkeys(hazard.safeguards))
    if len(hazard.actions) > 1:
        hazard.actions = list(dict.fromkeys(hazard.actions))
    if len(hazard.consequences) > 1:
        hazard.consequences = _merged(list(dict.fromkeys(hazard.consequences)))


def _merged(consequences: list[DraftConsequence]) -> list[DraftConsequence]:
    """A consequence that is rated twice in different ways stays two."""
    merged: list[DraftConsequence] = []
    latest: dict[str, int] = {}
    for consequence in consequences:
        at = latest.get(consequence.text)
        if at is not None:
            ratings = tuple(dict.fromkeys(merged[at].ratings + consequence.ratings))
            if len({rating[:2] for rating in ratings}) == len(ratings):
                merged[at] = DraftConsequence(consequence.text, ratings)
                continue
        latest[consequence.text] = len(merged)
        merged.append(consequence)
    return merged


def read_own(rows: Iterable[Row], lists: RowLists, name: str, reading: Reading, fills_blanks: bool) -> None:
    """`fills_blanks` is for a workbook's sheet that has lost its merged cells."""
    places = lists.places
    content = [at for meaning, own in places.items() if meaning not in _PARENTS for at in own]
    listed = {f"{n.number}. {n.text}".strip(): n for n in (reading.set_up.all(Node) if reading.set_up else ())}
    nodes: dict[tuple[str, str], DraftNode] = {}
    node: DraftNode | None = None
    hazard: DraftHazard | None = None
    above = ""
    for row in rows:
        cells = row.cells
        key = _joined(cells, places[Meaning.NODE_NUMBER]), _joined(cells, places[Meaning.NODE])
        if node is None or any(key):
            if key not in nodes:
                reading.nodes.append(nodes.setdefault(key, _own_node(*key, listed)))
            if nodes[key] is not node:
                node, hazard = nodes[key], None
        word, is_filled = _joined(cells, places[Meaning.GUIDEWORD]), any(cells[at] for at in content)
        number, text = _joined(cells, places[Meaning.NUMBER]), _joined(cells, places[Meaning.HAZARD])
        is_same = hazard is not None and number in ("", above) and text in ("", hazard.text)
        if not word and node.topics and (fills_blanks or is_same):
            word = node.topics[-1][0]
        if (word or is_filled) and not (node.topics and node.topics[-1][0] == word):
            node.topics.append((word, []))
            is_same = False
        if is_filled:
            if hazard is None or not is_same:
                restored = _with_zeros(number, hazard.number) if hazard else number
                node.topics[-1][1].append(hazard := DraftHazard(restored, text, name, row.number, row.number))
                above = number
            lists.add(hazard, row)


def _own_node(number: str, text: str, listed: dict[str, Node]) -> DraftNode:
    if known := listed.get(text):
        return DraftNode(known.number, known.text, known.description)
    match = None if number else _OWN_NODE.fullmatch(text)
    return DraftNode(match[1], match[2] or "") if match else DraftNode(number, text)


def _with_zeros(number: str, above: str) -> str:
    """A spreadsheet that opens a CSV file makes 1.1 of the 1.10 that follows 1.9."""
    prefix, _, count = above.rpartition(".")
    if prefix.isdecimal() and count.isdecimal() and count.endswith("9"):
        following = f"{prefix}.{int(count) + 1}"
        if following.rstrip("0") == number:
            return following
    return number
