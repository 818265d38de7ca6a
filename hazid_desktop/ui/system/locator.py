"""A small view of the system diagram, with the element lit that a node asks about."""

from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from hazid_desktop.engines.system.subjects import element_of, subject_of
from hazid_desktop.study.language import tr
from hazid_desktop.study.system.records import Component, Element, Flow, Phase, Task
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.ui.system.drawing import SystemDrawing
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.diagram_view import DiagramView
from hazid_desktop.ui.workspace import Workspace


class ElementLocator(DiagramView):
    """It stays at a legible size and shows the element's surroundings, because the whole would be too small to read."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._study = workspace, workspace.study
        self.element: Element | None = None
        self.zoom = 0.9
        self.setAccessibleName(tr("Place in the system model"))
        self.setToolTip(tr("Click to go to the system model."))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self.setMinimumHeight(scaled(170))
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.hide()

    def show_node(self, node: Node | None) -> None:
        """Call it again when the study changes. It hides itself where the node has no element."""
        subject = subject_of(self._study, node.id) if node else None
        self.element = element_of(self._study, subject) if subject else None
        drawing = None
        if subject and self.element:
            drawing = SystemDrawing(self._study, self._study.find(Phase, subject.phase_id), self.element.id)
        self.set_drawing(drawing)
        self.setVisible(bool(drawing and self.element and self.element.id in drawing.layout.places))
        self._centre()

    def sizeHint(self) -> QSize:
        return QSize(scaled(226), scaled(220))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._centre()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.element and event.button() == Qt.MouseButton.LeftButton:
            self._workspace.page_requested.emit("system", self.element)

    def _centre(self) -> None:
        element, drawing = self.element, self.drawing
        if not (element and isinstance(drawing, SystemDrawing) and element.id in drawing.layout.places):
            return
        area = around = drawing.layout.places[element.id][1]
        if isinstance(element, Component | Task):
            around = drawing.layout.boxes[element.component_id if isinstance(element, Task) else element.id]
        self.centre_on(around.center() - QPointF(80 if isinstance(element, Flow) else 0, 0))
        self.bring_into_view(area.adjusted(-6, -6, 6, 6))
