"""Writes the third-party notices of a bundle, from the files that went into it."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Collection, Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

LICENCES = Path(__file__).with_name("licences")

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT = ("pyside6", "shiboken6")
_PREFACE = """\
HAZID Desktop: third-party notices

This program comes with the software listed below, each under its own licence.

Qt and Qt for Python (PySide6, Shiboken6), copyright The Qt Company Ltd. and other contributors, are used unchanged
under the GNU Lesser General Public License, version 3. Its text follows, with that of the GNU General Public License,
which it supplements. They are separate shared libraries in the folder PySide6, and you may replace them with compatible
builds of your own. Their sources are at https://download.qt.io/official_releases/, and the notices of the code that Qt
itself contains are at https://doc.qt.io/qt-6/licenses-used-in-qt.html. Qt's Unicode library, ICU, has its notice under
pypdfium2.
"""

Notice = tuple[str, str]
"""A title and a text."""


def write_notices(path: Path, sources: Collection[Path]) -> None:
    """`sources` are the bundled modules and libraries. A package without a licence text stops the build."""
    left = {source.resolve() for source in sources}
    notices = [_python()]
    for package in sorted(distributions(), key=lambda each: each.name.lower()):
        if package.name == "hazid-desktop":
            continue
        files = {Path(str(file.locate())).resolve() for file in package.files or ()}
        if files & left or package.name.lower() == "pyinstaller":  # Its boot loader is in each executable.
            notices.append(package_notice(package))
            left -= files
    notices += _system_notices([source for source in left if ".so" in source.name])
    notices += [(file.stem, _read(file)) for file in sorted(LICENCES.glob("*.txt"))]
    contents = "".join(f"  {title}\n" for title in dict(notices))
    texts = "".join(f"\n{'=' * 100}\n{title}\n{'=' * 100}\n\n{text.strip()}\n" for title, text in dict(notices).items())
    path.write_text(f"{_PREFACE}\n{contents}{texts}", encoding="utf-8")


def package_notice(package: Distribution) -> Notice:
    title = f"{package.name} {package.version}"
    files = [
        file for file in package.files or () if _LICENCE_FILE.search(str(file)) and file.suffix not in (".py", ".pyc")
    ]
    texts = [f"--- {file.name} ---\n\n{_read(Path(str(file.locate())))}" for file in files]
    if package.name.lower().startswith(_QT):
        texts.insert(0, "Used under LGPL-3.0, whose text is below.")
    if not texts:
        raise SystemExit(f"{title} comes with no licence text. Add it to {Path(__file__).name}.")
    return title, "\n\n".join(texts)


def _python() -> Notice:
    places = (Path(sysconfig.get_path("stdlib"), "LICENSE.txt"), Path(sys.base_prefix, "LICENSE.txt"))
    if not (found := [place for place in places if place.is_file()]):
        raise SystemExit(f"Python's licence is not at {places[0]}. Build with a Python that has it.")
    return f"Python {platform.python_version()}", _read(found[0])


def _system_notices(libraries: Collection[Path]) -> Iterator[Notice]:
    """Of the libraries that a Linux build takes from the system. Only Debian's family says where their texts are."""
    if not libraries or sys.platform != "linux":
        return
    if not shutil.which("dpkg-query"):
        raise SystemExit("Build on Debian or Ubuntu, whose packages give the licences of the system's libraries.")
    # Debian lists some libraries under /lib, though they are in /usr/lib.
    patterns = sorted({f"*/{each.parent.name}/{each.name}" for each in libraries})
    owners = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, encoding="utf-8").stdout
    shared: set[str] = set()
    for name in sorted({line.partition(":")[0] for line in owners.splitlines()}):
        text = _read(Path("/usr/share/doc", name, "copyright"))
        shared.update(re.findall(r"/usr/share/common-licenses/([\w.-]*\w)", text))
        yield f"{name} (system library)", text
    for name in sorted(shared):
        if (path := Path("/usr/share/common-licenses", name)).is_file():
            yield str(path), _read(path)


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
