"""Installs the last commit outside the checkout in each way, and uses each install as a user would.

Each install lies under a path with spaces and Japanese, and is made read-only. It then passes `hazid self-test`, writes
and exports every example, and opens its window: under Xvfb where that and xdotool are there, and otherwise off the
screen. No Python is on its PATH. Root can write anywhere, so root runs the programs as the user nobody.
"""

import argparse
import json
import os
import shutil
import stat
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
KINDS = ("wheel", "git", "bundle")

_SCRIPTS = "Scripts" if os.name == "nt" else "bin"
_IS_ROOT = sys.platform != "win32" and os.geteuid() == 0
_KEPT_VARIABLES = ("SYSTEMROOT", "WINDIR", "OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")
_WINDOW_SECONDS = 120


def run(*command: str | Path, **options: Any) -> str:
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", **options)
    if done.returncode:
        raise SystemExit(f"Failed: {' '.join(map(str, command))}\n{done.stdout}\n{done.stderr}")
    return str(done.stdout)


@contextmanager
def reported(what: str) -> Iterator[None]:
    start = time.perf_counter()
    yield
    print(f"  {what}: passed in {time.perf_counter() - start:.1f} s", flush=True)


def megabytes(path: Path) -> str:
    return f"{sum(file.lstat().st_size for file in (path, *path.rglob('*'))) / 1e6:.1f} MB"


def install_package(requirement: str, place: Path, arguments: argparse.Namespace) -> Path:
    """Gives the folder of the two programs."""
    run(arguments.python, "-m", "venv", "--without-pip", place)
    python = place / _SCRIPTS / ("python.exe" if os.name == "nt" else "python")
    options = ["--no-deps"] if arguments.reuse_libraries else []
    run(sys.executable, "-m", "pip", "--python", python, "install", *options, requirement)
    if arguments.reuse_libraries:  # A folder named in a .pth file has its own unread, so no editable install comes too.
        own = run(python, "-X", "utf8", "-c", "import sysconfig; print(sysconfig.get_path('purelib'))").strip()
        Path(own, "libraries.pth").write_text(sysconfig.get_path("purelib"), encoding="locale")
    found = run(python, "-X", "utf8", "-c", "import hazid_desktop; print(hazid_desktop.__file__)", cwd=place).strip()
    if not Path(found).is_relative_to(place):
        raise SystemExit(f"The install would run {found}.")
    return place / _SCRIPTS


