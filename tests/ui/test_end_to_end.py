"""The main job, by key and mouse events alone."""

from datetime import datetime

import openpyxl
import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.register import ranked_register
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.worksheet.columns import Content as C
from tests.study.building import shown

COLUMNS = (C.NODE, C.GUIDEWORD, C.NUMBER, C.HAZARD, C.CAUSE, C.CONSEQUENCE, C.SAFEGUARD, Stage.CURRENT, C.ACTION, C.DUE)
RECORDED = [
    ["Hose", "Leak", "1.1", "Hose bursts", "Wear", "Toxic cloud", "Gas detector", "4 × 4", "=Test it", "2027-03-01"],
    ["", "", "", "", "船体の動揺", "", "", "", "", ""],
    ["", "", "1.2", "Flange drips", "Loose bolt", "Burn", "Gas detector", "3 × 2", "", ""],
]


def test_from_an_empty_study_to_an_export_and_back(launch, tmp_path):
    user = launch()
    user.will_choose_file(tmp_path / "Day 1")
    user.click(user.window.start_page.new_button)

    user.type(
        "Hose\tleak\tHose bursts\tWear\n船体の動揺\tToxic cloud\tGas detector\t44\t\t\t=Test it\tSupplier\t2027/3/1\t"
    )
    user.press("Ctrl+3")
    user.type("Flange drips\tLoose bolt\tBurn\tgas")
    user.press("Down", "Tab", "Space")
    grid = QApplication.activePopupWidget().grid
    cell = grid.matrix.cells[grid.matrix.likelihoods[2].id, grid.matrix.severities[1].id]
    user.click(grid, grid.area_of(cell).center())

    user.go("Event trees")
    user.click(user.page.invitation.button)
    user.type("Leak\n1e-3\n")
    user.press("Ctrl+H")
    user.type("Isolation\n90%\t")
    user.type("No ignition\n")
    user.press("Ctrl+H")
    user.type("Ignition\n\n0.1\t")
    user.type("Jet fire\nNo ignition\n")

    user.will_choose_file(tmp_path / "register.xlsx")
    user.press("Ctrl+E")
    user.reopen()

    study = user.study
    assert user.window.files.document.path == tmp_path / "Day 1.hazid"
    assert shown(study, *COLUMNS) == RECORDED
    assert [(entry.hazard.number, entry.worst.label) for entry in ranked_register(study)] == [
        ("1.1", "8 High"),
        ("1.2", "5 Low"),
    ]
    totals = tree_result(study, study.only(EventTree).id).totals
    assert {study.get(EndState, key).name: total for key, total in totals.items()} == pytest.approx(
        {"Jet fire": 1e-5, "No ignition": 9.9e-4}
    )
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "register.xlsx") for row in sheet for cell in row]
    values = [cell.value for cell in cells]
    assert {"Hose bursts", "船体の動揺", "Jet fire", datetime(2027, 3, 1)} <= set(values)
    assert pytest.approx(1e-5) in [value for value in values if isinstance(value, float)]
    assert {cell.data_type for cell in cells if cell.value == "=Test it"} == {"s"}
