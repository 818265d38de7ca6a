"""Sets HAZID Desktop up in `.venv`, then opens its window or runs its tests.

    python3 packaging/start.py                   the window, on an example
    python3 packaging/start.py STUDY.hazid       the window, on a study
    python3 packaging/start.py test [ARGUMENTS]  the tests; the arguments go to pytest

It runs before anything is installed, so it uses only the standard library, and syntax that old Pythons can read.
"""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

OLDEST_PYTHON = (3, 11)
EXAMPLE = "ammonia-bunkering"

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "set-up.json"

FONTS = {"fonts-dejavu-core": "Latin text", "fonts-noto-cjk": "Japanese text"}
TEST_PEERS = {
    "scram": "the tests compare results with it",
    "jags": "the tests compare leak-frequency fits with it",
    "libreoffice-calc": "the tests open exports in it",
}
QT_BINARIES = (
    "lib/libQt6Widgets.so.6",
    "lib/libQt6Svg.so.6",
    "plugins/platforms/libqoffscreen.so",
    "plugins/platforms/libqxcb.so",
)
_IRREGULAR_PACKAGES = {
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libbrotlidec.so.1": "libbrotli1",
    "libz.so.1": "zlib1g",
}


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def output_of(*command: str | Path) -> str:
    """Blank where the command cannot be run."""
    try:
        return subprocess.run(command, capture_output=True, text=True, env={**os.environ, "LC_ALL": "C"}).stdout
    except OSError:
        return ""


def is_debian() -> bool:
    return sys.platform == "linux" and bool(shutil.which("apt-get") and shutil.which("dpkg-query"))


def package_of(library: str) -> str:
    """The Debian package of a shared library (Debian Policy 8.1): libX11.so.6 is in libx11-6."""
    name, _, version = library.lower().replace("_", "-").partition(".so.")
    return _IRREGULAR_PACKAGES.get(library, f"{name}{'-' if name[-1].isdigit() else ''}{version}")


def missing_qt_libraries() -> list[str]:
    binaries = [path for name in QT_BINARIES for path in VENV.glob(f"lib/python*/site-packages/PySide6/Qt/{name}")]
    return sorted(set(re.findall(r"(\S+) => not found", output_of("ldd", *binaries))))


def install_packages(reasons: dict[str, str]) -> bool:
    """Installs those of the Debian packages that are missing, and says whether all are then there."""
    status = ("dpkg-query", "--show", "--showformat=${db:Status-Status}")
    missing = [name for name in reasons if not output_of(*status, name).startswith("installed")]
    if not missing:
        return True
    say("Installing system packages with apt-get:")
    for name in missing:
        say(f"  {name}: {reasons[name]}")
    sudo = [] if sys.platform == "win32" or os.geteuid() == 0 else ["sudo"]
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"]
    if not sudo or shutil.which("sudo"):
        subprocess.call([*apt, "update"])  # One broken source fails this, yet the install may still work.
        if subprocess.call([*apt, "install", "--yes", "--no-install-recommends", *missing]) == 0:
            return True
    say(f"They could not be installed. As root, run: apt-get install {' '.join(missing)}")
    return False


def install_system_needs(for_tests: bool) -> bool:
    libraries = missing_qt_libraries() if sys.platform == "linux" else []
    if is_debian():
        reasons = {package_of(library): f"Qt needs {library}" for library in libraries}
        return install_packages({**reasons, **FONTS, **(TEST_PEERS if for_tests else {})})
    if libraries:
        say(f"Qt needs these libraries. Install them with your package manager: {', '.join(libraries)}")
    return not libraries


def create_venv() -> None:
    if is_debian() and not output_of(sys.executable, "-c", "import ensurepip; print('found')"):
        install_packages({f"python3.{sys.version_info.minor}-venv": "Python needs it to make a virtual environment"})
    say(f"Creating {VENV}")
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)]):
        raise SystemExit(f"{VENV} could not be created. The reason is above.")


def read_stamp() -> dict[str, object]:
    try:
        return dict(json.loads(STAMP.read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        return {}


def set_up(for_tests: bool) -> None:
    """Does nothing, and needs no network, where the last set-up still holds."""
    stamp = read_stamp()
    wanted = {"root": str(ROOT), "pyproject": hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()}
    is_current = PYTHON.exists() and all(stamp.get(key) == value for key, value in wanted.items())
    if not (is_current and (stamp.get("tests") or not for_tests)):
        # A virtual environment holds its own path, so one that has moved is made again.
        if stamp.get("root", str(ROOT)) != str(ROOT) or not output_of(PYTHON, "-m", "pip", "--version"):
            create_venv()
        say("Installing HAZID Desktop and the libraries that it uses")
        pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--quiet"]
        if subprocess.call([*pip, "--editable", ".[test,lint]" if for_tests else "."], cwd=ROOT):
            raise SystemExit("pip failed, for the reason above. Check the network, then run this command again.")
        stamp = {**wanted, "tests": for_tests}
    elif stamp.get("system"):
        return
    stamp["system"] = install_system_needs(for_tests) and (for_tests or not stamp["tests"])
    STAMP.write_text(json.dumps(stamp), encoding="utf-8")


def main(arguments: Sequence[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        needed, found = (".".join(map(str, version[:2])) for version in (OLDEST_PYTHON, sys.version_info))
        say(f"HAZID Desktop needs Python {needed} or newer, and this is {found}. Run this command with a newer one.")
        return 1
    for_tests = list(arguments[:1]) == ["test"]
    set_up(for_tests)
    if for_tests:
        return subprocess.call(
            [str(PYTHON), "-m", "pytest", "-n", "auto", "--maxprocesses=4", *arguments[1:]], cwd=ROOT
        )
    return subprocess.call([str(PYTHON), "-m", "hazid_desktop", *(arguments or ["--example", EXAMPLE])])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
