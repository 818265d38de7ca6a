"""Edits of drawings, and of the nodes that they are shown beside."""

from hypothesis.stateful import rule

from hazid_desktop.study.drawings import edits
from hazid_desktop.study.drawings.records import Drawing, DrawingFile, Format
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import Node
from tests.store.rules.document import RANDOM, DocumentRules, pick


def any_file(rng):
    name, content = rng.choice(["GA.pdf", "配管図.png", " .svg"]), rng.randbytes(rng.randrange(1, 40))
    return DrawingFile(name=name, format=rng.choice(list(Format)), pages=rng.randint(1, 3), content=content)


def add_drawing(edit, rng):
    edits.add_drawing(edit, any_file(rng))


def change_drawing(edit, rng):
    drawings = edit.study.all(Drawing)
    drawing = pick(rng, drawings)
    edits.turn(edit, drawing, rng.randrange(-1, 5))
    edit.move(drawing, drawings, rng.randrange(3))
    edits.rename(edit, drawing, rng.choice(["", "GA", "配管図"]))


def replace_drawing(edit, rng):
    edits.replace_file(edit, pick(rng, edit.study.all(Drawing)), any_file(rng))


def show_beside_node(edit, rng):
    node, drawing = rng.choice(edit.study.all(Node) or [structure.add_node(edit)]), pick(rng, edit.study.all(Drawing))
    edits.show_beside(edit, node, drawing, rng.randint(1, 3), rng.random() < 0.8)


def delete_drawing_or_node(edit, rng):
    if rng.random() < 0.7:
        edit.delete(pick(rng, edit.study.all(Drawing)))
    else:
        structure.delete(edit, pick(rng, edit.study.all(Node)))


class DrawingRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_drawings(self, rng):
        changes = [add_drawing, show_beside_node] * 2 + [change_drawing, replace_drawing, delete_drawing_or_node]
        self.attempt(rng, changes)
