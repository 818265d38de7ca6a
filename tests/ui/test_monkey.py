"""Seeded runs of random keys and clicks. pytest-qt fails a test in which any handler raises."""

import os
import random

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

from hazid_desktop.exchange.examples import build_example

MOVES = [
    "Up",
    "Down",
    "Left",
    "Right",
    "Tab",
    "Backtab",
    "Return",
    "Home",
    "End",
    "Shift+Down",
    "Shift+Right",
    "PgDown",
]
EDITS = [
    "Del",
    "Ctrl+Del",
    "Ctrl+Return",
    "Ctrl+Shift+Return",
    "Alt+Up",
    "Alt+Down",
    "Alt+Left",
    "F2",
    "Shift+F2",
    "Escape",
]
COMMANDS = [f"Ctrl+{key}" for key in "1234567ABCDGHIJKTUVXYZZ."]
WORDS = ["0.5", "rest", "43", "Fire", "→ Leak", "p", "1/0", "漏れ", "2027-03-01", "?", "1 -", "E1", "P(G1)"]


@pytest.mark.parametrize("seed", range(int(os.environ.get("MONKEY_SEEDS", 1))))
@pytest.mark.parametrize(
    ("example", "page"),
    [
        ("ammonia-bunkering", "Worksheet"),
        ("ammonia-bunkering", "Risk matrix"),
        ("ship-collision", "Event trees"),
        ("hydrogen-leak", "Fault trees"),
    ],
)
def test_whatever_is_pressed_the_file_follows_and_undo_restores_all(launch, example, page, seed):
    user, chance = launch(build_example(example)), random.Random(seed)
    document, start = user.window.files.document, user.study.contents()
    user.go(page)
    user.press("Ctrl+T")
    for _ in range(200):
        roll = chance.random()
        if roll < 0.06:
            user.press("Escape")
            user.go(page)
            target = user.page.childAt(spot := QPoint(chance.randrange(800), chance.randrange(110, 600)))
            if target:
                user.click(target, target.mapFrom(user.page, spot))
        elif roll < 0.25:
            user.type(chance.choice(WORDS))
        else:
            user.press(chance.choice(chance.choice([MOVES, MOVES, EDITS, COMMANDS])))
        while popup := QApplication.activePopupWidget():
            popup.close()
    user.press("Escape")
    assert document.done
    assert user.on_disk().contents() == user.study.contents()
    while document.done:
        user.window.undo()
    assert user.on_disk().contents() == start
