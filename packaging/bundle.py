"""Builds the one-folder bundle, which needs no Python, for the system that it runs on.

pip install ".[bundle]"
python packaging/bundle.py [FOLDER]     writes FOLDER/hazid-desktop; the default is dist
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent


def build(folder: Path) -> Path:
    with tempfile.TemporaryDirectory() as work:
        options = ["--noconfirm", "--log-level=WARN", "--distpath", str(folder), "--workpath", work]
        if subprocess.call([sys.executable, "-m", "PyInstaller", *options, str(HERE / "frozen" / "hazid.spec")]):
            raise SystemExit('PyInstaller failed, for the reason above. It comes with: pip install ".[bundle]"')
    bundle = folder / "hazid-desktop"
    shutil.copy(bundle / "_internal" / "THIRD-PARTY-NOTICES.txt", bundle)
    if sys.platform == "linux":
        shutil.copytree(HERE / "linux", bundle, dirs_exist_ok=True)
        shutil.copy(HERE.parent / "resources" / "icons" / "hazid.svg", bundle / "hazid-desktop.svg")
    return bundle


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path, default=HERE.parent / "dist", metavar="FOLDER")
    print(f"Wrote {build(parser.parse_args().folder.resolve())}")
