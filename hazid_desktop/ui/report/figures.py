"""The report's figures: on white, and the same whatever the window's theme and text size.

Diagrams are for landscape pages, and are split where they would be illegible on one. A chart is for a portrait page.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from PySide6.QtCore import QBuffer, QSize, QSizeF
from PySide6.QtGui import QPainter

from hazid_desktop.engines.bow_ties.readings import Reading
from hazid_desktop.engines.bow_ties.results import question, solve
from hazid_desktop.engines.event_tree import TreeResult
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.exchange.report.blocks import PORTRAIT, Figure
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import tops_of
from hazid_desktop.study.fault_trees.records import FaultTree
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard
from hazid_desktop.ui.bow_tie.drawing import BowTieDrawing
from hazid_desktop.ui.event_tree.drawing import TreeDrawing
from hazid_desktop.ui.event_tree.layout import TreeLayout
from hazid_desktop.ui.fault_tree.drawing import FaultDrawing
from hazid_desktop.ui.fault_tree.layout import FaultLayout
from hazid_desktop.ui.report.figures_sheets import Printed, Sheets
from hazid_desktop.ui.report.splitting_bow_ties import bow_tie_parts
from hazid_desktop.ui.report.splitting_event_trees import event_tree_parts
from hazid_desktop.ui.report.splitting_fault_trees import fault_tree_parts
from hazid_desktop.ui.report.splitting_system import system_parts
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.pictures import Picture, as_image

_PNG_SCALE = 1.5
"""With the doubling of every image, 288 dots to the inch."""


def bow_tie_figures(study: Study, hazard: Hazard, solved: Mapping[int, Reading] | None = None) -> list[Figure]:
    """It solves the bow-tie's trees, unless given what `engines.bow_ties.results.solve` found."""
    if solved is None:
        solved = {} if question(study, hazard.id).is_empty else solve(Solver(), study, hazard.id)
    caption = tr("Bow-tie of hazard {number}: {text}", number=hazard.number, text=excerpt(hazard.text, 120))
    sheets = Sheets(caption, 12, _own(study, BowTieDrawing(Printed(study), hazard, solved, False).notes))
    return sheets.figures(bow_tie_parts(study, hazard, solved, sheets))


def event_tree_figures(study: Study, tree: EventTree, result: TreeResult) -> list[Figure]:
    whole = TreeDrawing(Printed(study), result, False, TreeLayout(result.graph, ()))
    sheets = Sheets(tr("Event tree: {name}", name=tree.name), 11, _own(study, whole.notes))
    return sheets.figures(event_tree_parts(study, whole, sheets))


def fault_tree_figures(study: Study, tree: FaultTree, probabilities: Mapping[int, Value]) -> list[Figure]:
    """`probabilities` are the gates', by id. An empty tree has no figure."""
    whole = FaultLayout(study, tree.id, [top.id for top in tops_of(study, tree)], ())
    notes = FaultDrawing(Printed(study), whole, probabilities, (), ()).notes
    sheets = Sheets(tr("Fault tree: {name}", name=tree.name), 10, _own(study, notes))
    return sheets.figures(fault_tree_parts(study, whole, probabilities, sheets)) if whole.places else []


def system_figures(study: Study) -> list[Figure]:
    """An empty model has none."""
    sheets = Sheets(tr("System diagram"), 11)
    return sheets.figures(system_parts(study, sheets))


def _own(study: Study, notes: Sequence[str]) -> list[str]:
    """Without the study's notice, which is at the foot of every page."""
    return [note for note in notes if note != study.only(StudyInfo).notice]


def chart_figure(chart: Chart) -> Figure:
    """Its title becomes the caption."""
    from hazid_desktop.ui.widgets.plot import Plot, chart_picture

    axes = 80 + 20 * max(len(chart.y.names), 3) if chart.y.names else 380
    under = 14 * sum(bool(series.name) for series in chart.series) + len(chart.note) // 5
    size = QSize(int(PORTRAIT[0]), int(min(axes + under, PORTRAIT[1])))
    picture = chart_picture(Plot, replace(chart, shows_title=False), size)
    return Figure(chart.title, size.width(), size.height(), picture.paint)


def as_png(figure: Figure) -> bytes:
    def paint(painter: QPainter) -> None:
        painter.scale(_PNG_SCALE, _PNG_SCALE)
        figure.paint(painter)

    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    image = as_image(Picture(figure.caption, QSizeF(figure.width, figure.height) * _PNG_SCALE, paint))
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())
