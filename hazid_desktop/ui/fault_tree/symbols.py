"""The symbols of gates and events, after IEC 61025. Each is drawn in a square of side 32, hanging from (0, 0)."""

from functools import cache

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath, QTransform

from hazid_desktop.study.fault_trees.records import Kind


def _polygon(*corners: tuple[float, float]) -> QPainterPath:
    path = QPainterPath(QPointF(*corners[0]))
    for corner in corners[1:]:
        path.lineTo(*corner)
    path.closeSubpath()
    return path


def _and() -> QPainterPath:
    path = QPainterPath(QPointF(-16, 32))
    path.lineTo(-16, 16)
    path.arcTo(-16, 0, 32, 32, 180, -180)
    path.lineTo(16, 32)
    path.closeSubpath()
    return path


def _or() -> QPainterPath:
    path = QPainterPath(QPointF(-17, 32))
    path.cubicTo(-17, 16, -12, 6, 0, 0)
    path.cubicTo(12, 6, 17, 16, 17, 32)
    path.quadTo(0, 21, -17, 32)
    return path


def _negated(body: QPainterPath) -> QPainterPath:
    """With a ring at its output."""
    path = QTransform().translate(0, 7).scale(0.9, 25 / 32).map(body)
    path.addEllipse(QPointF(0, 3.5), 3.5, 3.5)
    return path


def condition() -> QPainterPath:
    """For the second input of an inhibit gate."""
    path = QPainterPath()
    path.addEllipse(QPointF(0, 12), 24, 12)
    return path


def transfer() -> QPainterPath:
    return _polygon((0, 0), (18, 32), (-18, 32))


@cache
def symbol(kind: Kind) -> QPainterPath:
    match kind:
        case Kind.AND:
            return _and()
        case Kind.OR | Kind.AT_LEAST:
            return _or()
        case Kind.NAND:
            return _negated(_and())
        case Kind.NOR:
            return _negated(_or())
        case Kind.NOT:
            return _negated(_polygon((-17, 0), (17, 0), (17, 32), (-17, 32)))
        case Kind.XOR:
            path = QTransform().scale(1, 27 / 32).map(_or())
            path.moveTo(-17, 32)
            path.quadTo(0, 23, 17, 32)
            path.quadTo(0, 23, -17, 32)
            return path
        case Kind.INHIBIT:
            return _polygon((0, 0), (14, 8), (14, 24), (0, 32), (-14, 24), (-14, 8))
        case Kind.UNDEVELOPED:
            return _polygon((0, 0), (24, 16), (0, 32), (-24, 16))
        case Kind.HOUSE:
            return _polygon((0, 0), (16, 12), (16, 32), (-16, 32), (-16, 12))
        case Kind.BASIC:
            path = QPainterPath()
            path.addEllipse(QPointF(0, 16), 16, 16)
            return path
