import base64

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QColor, QImage
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.drawings.records import Drawing, DrawingFile, NodeDrawing
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.ui.drawings import files
from hazid_desktop.ui.drawings.beside import NodeDrawings
from hazid_desktop.ui.drawings.rendering import RENDERER, whole_page
from tests.ui.drawing_files import pdf, picture, seen, svg
from tests.ui.test_importing import drop

RED, BLUE, BLACK = "#ff0000", "#0000ff", "#000000"
LOCKED = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'ab' * 32}>/U<{'cd' * 32}>>>/ID[<00><00>]"


def add(user, path, content):
    path.write_bytes(content)
    user.will_choose_file(path)
    user.press("Ctrl+Return")


def test_a_drawing_is_added_tied_replaced_and_found_again(user, tmp_path):
    user.type("Fuel room\t")
    user.go("Drawings")
    add(user, tmp_path / "GA.pdf", pdf(RED, BLUE))
    user.type("Arrangement\tD-100\tA\n")
    view = user.page.viewer.view
    assert seen(view) == RED
    user.press("Alt+Right", "F6", "Space")
    assert seen(view) == BLUE
    assert user.on_disk().only(NodeDrawing).page == 2
    (newer := tmp_path / "GA-B.pdf").write_bytes(pdf("#00ff00"))
    user.will_choose_file(newer)
    user.press("Ctrl+U")
    assert "fewer pages" in user.window.statusBar().currentMessage()
    assert (user.study.only(NodeDrawing).page, seen(view)) == (1, "#00ff00")
    user.press("Ctrl+Z", "Ctrl+Del")
    assert not user.on_disk().count(DrawingFile)
    user.press("Ctrl+Z")
    user.reopen()
    user.go("Drawings")
    assert user.page.viewer.title.text() == "D-100 Arrangement, rev. A, page 1"
    assert user.study.only(NodeDrawing).page == 2
    user.will_choose_file(tmp_path / "copy.pdf")
    user.press("Ctrl+Shift+E")
    assert (tmp_path / "copy.pdf").read_bytes() == pdf(RED, BLUE)