def install(kind: str, clone: Path, place: Path, arguments: argparse.Namespace) -> Path:
    if kind == "git":
        return install_package(f"git+{clone.as_uri()}", place, arguments)
    if kind == "wheel":
        run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", clone / "dist", clone)
        (wheel,) = (clone / "dist").glob("*.whl")
        print(f"  {wheel.name}: {megabytes(wheel)}")
        return install_package(str(wheel), place, arguments)
    if not (bundle := arguments.bundle):
        run(sys.executable, clone / "packaging" / "bundle.py")
        bundle = clone / "dist" / "hazid-desktop"
    print(f"  bundle: {megabytes(bundle)}")
    if "GNU LESSER GENERAL PUBLIC LICENSE" not in (bundle / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8"):
        raise SystemExit("The notices lack Qt's licence.")
    if sys.platform != "linux":
        return Path(shutil.copytree(bundle, place, symlinks=True))
    run(bundle / "install.sh", place)
    entry = (place / "share" / "applications" / "hazid-desktop.desktop").read_text(encoding="utf-8")
    if f'Exec="{place}' not in entry:
        raise SystemExit("The desktop entry does not start the installed program.")
    if shutil.which("update-mime-database") and b"x-hazid:*.hazid" not in (place / "share/mime/globs2").read_bytes():
        raise SystemExit(".hazid is not associated.")
    return place / "bin"


def set_writable(place: Path, is_writable: bool) -> None:
    for path in (place, *place.rglob("*")):
        if not path.is_symlink():
            mode = stat.S_IMODE(path.stat().st_mode)
            path.chmod(mode | stat.S_IWUSR if is_writable else mode & ~0o222)


def new_user(home: Path) -> dict[str, Any]:
    """The arguments for `subprocess` that run a program with an empty profile."""
    home.mkdir()
    variables = {name: os.environ[name] for name in _KEPT_VARIABLES if name in os.environ}
    variables |= dict.fromkeys(("HOME", "USERPROFILE", "LOCALAPPDATA", "PATH", "TEMP"), str(home))
    options: dict[str, Any] = {"env": variables | {"LANG": "C.UTF-8"}, "cwd": home}
    if sys.platform != "win32" and _IS_ROOT:
        import pwd

        nobody = pwd.getpwnam("nobody")
        os.chown(home, nobody.pw_uid, nobody.pw_gid)
        options |= {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
    return options


def use(programs: Path, home: Path, formats: Sequence[str]) -> None:
    user, hazid = new_user(home), programs / "hazid"
    with reported("hazid self-test"):
        print(f"  {run(hazid, 'self-test', **user).splitlines()[-1]}")
    if strays := [path for path in home.rglob("*") if path.is_file() and "cache" not in str(path).lower()]:
        raise SystemExit(f"The self-test left {strays[0]}.")
    if not any(home.rglob("*.nbi")) and os.name != "nt":  # Windows lets a read-only folder be written in.
        raise SystemExit("numba kept no kernel in the user's folder.")
    names = [each["name"] for each in json.loads(run(hazid, "example", "--json", **user))["examples"]]
    with reported(f"{len(names)} examples written, and exported as {', '.join(formats)}"):
        for name in names:
            run(hazid, "example", name, "-o", study := home / f"例 {name}.hazid", **user)
            for suffix in formats:
                run(hazid, "export", study, "-o", study.with_suffix(f".{suffix}"), **user)
    with screen() as variables:
        open_window(programs / "hazid-desktop", home / f"例 {names[0]}.hazid", user | {"env": user["env"] | variables})


@contextmanager
def screen() -> Iterator[dict[str, str]]:
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        yield {"QT_QPA_PLATFORM": "offscreen"}
        return
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="ascii") as server:
        try:
            assert server.stdout is not None
            yield {"DISPLAY": f":{server.stdout.readline().strip()}"}
        finally:
            server.terminate()


def open_window(program: Path, study: Path, user: dict[str, Any]) -> None:
    def is_open() -> bool:
        if "DISPLAY" not in user["env"]:
            return study.with_name(f"{study.name}-lock").exists()
        search = ["xdotool", "search", "--onlyvisible", "--name", study.stem.split()[-1]]
        variables = {**os.environ, "DISPLAY": user["env"]["DISPLAY"], "LC_ALL": "C.UTF-8"}
        return subprocess.run(search, capture_output=True, env=variables).returncode == 0

    with subprocess.Popen([program, study], stderr=subprocess.PIPE, encoding="utf-8", **user) as window:
        try:
            with reported(f"window {'under Xvfb' if 'DISPLAY' in user['env'] else 'off the screen'}"):
                deadline = time.monotonic() + _WINDOW_SECONDS
                while not is_open():
                    if window.poll() is not None or time.monotonic() > deadline:
                        raise SystemExit("The window did not open.")
                    time.sleep(0.1)
            time.sleep(1)
            has_ended = window.poll() is not None
        finally:
            window.terminate()
            print(said := window.communicate()[1], end="", file=sys.stderr)
    if has_ended or "Traceback" in said:
        raise SystemExit("The window failed once it was open.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", nargs="+", choices=KINDS, default=KINDS, help="the installs to try")
    parser.add_argument("--formats", nargs="+", default=["xlsx", "docx", "pdf"], help="what to export each example as")
    parser.add_argument("--bundle", type=lambda text: Path(text).resolve(), help="a bundle that is already built")
    parser.add_argument("--reuse-libraries", action="store_true", help="use this Python's libraries, and fetch none")
    parser.add_argument("--python", default=sys.executable, help="to install into; under root, one that all can run")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="hazid-installs-") as name:
        (work := Path(name).resolve()).chmod(0o755)
        run("git", "clone", "--quiet", ROOT, clone := work / "clone")
        print(f"Commit {run('git', 'rev-parse', '--short', 'HEAD', cwd=clone).strip()}")
        for kind in arguments.only:
            print(kind, flush=True)
            place = work / f"安全 解析 {kind}"
            with reported("install"):
                programs = install(kind, clone, place, arguments)
            set_writable(place, False)
            try:
                use(programs, work / f"利用者 の {kind}", arguments.formats)
            finally:
                set_writable(place, True)
    print("Every install passed.")


if __name__ == "__main__":
    main()
