import json
import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from hazid_desktop.cli import self_test, self_test_methods
from hazid_desktop.cli.main import main
from hazid_desktop.cli.self_test_checks import exact, rounded, step
from hazid_desktop.engines.rates.conjugate import Belief
from hazid_desktop.exchange.examples import example_names
from hazid_desktop.ui.shell.sections import sections

ROOT = Path(__file__).parents[2]

WATCHED = """
import json, sys
seen = []
sys.addaudithook(lambda name, _: seen.append(name) if name.startswith(("socket.", "urllib.", "http.")) else None)
from hazid_desktop.cli.main import main
code = main(["self-test", "--json"])
seen += [name for name in sys.modules if "QtNetwork" in name]
print(json.dumps([name for name in seen if name != "socket.gethostname"]), file=sys.stderr)
sys.exit(code)
"""


def test_it_passes_opens_no_socket_and_leaves_the_users_files_alone(tmp_path):
    homes = dict.fromkeys(("HOME", "HAZID_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"), str(tmp_path))
    variables = os.environ | homes | {"XDG_CACHE_HOME": os.environ.get("XDG_CACHE_HOME", str(Path.home() / ".cache"))}
    done = subprocess.run(
        [sys.executable, "-c", WATCHED], capture_output=True, encoding="utf-8", env=variables, cwd=ROOT
    )
    record = json.loads(done.stdout)
    assert [check for check in record["checks"] if not check["passed"]] == []
    assert (done.returncode, record["passed"], done.stderr.splitlines()[-1]) == (0, True, "[]")
    assert list(tmp_path.iterdir()) == []
    assert all(record["libraries"].values())
    names = "\n".join(check["name"] for check in record["checks"])
    assert all(name in names for name in [*example_names(), *(section.title for section in sections())])


def test_a_wrong_value_or_a_crash_fails_the_record_and_the_rest_still_runs(monkeypatch, capsys):
    groups = {"Rates": self_test_methods.rates, "Broken": lambda: 1 / 0, "Options": self_test_methods.options}
    monkeypatch.setattr(self_test, "_reference_groups", lambda: groups)
    monkeypatch.setattr(Belief, "updated", lambda self, events, exposure: self)  # Takes no events for no evidence.
    assert main(["self-test", "--values-only"]) == 1
    text = capsys.readouterr().out
    assert re.search(r"FAIL +Mean.* 0\.0001333333333 +0\.0002 ", text)
    assert "ZeroDivisionError" in text and re.search("pass +GCAF", text)
    assert text.endswith("Verdict: FAILED, in 2 of 4 checks.\n")


@pytest.mark.parametrize(
    ("computed", "passes"), [(1.3949e-4, True), (1.3951e-4, False), (float("nan"), False), (None, False)]
)
def test_a_printed_value_holds_to_half_its_last_digit(computed, passes):
    assert rounded("", "1.39e-4", computed).passed is passes


def test_tiny_and_infinite_values_get_no_slack():
    assert not exact("", 5e-19, 0).passed and not exact("", float("inf"), 1e308).passed


def test_an_error_that_qt_swallows_fails_its_step(qapp):
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QWidget

    from hazid_desktop.ui.self_test import _show

    found = step("", lambda: _show(QWidget(), lambda: QTimer.singleShot(0, lambda: 1 / 0)))
    assert "ZeroDivisionError" in found.error


def test_the_record_names_every_library():
    needed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    assert {re.match(r"[\w-]+", line)[0] for line in needed} <= set(self_test.LIBRARIES)