def test_the_viewer_zooms_sharply_pans_and_rotates(user, tmp_path):
    user.go("Drawings")
    add(user, tmp_path / "GA.pdf", pdf(RED))
    view = user.page.viewer.view
    assert seen(view, 0.2, 0.25) == BLACK
    user.press("F6", "F6", *["+"] * 12)
    assert [seen(view, 0.5 + step / view.width()) for step in (-16, -7, 7, 16)] == [RED, BLACK, BLACK, RED]
    user.press("Right")
    assert seen(view, 0.5) == RED
    user.drag(view, QPoint(100, 100), QPoint(100 + min(view.width(), view.height()) // 6, 100))
    assert seen(view, 0.5) == BLACK
    user.press("Ctrl+R")
    assert (seen(view, 0.3, 0.2), seen(view, 0.7, 0.2)) == (RED, BLACK)
    assert user.on_disk().only(Drawing).turns == 1


def test_a_picture_is_pasted_and_a_bad_file_changes_nothing(user, tmp_path):
    user.go("Drawings")
    user.press("Ctrl+Shift+V")
    assert "no picture" in user.refusal
    add(user, tmp_path / "empty.pdf", b"")
    assert "empty.pdf" in user.refusal and not user.study.count(Drawing)
    for keys, colour in (("Ctrl+Shift+V", BLUE), ("Ctrl+V", RED)):
        QApplication.clipboard().setImage(picture(colour))
        user.press(keys)
        assert seen(user.page.viewer.view) == colour
    assert [drawing.name for drawing in user.on_disk().all(Drawing)] == ["Pasted picture", "Pasted picture 2"]


def test_a_drawing_is_attached_beside_a_node_and_opens_large(user):
    user.type("Fuel room\t")
    workspace = user.page.workspace
    user.page.column.addWidget(beside := NodeDrawings(workspace))
    beside.show_node(node := user.study.only(Node))
    workspace.changed.connect(lambda: beside.show_node(node))
    QApplication.clipboard().setImage(picture(BLUE))
    for _ in range(2):
        beside.menu.popup(QPoint())
        user.press("Down", "Down", "Return")
    assert user.on_disk().count(Drawing) == user.on_disk().count(NodeDrawing) == 1
    assert seen(beside.thumbnails[0], 0.5) == BLUE
    beside.button.setFocus()
    user.press("Shift+Tab", "Return")
    assert seen(beside.large.viewer.view) == BLUE
    user.activate()
    user.press("Ctrl+Z")
    assert not beside.large.isVisible() and not beside.thumbnails[0].isVisible()


@pytest.mark.parametrize("kind", ["png", "jpeg", "bmp", "tiff", "svg", "pdf"])
def test_formats_are_known_by_content_and_refused_when_cut_short(qapp, tmp_path, kind):
    path = tmp_path / "drawing.dat"
    path.write_bytes(svg() if kind == "svg" else pdf(RED)) if kind in ("svg", "pdf") else picture().save(
        str(path), kind
    )
    file = files.read_drawing(path)
    image = RENDERER.submit(whole_page, file, 1, 200).result().image
    assert (file.format, image.width(), image.height()) == (kind, 200, 150)
    assert image.pixelColor(20, 20).red() < 9 < 245 < image.pixelColor(150, 100).red()
    path.write_bytes(file.content[: len(file.content) // 2])
    with pytest.raises(InputError, match=r"drawing\.dat could not be added"):
        files.read_drawing(path)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (pdf(RED, trailer=LOCKED), "password"),
        (pdf(), "damaged"),
        (b"AC1032", "Save or print it as PDF"),
        (svg('<image xlink:href="photo.png" width="9" height="9"/>'), "photo.png"),
        (svg('<use href="other.svg#a"/>'), "other.svg"),
        (svg(f'<image href="data:image/png;base64,{base64.b64encode(svg()).decode()}"/>'), "Embed"),
        (svg("<text>&a;</text>", '<!DOCTYPE svg [<!ENTITY a SYSTEM "note.txt">]>'), "not an SVG"),
    ],
    ids=range(7),
)
def test_bad_files_say_why(qapp, tmp_path, content, reason):
    (path := tmp_path / "bad").write_bytes(content)
    with pytest.raises(InputError, match=reason):
        files.read_drawing(path)


def test_the_limits_are_stated(qapp, tmp_path):
    with (path := tmp_path / "large.png").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="larger than 50 MB"):
        files.read_drawing(path)
    image = QImage(8001, 8000, QImage.Format.Format_Mono)
    image.fill(0)
    image.save(str(path))
    with pytest.raises(InputError, match="64 million pixels"):
        files.read_drawing(path)


def test_an_svg_loads_no_style_sheet(qapp, tmp_path):
    (style := tmp_path / "style.css").write_text("rect { fill: blue }")
    (path := tmp_path / "a.svg").write_bytes(svg(before=f'<?xml-stylesheet type="text/css" href="{style}"?>'))
    image = RENDERER.submit(whole_page, files.read_drawing(path), 1, 200).result().image
    assert image.pixelColor(20, 20) == QColor(BLACK)


def test_a_gif_is_read(qapp, tmp_path):
    red_dot = bytes.fromhex("474946383961 01000100800000 ff0000000000 2c000000000100010000 0202440100 3b")
    (path := tmp_path / "dot.gif").write_bytes(red_dot)
    assert RENDERER.submit(whole_page, files.read_drawing(path), 1, 9).result().image.pixelColor(0, 0) == QColor(RED)
    path.write_bytes(red_dot[:-3])
    with pytest.raises(InputError, match="incomplete"):
        files.read_drawing(path)


def test_a_dropped_file_becomes_a_drawing_and_stays_with_a_duplicated_node(user, tmp_path):
    user.type("Fuel room\t")
    user.press("Left")
    (path := tmp_path / "GA.PDF").write_bytes(pdf(RED))
    drop(user, path)
    assert (user.on_disk().only(Drawing).name, seen(user.page.viewer.view)) == ("GA", RED)
    user.press("F6", "Space")
    user.go("Worksheet")
    user.press("Ctrl+D")
    assert [len(user.study.children(node, NodeDrawing)) for node in user.study.all(Node)] == [1, 1]
    user.press("Ctrl+W")
    drop(user, path)
    assert "Open or start one" in user.window.statusBar().currentMessage()
