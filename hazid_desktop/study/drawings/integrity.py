"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.drawings.records import Drawing, DrawingFile, NodeDrawing
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    for drawing in study.each(Drawing):
        files = study.children(drawing, DrawingFile)
        shown = [(link.node_id, link.page) for link in study.children(drawing, NodeDrawing)]
        if len(files) != 1 or files[0].pages < 1:
            yield tr("row {id} of drawings does not have exactly one file with pages", id=drawing.id)
        elif not 0 <= drawing.turns < 4:
            yield tr("row {id} of drawings has turns outside 0 to 3", id=drawing.id)
        elif len(set(shown)) < len(shown) or not all(1 <= page <= files[0].pages for _, page in shown):
            yield tr("row {id} of drawings has a node on a missing page, or twice on one", id=drawing.id)
