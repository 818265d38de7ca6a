"""The system model in parts. Each flow is drawn once, so a component may stand in several, and says which."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter

from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.records import Component, Flow, Limit, PhaseChange
from hazid_desktop.ui.report.figures_sheets import Sheets
from hazid_desktop.ui.system.drawing import SystemDrawing
from hazid_desktop.ui.system.layout import layout_of, layout_of_some
from hazid_desktop.ui.theme import Tones, styled
from hazid_desktop.ui.widgets.lettering import Lettering, drawing_font

_HEAD = 14


def system_parts(study: Study, sheets: Sheets) -> list[SystemDrawing]:
    whole = layout_of(study)
    if sheets.holds(whole.size):
        return [SystemDrawing(study)] if whole.places else []
    elements = [element for element, _ in whole.places.values()]
    order = {key: at for at, key in enumerate(whole.boxes)}
    flows = [(flow.id, flow.source_id or 0, flow.target_id or 0) for flow in elements if isinstance(flow, Flow)]
    flows.sort(key=lambda flow: sorted(order[end] for end in flow[1:]))
    joined = {end for flow in flows for end in flow[1:]}
    alone = [(each.id,) for each in elements if isinstance(each, Component) and each.id not in joined]
    tags = [(each.id,) for each in elements if isinstance(each, PhaseChange | Limit)]
    groups: list[set[int]] = []
    for ids in (*flows, *alone, *tags):
        if groups and sheets.holds(layout_of_some(study, {*groups[-1], *ids}).size + QSizeF(0, _HEAD)):
            groups[-1].update(ids)
        else:
            groups.append({*ids})
    numbers = defaultdict(list)
    for number, group in enumerate(groups, 1):
        for key in group:
            numbers[key].append(number)
    return [_SystemPart(study, group, number, numbers) for number, group in enumerate(groups, 1)]


class _SystemPart(SystemDrawing):
    def __init__(self, study: Study, ids: set[int], number: int, numbers: Mapping[int, Sequence[int]]) -> None:
        super().__init__(study, layout=layout_of_some(study, ids))
        self.size = self.layout.size + QSizeF(0, _HEAD)
        self._number, self._numbers = number, numbers

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None:
        write, font = Lettering(painter), drawing_font()
        write.line(QRectF(12, 0, 200, 24), tr("Part {n}", n=self._number), styled(font, bold=True), colours.accent)
        painter.translate(0, _HEAD)
        super().paint(painter, area, colours)
        for key, box in self.layout.boxes.items():
            if others := ", ".join(str(number) for number in self._numbers[key] if number != self._number):
                under = QRectF(box.left(), box.bottom(), box.width(), 27)
                text = tr("Also in part {numbers}", numbers=others)
                write.block(under, text, styled(font, size=0.85), colours.accent, Qt.AlignmentFlag.AlignLeft)
