"""Times the barrier list and a trace in a study of 10,000 hazards: python -m tests.benchmarks.tracing"""

import gc
import os
import tempfile
import time
from pathlib import Path

from PySide6.QtTest import QTest

from hazid_desktop.store.file import StudyFile
from hazid_desktop.ui.application import open_window
from tests.benchmarks.studies import large_study
from tests.ui.user import User


def main():
    with tempfile.TemporaryDirectory() as home:
        os.environ["HAZID_HOME"] = home
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        StudyFile.create(path := Path(home) / "large.hazid", large_study(10_000))
        window = open_window([str(path)])
        user = User(window)
        for name, act in (
            ("Open the barrier list", lambda: user.go("Barriers")),
            ("Next safeguard", lambda: user.press("Down", "Right")),
            ("First probability", lambda: user.type("0.1\n")),
            ("Next probability", lambda: user.type("0.2\n")),
            ("Sort", lambda: user.press("Ctrl+R")),
            ("Where is this used?", lambda: user.press("Ctrl+Shift+U")),
        ):
            QTest.qWait(100)
            gc.collect()
            start = time.process_time()
            act()
            print(f"{name}: {1000 * (time.process_time() - start):.0f} ms of processor time")
        window.files.document.close()


if __name__ == "__main__":
    main()
