"""Remakes the manual's pictures from the real window: python -m tests.screenshots"""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.bow_ties.records import BowTieTrees
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.fault_trees import edits
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.worksheet.records import Hazard
from hazid_desktop.ui.application import open_window
from tests.ui.user import User

IMAGES = Path(__file__).parents[1] / "docs" / "images"
PAGES = (
    ("ammonia-bunkering", "Coverage", "coverage"),
    ("autonomous-ferry", "System model", "system"),
    ("autonomous-ferry", "Bow-ties", "bow-tie"),
    ("hydrogen-transport", "Scenarios", "scenarios"),
    ("ammonia-leak-frequency", "Uncertainty", "uncertainty"),
    ("ammonia-leak-frequency", "Leak frequency", "leak-frequency"),
    ("passenger-ship-fsa", "Risk and criteria", "societal-risk"),
    ("ship-collision", "Control options", "options"),
)
JAPANESE_NOTICE = "AI モデルが作成した例です。ハザードと評価は架空のものです。"
JAPANESE_ROWS = (
    "バンカーステーション\t漏洩\tフランジから液が漏れる\tガスケットの劣化\nボルトの締め付け不足\t"
    "甲板上の乗組員がガスを吸う\t接続後の気密試験\nガス検知と緊急遮断\t42\t",
    "移送ホースが破断する\t係留索が切れて船が離れる\t液が海面に流出し、ガスが広がる\t緊急離脱カップリング\t23\t",
    "切り離すときに残液がこぼれる\tパージの不足\t作業員が凍傷を負う\t窒素パージの手順\n保護具\t51\t",
)
OLD_REGISTER = """Fuel room review (model-written illustration)

Ref,System,Deviation,Hazard,Possible causes,Effects,Existing controls,Freq.,Sev.,Recommendation
1.1,Fuel pump,Leak,Shaft seal leaks,"1. Seal wear
2. Dry running",Gas in the room,Gas detector,Likely,Major,Fit a double seal
1.2,,Pressure,Pump runs against a closed valve,Wrong line-up,Flange blows out,Relief valve,Unlikely,Major,
2.1,Ventilation,No flow,Fans stop,Blackout,Gas builds up,Emergency supply,Possible,Minor,Test monthly
"""


def illustration(notice):
    edit = Edit(new_study())
    edit.update(edit.study.only(StudyInfo), notice=notice)
    return edit


def isolation_study():
    edit = illustration("Model-written illustration with invented numbers.")
    tree = edits.add_fault_tree(edit, "Isolation")
    top = edit.update(edit.study.only(Event), description="The leak is not isolated")

    def add(gate, kind, description, probability=""):
        return edit.update(edits.add_event(edit, tree.id, kind, gate), description=description, probability=probability)

    detection = add(top, Kind.AT_LEAST, "The leak is not detected")
    for letter in "ABC":
        add(detection, Kind.BASIC, f"Gas detector {letter} fails", "tested_mean(5e-6, 4380)")
    valves = add(top, Kind.AND, "Both valves stay open")
    for place in ("supply", "tank"):
        add(valves, Kind.BASIC, f"The {place} valve sticks", "0.03")
    add(top, Kind.UNDEVELOPED, "The shutdown logic fails", "2e-4")
    return edit.study


def main():
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"HAZID_HOME": home, "HAZID_LANGUAGE": "en"}
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        window = open_window(["--example", "ammonia-bunkering"])
        user = User(window)
        window.showNormal()
        IMAGES.mkdir(exist_ok=True)

        def save(name, widget=window):
            QTest.qWait(500)
            window.statusBar().clearMessage()
            widget.grab().save(str(IMAGES / f"{name}.png"))

        window.resize(1690, 800)
        user.press("Right", "Right", "Right")
        save("worksheet")
        window.resize(1366, 768)
        window.set_language("ja")
        StudyFile.create(path := Path(home, "アンモニア燃料の補給.hazid"), illustration(JAPANESE_NOTICE).study)
        window.files.open(path)
        for row in JAPANESE_ROWS:
            user.type(row)
            user.press("Ctrl+3")
        user.press("Escape", "Ctrl+Z", "Up")
        save("worksheet-ja")
        window.set_language("en")
        for example, page, name in PAGES:
            window.files.open_example(example)
            user.go(page)
            if name == "bow-tie":
                user.page.reveal(user.study.get(Hazard, user.study.only(BowTieTrees).hazard_id))
                user.press("F4", "Ctrl+9")
            if hasattr(user.page, "strip"):
                user.wait_for_solver()
            save(name)
        window.files.open_example("hydrogen-leak")
        user.press("Down", "Right")
        save("event-tree")
        StudyFile.create(path := Path(home, "isolation.hazid"), isolation_study())
        window.files.open(path)
        user.wait_for_solver()
        user.press("Down", "Down")
        user.click(user.page.results.cut_sets.viewport(), QPoint(200, 10))
        save("fault-tree")
        (register := Path(home, "old-register.csv")).write_text(OLD_REGISTER, encoding="utf-8")

        def look(dialog):
            user.click(dialog.tabs.tabBar(), dialog.tabs.tabBar().tabRect(1).center())
            save("import", dialog)
            dialog.reject()

        user.in_dialog(look)
        window.importer.bring_in([register])
        window.close()


if __name__ == "__main__":
    main()
