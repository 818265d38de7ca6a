"""Adding and replacing drawings, and tying their pages to nodes."""

from pathlib import PurePath
from typing import NamedTuple

from hazid_desktop.study.drawings.records import Drawing, DrawingFile, NodeDrawing
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Node


class Sheet(NamedTuple):
    """One page of a drawing."""

    drawing: Drawing
    file: DrawingFile
    page: int

    @property
    def title(self) -> str:
        title = self.drawing.title
        if self.drawing.revision:
            title = tr("{title}, rev. {revision}", title=title, revision=self.drawing.revision)
        return tr("{title}, page {page}", title=title, page=self.page) if self.file.pages > 1 else title


def file_of(study: Study, drawing: Drawing) -> DrawingFile:
    return study.children(drawing, DrawingFile)[0]


def sheet_of(study: Study, drawing: Drawing, page: int) -> Sheet:
    """The nearest page, where the drawing has no such one."""
    file = file_of(study, drawing)
    return Sheet(drawing, file, min(max(page, 1), file.pages))


def sheets_beside(study: Study, node: Node) -> list[Sheet]:
    links = study.children(node, NodeDrawing)
    sheets = (sheet_of(study, study.get(Drawing, link.drawing_id), link.page) for link in links)
    return sorted(sheets, key=lambda sheet: (sheet.drawing.position, sheet.page))


def add_drawing(edit: Edit, file: DrawingFile) -> Drawing:
    others = edit.study.all(Drawing)
    name = unused_name(PurePath(file.name).stem.strip() or tr("Drawing"), (other.name for other in others))
    drawing = edit.add(Drawing(position=edit.position(others), name=name))
    edit.add(file, drawing_id=drawing.id)
    return drawing


def rename(edit: Edit, drawing: Drawing, name: str) -> None:
    if not name:
        raise InputError(tr("A drawing needs a name. Type one."))
    edit.update(drawing, name=name)


def replace_file(edit: Edit, drawing: Drawing, file: DrawingFile) -> list[Node]:
    """Returns the nodes whose page the new file lacks. They move to its last page."""
    study = edit.study
    edit.delete(file_of(study, drawing))
    edit.add(file, drawing_id=drawing.id)
    lost = [link for link in study.children(drawing, NodeDrawing) if link.page > file.pages]
    for link in lost:
        edit.delete(link)
        show_beside(edit, study.get(Node, link.node_id), drawing, file.pages)
    return [study.get(Node, node_id) for node_id in dict.fromkeys(link.node_id for link in lost)]


def turn(edit: Edit, drawing: Drawing, quarters: int) -> None:
    edit.update(drawing, turns=(edit.study.get(Drawing, drawing.id).turns + quarters) % 4)


def pages_beside(study: Study, node: Node, drawing: Drawing) -> list[int]:
    return sorted(link.page for link in study.children(node, NodeDrawing) if link.drawing_id == drawing.id)


def show_beside(edit: Edit, node: Node, drawing: Drawing, page: int = 1, is_shown: bool = True) -> None:
    if not 1 <= page <= file_of(edit.study, drawing).pages:
        raise InputError(tr("“{name}” has no page {page}. Choose another.", name=drawing.name, page=page))
    links = [k for k in edit.study.children(node, NodeDrawing) if (k.drawing_id, k.page) == (drawing.id, page)]
    if is_shown and not links:
        edit.add(NodeDrawing(node_id=node.id, drawing_id=drawing.id, page=page))
    elif links and not is_shown:
        edit.delete(links[0])
