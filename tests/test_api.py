import re
import runpy
from pathlib import Path

import pytest

from hazid_desktop.api import CommandError, CommandWarning, run

MANUAL = Path(__file__).parents[1] / "docs" / "python.md"


def test_the_manuals_example_runs_and_warns_of_stand_ins(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (script := tmp_path / "script.py").write_text(re.search(r"```python\n(.*?)```", MANUAL.read_text("utf-8"), re.S)[1])
    with pytest.warns(CommandWarning, match="rests on stand-ins"):
        runpy.run_path(str(script))
    assert float(capsys.readouterr().out) == pytest.approx(1e-3 * 0.01)


def test_bad_input_and_wrong_usage_are_raised_with_the_commands_message(tmp_path):
    with pytest.raises(CommandError, match=r"missing\.hazid cannot be opened") as raised:
        run("check", tmp_path / "missing.hazid")
    assert raised.value.document is None
    with pytest.raises(CommandError, match="--nonsense"):
        run("check", "study.hazid", "--nonsense")
