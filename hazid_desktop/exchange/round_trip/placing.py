"""Says which hazard a new row belongs to. On the worksheet a blank means "as above"."""

import re

from hazid_desktop.exchange.round_trip.additions import NewHazard, Spot
from hazid_desktop.exchange.round_trip.names import HazardNames
from hazid_desktop.exchange.round_trip.pairing import Row, shown
from hazid_desktop.exchange.round_trip.returned import Returned
from hazid_desktop.exchange.workbook.keys import Ids, mark_of
from hazid_desktop.exchange.workbook.manifest import Form
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Content
from hazid_desktop.study.worksheet.records import Hazard, Node, Topic

_NODE_NUMBER = re.compile(r"(\d+)\.(?: |$)")


class Placing:
    def __init__(self, study: Study, sheet: Returned, names: HazardNames, added: list[NewHazard]) -> None:
        self._study, self._sheet, self._names, self._added = study, sheet, names, added
        self._above: Ids | tuple[Spot, int | NewHazard] = Ids()
        column = sheet.column(Content.NODE)
        self._nodes = {} if column is None else {shown(key.marks[column]): key.ids.node for key in sheet.keys}

    def follow(self, ids: Ids) -> None:
        self._above = ids

    def hazard_for(self, row: Row) -> int | NewHazard:
        """An id, or a hazard to add. 0 for a row that was exported without a hazard and is still so."""
        if row.key:
            self.follow(row.key.ids)
            if not (row.is_copy or row.added or any(map(row.is_edited, row.texts))):
                return 0
        elif self._sheet.layout.form is not Form.WORKSHEET:
            self.follow(Ids())
        above, hazard = (
            (self._spot_of(self._above), self._above.hazard) if isinstance(self._above, Ids) else self._above
        )
        spot = self._spot(row, above)
        self._above = spot, 0
        target = self._target(row, spot, hazard if spot == above else 0)
        self._above = spot, target
        return target

    def _target(self, row: Row, spot: Spot, above: int | NewHazard) -> int | NewHazard:
        study, sheet = self._study, self._sheet
        text, number = sheet.text(row, Content.HAZARD), sheet.text(row, Content.NUMBER)
        numbered = self._names.numbered(number, row.has_numeric_name and not text) if number else None
        if not text:
            if target := numbered if number else above:
                return target
            raise InputError(tr("The row is new, and belongs to no hazard. Write a hazard, or the number of one."))
        for known in (numbered, above):
            if isinstance(known, int) and (known, Content.HAZARD, mark_of(text)) in self._names.wordings:
                return known
        if not (spot.node or spot.node_id):
            raise InputError(tr("The new hazard has no node. Write its node beside it."))
        topic = spot.find_topic(study)
        for hazard in study.where(Hazard, "text", text):
            if hazard.id == numbered or (topic and hazard.topic_id == topic.id):
                return hazard.id
        for new in self._added:
            if (new.text, new.spot) == (text, spot):
                return new
        self._added.append(NewHazard(sheet.place(row), spot, text))
        return self._added[-1]

    def _spot_of(self, ids: Ids) -> Spot:
        node, topic = self._study.find(Node, ids.node), self._study.find(Topic, ids.topic)
        return Spot(node.id if node else 0, node.text if node else "", ids.topic, topic.text if topic else "")

    def _spot(self, row: Row, above: Spot) -> Spot:
        spot = above
        if name := self._written(row, Content.NODE):
            node = self._study.find(Node, self._nodes.get(mark_of(name)))
            if node is None:
                node = Spot(node=_NODE_NUMBER.sub("", name, 1) if _NODE_NUMBER.match(name) else name).find_node(
                    self._study
                )
            if node is None:
                text = name[match.end() :] if (match := _NODE_NUMBER.match(name)) else name
                spot = above if (above.node_id, above.node) == (0, text) else Spot(node=text or name)
            elif node.id != above.node_id:
                spot = Spot(node.id, node.text)
        guideword = self._written(row, Content.GUIDEWORD) if spot is above else self._sheet.text(row, Content.GUIDEWORD)
        return Spot(spot.node_id, spot.node, 0, guideword) if guideword and guideword != spot.guideword else spot

    def _written(self, row: Row, content: Content) -> str:
        column = self._sheet.column(content)
        return row.texts[column] if column is not None and row.is_edited(column) else ""
