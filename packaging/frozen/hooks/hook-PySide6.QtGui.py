"""Qt's plug-ins, less those that would bring in its network library, QML or GTK."""

from pathlib import Path

from PyInstaller.utils.hooks.qt import add_qt6_dependencies

UNWANTED = ("vnc", "tuiotouch", "virtualkeyboard", "qpdf", "gtk3", "egl", "linuxfb", "vkkhr", "evdev", "libinput")

hiddenimports, binaries, datas = add_qt6_dependencies(__file__)
binaries = [entry for entry in binaries if not any(word in Path(entry[0]).name.lower() for word in UNWANTED)]
