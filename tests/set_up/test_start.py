"""The decisions of the set-up script, with every command that it would run recorded instead."""

import importlib.util
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest

SCRIPT = Path(__file__).parents[2] / "packaging" / "start.py"


def load(root, installed=()):
    spec = importlib.util.spec_from_file_location("start", root / "packaging" / "start.py")
    start = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(start)
    start.commands = []

    def call(command, **_options):
        start.commands.append(command)
        if "venv" in command:
            start.PYTHON.parent.mkdir(parents=True, exist_ok=True)
            start.PYTHON.touch()
        return 0

    def output_of(program, *arguments):
        if program == "dpkg-query":
            return "installed" if arguments[-1] in installed else ""
        return "\tlibxcb-cursor.so.0 => not found" if program == "ldd" else "yes" * Path(program).exists()

    start.subprocess, start.output_of, start.is_debian = SimpleNamespace(call=call), output_of, lambda: True
    start.shutil = SimpleNamespace(which=lambda name: name)
    return start


def commands(root, *arguments, installed=()):
    start = load(root, installed)
    assert start.main(arguments) == 0
    return start.commands


@pytest.fixture
def root(tmp_path):
    (tmp_path / "checkout" / "packaging").mkdir(parents=True)
    shutil.copy(SCRIPT, tmp_path / "checkout" / "packaging")
    (tmp_path / "checkout" / "pyproject.toml").write_text("first")
    return tmp_path / "checkout"


def test_set_up_is_repeated_only_when_something_changed(root):
    def steps(root, *arguments):
        return [command[2] for command in commands(root, *arguments) if command[1] == "-m"]

    assert steps(root) == ["venv", "pip", "hazid_desktop"]
    assert [command[3:] for command in commands(root)] == [["--example", "ammonia-bunkering"]]
    assert steps(root, "test") == ["pip", "pytest"]
    assert [command[3:] for command in commands(root, "a.hazid")] == [["a.hazid"]]
    (root / "pyproject.toml").write_text("second")
    assert steps(root, "test") == ["pip", "pytest"]
    assert steps(root.rename(root.with_name("moved")), "test") == ["venv", "pip", "pytest"]


def test_only_missing_system_packages_are_installed(root):
    run = commands(root, "test", installed=("fonts-dejavu-core", "fonts-noto-cjk", "libreoffice-calc"))
    (install,) = (command for command in run if "--no-install-recommends" in command)
    assert set(install[install.index("--no-install-recommends") + 1 :]) - {"libxcb-cursor0"} == {"scram", "jags"}


def test_libraries_are_traced_to_their_packages(root):
    start = load(root)
    libraries = [*start.missing_qt_libraries(), "libEGL.so.1", "libX11.so.6", "libdbus-1.so.3", "libglib-2.0.so.0"]
    packages = ["libxcb-cursor0", "libegl1", "libx11-6", "libdbus-1-3", "libglib2.0-0"]
    assert list(map(start.package_of, libraries)) == packages


def test_an_old_python_is_told_so_before_anything_is_run(root, capsys):
    start = load(root)
    start.OLDEST_PYTHON = (3, 99)
    assert (start.main([]), start.commands) == (1, [])
    assert "needs Python 3.99 or newer" in capsys.readouterr().err
