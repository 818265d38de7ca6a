"""Times the window, the file and the export: python -m tests.benchmarks.window

Each measurement runs in a process of its own, so that start-up and peak memory are those that a user meets.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SIZES = (2_500, 10_000)
SEQUENCES = (500, 2_000)
GATES = (2_000,)


def timed(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def measure(kind, path):
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from hazid_desktop.ui.application import open_window
    from tests.ui.user import User

    window = open_window([])
    window.showNormal()
    window.resize(1366, 730)
    QTest.qWaitForWindowExposed(window)
    QApplication.processEvents()
    if kind == "start":
        return {"up": time.time()}
    user = User(window)

    def settled(action):
        """Until the edit is on disk and the window is painted."""
        return timed(lambda: (action(), QApplication.processEvents()))

    def keys(prepare, key, times=15):
        samples = []
        for count in range(times):
            prepare(count)
            QTest.qWait(300)  # Lets the problems list catch up, as a pause in the typing does.
            samples.append(settled(lambda: user.press(key)))
        return [statistics.median(samples), max(samples)]

    found = {"open": settled(lambda: window.files.open(Path(path)))}
    if kind == "faults":
        found["first solve"] = timed(user.wait_for_solver)
        found["move the cursor"] = keys(lambda _count: None, "Down", 4)
        found["expand all"] = settled(lambda: user.menu("Tree", "Expand all"))
        user.press(*["Down"] * 20)
        found["move, all expanded"] = keys(lambda _count: None, "Right")
        user.press(*["Down"] * 20)
        found["confirm a probability"] = keys(
            lambda count: (user.press("Escape", "Down"), user.type(f"0.0{count + 1}")), "Return", 9
        )
        window.close()
        return found
    if kind == "tree":
        user.press("Down", "Right")
        user.type("0.")
        found["key in a probability"] = keys(lambda _count: None, "1", times=9)
        found["confirm a probability"] = keys(
            lambda count: (user.press("Escape", "Up"), user.type(f"0.{count + 1}")), "Return", 9
        )
        return found
    import resource

    from hazid_desktop.exchange.export import export

    user.press("Right", "Right", "Right")
    found["edit a hazard"] = keys(lambda count: user.type(f"Hazard {count}"), "Return")
    found["add a hazard"] = keys(lambda _count: None, "Ctrl+3")
    found["undo"] = keys(lambda _count: None, "Ctrl+Z")
    user.press("Right", "Right", "Right", "Right")
    found["rate"] = keys(lambda count: user.type(f"{count % 7 + 1}3"), "Return")
    found["export"] = timed(lambda: export(user.study.snapshot(), Path(path).with_suffix(".xlsx")))
    found["peak MB"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    return found


def run(kind, path, home):
    command = [sys.executable, "-m", "tests.benchmarks.window", kind, str(path)]
    environment = {"QT_QPA_PLATFORM": "offscreen"} | os.environ | {"HAZID_HOME": str(home)}
    return json.loads(subprocess.run(command, env=environment, capture_output=True, check=True).stdout)


def show(title, found):
    print(title)
    for name, value in found.items():
        if isinstance(value, list):
            print(f"  {name:24} median {value[0] * 1000:.0f} ms, worst {value[1] * 1000:.0f} ms")
        else:
            print(f"  {name:24} {value:.2f} s" if isinstance(value, float) else f"  {name:24} {value}")


def main():
    from hazid_desktop.store.file import StudyFile
    from tests.benchmarks.studies import large_fault_study, large_study, large_tree_study

    with tempfile.TemporaryDirectory() as home:
        starts = [-time.time() + run("start", "", home)["up"] for _ in range(3)]
        show("No study", {"window up": statistics.median(starts)})
        for kind, noun, build, sizes in (
            ("sheet", "hazards", large_study, SIZES),
            ("tree", "sequences", large_tree_study, SEQUENCES),
            ("faults", "gates", large_fault_study, GATES),
        ):
            for size in sizes:
                StudyFile.create(path := Path(home, f"{kind}{size}.hazid"), build(size))
                show(f"{size:,} {noun}", run(kind, path, home))


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps(measure(*sys.argv[1:])))
    else:
        main()
