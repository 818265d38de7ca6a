# PyInstaller's recipe for every system. Run it through packaging/bundle.py.
import sys
from pathlib import Path

HERE = Path(SPECPATH)
ROOT = HERE.parents[1]
sys.path[:0] = [str(ROOT), str(HERE.parent)]

from PyInstaller.utils.hooks import copy_metadata
from icons import write_icons
from notices import write_notices

from hazid_desktop import __version__
from hazid_desktop.cli.self_test import LIBRARIES

# Pages and the commands that need Qt are imported by name, where PyInstaller cannot see them.
modules = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in (ROOT / "hazid_desktop").rglob("*.py")
    if path.stem != "__main__"
]
analysis = Analysis(
    [str(HERE / "launch.py")],
    pathex=[str(ROOT)],
    hiddenimports=modules,
    hookspath=[str(HERE / "hooks")],
    datas=[
        *((str(ROOT / name), f"hazid_desktop/{name}") for name in ("resources", "docs")),
        *(entry for name in LIBRARIES for entry in copy_metadata(name)),
    ],
    excludes=[
        *("PySide6.QtNetwork", "ssl", "_ssl", "readline", "tkinter"),
        *("pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.jupyter"),
        *("_pytest", "pytest", "hypothesis", "mypy", "openpyxl", "pygments", "rich", "setuptools", "pip"),
    ],
    # numba caches a kernel by its source file, and python-docx finds its templates from its own.
    module_collection_mode={"hazid_desktop.engines.diagrams": "py", "docx": "pyz+py"},
)

made = Path(workpath)
write_icons(ROOT / "resources" / "icons" / "hazid.svg", made)
notices = made / "THIRD-PARTY-NOTICES.txt"
write_notices(notices, [Path(source) for _, source, kind in (*analysis.pure, *analysis.binaries) if kind != "SYMLINK"])
analysis.datas.append((notices.name, str(notices), "DATA"))

icon = {"win32": str(made / "hazid.ico"), "darwin": str(made / "hazid.icns")}.get(sys.platform)
archive = PYZ(analysis.pure)
programs = [
    EXE(
        archive,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=is_command,
        icon=icon,
        upx=False,
        argv_emulation=not is_command,  # macOS hands over a double-clicked study as an event.
    )
    for name, is_command in (("hazid-desktop", False), ("hazid", True))
]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="hazid-desktop", upx=False)

if sys.platform == "darwin":
    STUDY_TYPE = "org.hazid-desktop.study"
    BUNDLE(
        folder,
        name="HAZID Desktop.app",
        icon=icon,
        version=__version__,
        bundle_identifier="org.hazid-desktop.app",
        info_plist={
            "CFBundleExecutable": "hazid-desktop",
            "CFBundleLocalizations": ["en", "ja"],
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,
            "CFBundleDocumentTypes": [
                {"CFBundleTypeName": "HAZID study", "CFBundleTypeRole": "Editor", "LSItemContentTypes": [STUDY_TYPE]}
            ],
            "UTExportedTypeDeclarations": [
                {
                    "UTTypeIdentifier": STUDY_TYPE,
                    "UTTypeDescription": "HAZID study",
                    "UTTypeConformsTo": ["public.data"],
                    "UTTypeTagSpecification": {"public.filename-extension": ["hazid"]},
                }
            ],
        },
    )
