import random
from itertools import combinations, pairwise

import pytest
from PySide6.QtCore import QPointF, QRectF

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.study import Study
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.model import actor_named, actors, ends_of, full_name
from hazid_desktop.study.system.records import Component, Flow, Nature, Zone
from hazid_desktop.study.worksheet.records import Hazard, Node
from hazid_desktop.ui.system.layout import layout_of
from tests.study.system_building import ferry


def titles(study):
    return [node.text for node in study.all(Node)]


def on_screen(canvas, point):
    return (point * canvas.scale - canvas.to_drawing(QPointF()) * canvas.scale).toPoint()


def place(user, name):
    area = layout_of(user.study).places[actor_named(user.study, name).id][1]
    return on_screen(user.page.canvas, area.center())


def test_from_an_empty_study_to_a_hazard_by_keyboard(user):
    user.go("System model")
    user.press("Ctrl+2")
    user.type("Autopilot\n")
    user.press("Ctrl+Return")
    user.type("Steer\n")
    user.press("Ctrl+Shift+Return")
    user.type("舵角\n")
    user.press("Ctrl+3")
    user.type("Operator\n")
    user.press("Ctrl+M", "Ctrl+J")
    user.type("steer\nOrders\n")
    assert actor_named(user.study, "Operator").zone is Zone.ASHORE
    user.press("Ctrl+Tab")
    user.type("Transit\nBerthing\n")
    user.press("Ctrl+Tab", "Down", "Right", "Right", "Space", "Ctrl+Tab", "Ctrl+Tab")
    user.type("Transit\tberthing\t")
    user.press("Ctrl+Tab")
    user.type("Wind\n")
    assert titles(user.study) == [
        "Transit: Autopilot",
        "Transit: Autopilot › Steer",
        "Flow: Orders (Operator → Autopilot)",
        "Change of phase: Transit → Berthing",
        "ODD limit: Wind",
    ]
    user.press("Ctrl+Tab", "Home", "Down", "Ctrl+G", "F7")
    assert "“Steer” is done wrongly" in user.page.prompter.prompt.text()
    user.type("Turns the wrong way\t")
    user.go("System model")
    before = user.study.contents()
    user.press("Home", "Ctrl+Del")
    assert titles(user.study)[0] == "Transit: Autopilot › Steer"
    assert [hazard.text for hazard in user.study.all(Hazard)] == ["Turns the wrong way"]
    user.press("Ctrl+Z")
    user.reopen()
    assert user.study.contents() == before


def test_dragging_moves_and_draws_flows_and_the_picture_saves(launch, tmp_path):
    user = launch(ferry().study)
    user.go("System model")
    study, canvas = user.study, user.page.canvas
    user.drag(canvas.viewport(), place(user, "Berth"), place(user, "Shadow crew"))
    assert "Berthing: Shadow crew › Berth" in titles(study)
    user.drag(canvas.viewport(), on_screen(canvas, canvas.handle()), place(user, "Choose a track"))
    user.type("Clearance\n")
    assert [end.name for end in ends_of(study, study.all(Flow)[-1])] == ["Berth", "Choose a track"]
    assert study.all(Flow)[-1].name == "Clearance"
    user.drag(canvas.viewport(), place(user, "Ship-shore link"), place(user, "Gather the weather"))
    ashore = [component.name for component in study.where(Component, "zone", Zone.ASHORE)]
    assert ashore == ["Voyage planner", "Ship-shore link", "Shore operator"]
    user.type("Autopilot\n")
    assert "in use" in canvas.editor.error
    user.click(user.page.tabs, user.page.tabs.tabRect(1).center())
    assert user.page.table is None
    user.press("Escape")
    user.will_choose_file(path := tmp_path / "model.svg")
    user.press("Ctrl+Shift+E")
    assert "Clearance" in path.read_text("utf-8")


def test_the_coverage_grid_narrows_and_lights_the_element(launch):
    user = launch(ferry().study)
    user.go("Coverage")
    page, grid = user.page, user.page.view.grid
    page.scope.setFocus()
    user.press("End")
    assert [node.text for node in grid.nodes] == [f"ODD limit: {name}" for name in ("Visibility", "Wind", "Daylight")]
    header = page.view.horizontalHeader()
    user.click(header.viewport(), header.rect().topLeft() + QPointF(40, 20).toPoint())
    page.setFocus()
    user.press("Ctrl+K")
    user.type("Harbour is closed in fog\n")
    user.press("Ctrl+L")
    assert [node.text for node in grid.nodes] == ["ODD limit: Wind", "ODD limit: Daylight"]
    user.click(page.locator.viewport())
    assert full_name(user.study, user.page.chosen()) == "Wind"


def test_f7_runs_on_to_the_next_node(launch):
    user = launch(ferry().study)
    user.window.view.reveal(user.study.all(Node)[1])
    for _ in range(3):
        user.press("F7", "Ctrl+K")
        user.type("Checked\n")
    user.press("F7")
    assert user.page.sheet.cell.block.node == user.study.all(Node)[2]


@pytest.mark.parametrize("seed", range(12))
def test_arrows_are_orthogonal_join_their_ends_and_cross_no_box_or_label(qapp, seed):
    rng, edit = random.Random(seed), Edit(study := Study())
    for _ in range(rng.randrange(2, 30)):
        component = edits.add_component(edit, "", rng.choice(list(Nature)), rng.choice(list(Zone)))
        for at in range(rng.randrange(5)):
            edits.add_task(edit, component, f"{at} " + "long words " * rng.randrange(4))
    for _ in range(rng.randrange(1, 40)):
        edits.add_flow(edit, *rng.sample(actors(study), 2), "some news " * rng.randrange(1, 4))
    layout = layout_of(study)
    solids = [*layout.boxes.values(), *(layout.places[key][1] for key in layout.arrows)]
    assert not any(first.intersects(second) for first, second in combinations(solids, 2))
    for flow in study.all(Flow):
        points = layout.arrows[flow.id]
        for end, point in zip(ends_of(study, flow), (points[0], points[-1]), strict=True):
            assert layout.places[end.id][1].contains(point)
        for start, end in pairwise(points):
            assert start.x() == end.x() or start.y() == end.y()
            line = QRectF(start, end).normalized().adjusted(-0.1, -0.1, 0.1, 0.1)
            assert QRectF(QPointF(), layout.size).contains(line)
            assert not any(line.intersects(solid.adjusted(0.5, 0, -0.5, 0)) for solid in solids)


def test_a_model_says_that_it_needs_a_phase_and_what_a_deletion_leaves_in_the_worksheet(user):
    user.go("System model")
    user.press("Ctrl+1")
    user.type("Radar\n")
    user.press("Ctrl+G")
    assert "Add one under Phases" in user.refusal
    user.press("Ctrl+Tab")
    user.type("Transit\n")
    user.press("Ctrl+Tab", "Right", "Right", "Space", *["Ctrl+Shift+Tab"] * 2, "Ctrl+G", "F7")
    user.type("Goes blind\t")
    user.go("System model")
    user.press("Ctrl+Del")
    assert "1 node has left the model" in user.window.statusBar().currentMessage()
