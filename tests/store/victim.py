"""The real program, kept at work until it is killed. It tells of each write, and of each edit that it confirms."""

import os
import random
import sys
import tempfile

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from hazid_desktop.cli.main import main as hazid
from hazid_desktop.store.file import StudyFile
from hazid_desktop.ui import application
from hazid_desktop.ui.importing import importer
from hazid_desktop.ui.shell import backing_up, files
from hazid_desktop.ui.shell.window import MainWindow
from tests.ui.user import User

REPORTS = (".pdf", ".docx")


def work_until_killed(folder, activity, seed, pipe):
    os.environ.update(HAZID_HOME=str(folder / "home"), QT_QPA_PLATFORM="offscreen", HAZID_LANGUAGE="en")
    os.environ["QT_LOGGING_RULES"] = "default.warning=false"
    tempfile.tempdir = str(folder / "home")
    sys.stdout = (folder / "home" / "output").open("w")
    backing_up.INTERVAL_MS = 200
    write = StudyFile.write

    def told_write(file, study, steps, log):
        pipe.send(("writing", [change for step in steps for change in step.changes]))
        write(file, study, steps, log)

    StudyFile.write = told_write
    QApplication([])
    QTimer.singleShot(0, lambda: _work(folder, activity, random.Random(seed), pipe))
    application.main([str(folder / "study.hazid")])


def _work(folder, activity, chance, pipe):
    (window,) = (widget for widget in QApplication.topLevelWidgets() if isinstance(widget, MainWindow))
    user, target = User(window), folder / f"export{activity}"
    files.ask_file_to_write = lambda *_: (target, "")
    importer.show_notes = files.show_notes = lambda *_: None

    def confirm(step):
        if step.name and window.file_state.text() == "All edits saved":
            pipe.send(("confirmed", None))

    window.files.document.listeners.append(confirm)
    user.type(f"Round {chance.random()}\t")
    pipe.send(("at work", None))
    while True:
        if activity == "edit":
            user.type(f"{chance.randrange(100)}\t")
            user.press(*chance.choice([[], [], ["Ctrl+Z"], ["Ctrl+Z", "Ctrl+Y"]]))
        elif activity == "import":
            user.in_dialog(lambda dialog: user.click(dialog.import_button))
            window.importer.bring_in([folder / "register.csv"])
            if chance.random() < 0.7:
                user.press("Ctrl+Z")
        elif activity in REPORTS:
            assert hazid(["export", str(folder / "study.hazid"), "-o", str(target), "--force"]) == 0
        else:
            user.press("Ctrl+E")
        pipe.send(("again", None))
