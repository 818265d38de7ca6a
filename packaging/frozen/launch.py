"""Starts whichever of the bundle's two programs this executable is named after."""

import os
import sys
from pathlib import Path


def cache_folder() -> Path:
    home = Path(os.path.expanduser("~"))  # noqa: PTH111 (Path.home raises for an account without one)
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or home / "AppData" / "Local", "HAZID Desktop", "Cache")
    if sys.platform == "darwin":
        return home / "Library" / "Caches" / "HAZID Desktop"
    return Path(os.environ.get("XDG_CACHE_HOME") or home / ".cache", "hazid-desktop")


def main() -> int:
    program = Path(sys.executable).stem.lower()
    # numba would write into the bundle. It stamps kernels with the executable, so each program needs its own folder.
    os.environ.setdefault("NUMBA_CACHE_DIR", str(cache_folder() / program))
    if program == "hazid":
        from hazid_desktop.cli.main import main as run_command

        return run_command()
    from hazid_desktop.ui.application import main as run_window

    return run_window()


if __name__ == "__main__":
    sys.exit(main())
