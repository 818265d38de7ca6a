import pytest

from hazid_desktop.engines.bow_ties.offers import waiting
from hazid_desktop.study.bow_ties.lines import lines_of, safeguard_ids
from hazid_desktop.study.bow_ties.records import DegradationFactor
from hazid_desktop.study.event_trees.records import Heading
from hazid_desktop.study.worksheet.records import Hazard, Safeguard
from tests.study.bow_tie_building import bow_tie, worded
from tests.study.building import editing, workshop


def lines(study):
    return {
        line.text: " ".join(study.get(Safeguard, key).text for key in safeguard_ids(study, line))
        for line in lines_of(study, study.all(Hazard)[0])
    }


def box(user, text):
    return next(box for box in user.page.canvas.places.boxes if box.text == text)


def point(user, text, across=0):
    canvas = user.page.canvas
    return canvas.bring_into_view(box(user, text).area.translated(across, 0)).center()


def figure(user, text):
    user.wait_for_solver()
    return user.page.canvas.bow_tie.figure(box(user, text))


@pytest.fixture
def drawn(launch):
    bow_tie(edit := editing())
    user = launch(edit.study)
    user.go("Bow-ties")
    return user


def test_from_an_empty_study_to_trees_by_keyboard(user):
    user.go("Bow-ties")
    user.press("Space")
    user.type("Release\n")
    for keys, text in (
        ("Ctrl+1", "Wear"),
        ("Shift+F2", "0.5"),
        ("Ctrl+2", "点検"),
        ("Shift+F2", "0.1"),
        ("Ctrl+4", "Overdue"),
        ("Ctrl+3", "Cloud"),
        ("Ctrl+2", "Curtain"),
        ("Shift+F2", "0.2"),
    ):
        user.press(keys)
        user.type(f"{text}\n")
    user.press("Ctrl+T")
    assert (figure(user, "Release"), figure(user, "Cloud")) == ("0.05 per year", "0.01 per year")
    user.press("Left", "Left", "Shift+F2")
    user.type("0.4\n")
    assert figure(user, "Cloud") == "0.04 per year"
    user.press("Ctrl+Z")
    user.reopen()
    user.go("Bow-ties")
    assert figure(user, "Cloud") == "0.01 per year"
    assert lines(user.study) == {"Wear": "点検", "Cloud": "Curtain"}
    assert [factor.text for factor in user.study.all(DegradationFactor)] == ["Overdue"]
    user.press("Ctrl+J")
    assert user.window.view.key == "event_trees"


def test_barriers_are_dragged_along_between_and_off_lines(drawn):
    user, viewport = drawn, drawn.page.canvas.viewport()
    user.drag(viewport, point(user, "Inspection"), point(user, "Trip", 30))
    assert lines(user.study)["Wear"] == "Trip Inspection"
    user.drag(viewport, point(user, "Curtain"), point(user, "Tray", -30))
    assert lines(user.study)["Spill"] == "Valve Curtain Tray"
    user.press("Del")
    assert lines(user.study)["Spill"] == "Valve Tray"
    user.drag(viewport, point(user, "Curtain"), point(user, "Drift"))
    assert lines(user.on_disk())["Drift"] == "Curtain Trip"
    user.press("Alt+Right", "Alt+Up")
    assert lines(user.study)["Wear"] == "Trip Curtain Inspection"
    user.press("Ctrl+Shift+Right")
    assert lines(user.study)["Cloud"] == "Valve Curtain"
    user.press(*["Ctrl+Z"] * 7)
    assert lines(user.study) == {
        "Wear": "Inspection Trip",
        "Drift": "Trip",
        "Cloud": "Valve Curtain",
        "Spill": "Valve Tray",
    }


def test_offers_are_declined_and_accepted(drawn):
    user = drawn
    user.press("Ctrl+T")
    for old, new in (("Curtain", "Spray"), ("Tray", "Coaming")):
        user.click(user.page.canvas.viewport(), point(user, old))
        user.type(f"{new}\n")
    assert "2 changes" in user.page.banner.label.text()
    user.in_dialog(lambda dialog: [user.click(dialog.buttons[name]) for name in ("Decline", "Accept all")])
    user.press("Ctrl+Shift+T")
    assert [heading.name for heading in user.study.all(Heading)] == ["Valve", "Curtain", "Coaming"]
    user.reopen()
    user.go("Bow-ties")
    assert not waiting(user.study, user.page.trees)
    assert not user.page.banner.isVisible()


def test_hazards_are_found_and_revealed(launch):
    user = launch(workshop().study)
    user.go("Bow-ties")
    user.press("Ctrl+F")
    user.type("drips\n")
    assert user.page.chosen().text == "Flange drips"
    user.press("Alt+PgDown")
    assert user.page.chosen().text == "液面計の故障"
    user.window.view.workspace.page_requested.emit("bow_ties", curtain := worded(user.study, "Water curtain"))
    assert (user.page.canvas.hazard.text, user.page.chosen()) == ("Hose bursts", curtain)


@pytest.mark.parametrize(("suffix", "mark"), [("svg", b"Inspection"), ("pdf", b"%PDF"), ("png", b"PNG")])
def test_the_picture_is_saved(drawn, tmp_path, suffix, mark):
    drawn.will_choose_file(path := tmp_path / f"bow-tie.{suffix}")
    drawn.press("Ctrl+Shift+E")
    assert mark in path.read_bytes()


def test_making_the_trees_says_that_safeguards_in_the_tray_are_left_out(user):
    user.type("Fuel room\tLeak\tHose bursts\tWear\tCloud\tCurtain\t")
    user.press("Ctrl+B", "Ctrl+T")
    assert user.window.statusBar().currentMessage().endswith("1 safeguard is on no line, and was left out.")


def test_deleting_the_hazard_says_that_its_trees_lost_their_link(drawn):
    drawn.press("Ctrl+T")
    drawn.menu("Bow-tie", "Show in the worksheet")
    drawn.press("Ctrl+Del")
    assert drawn.window.statusBar().currentMessage().endswith("The trees of 1 bow-tie stay, unlinked.")
