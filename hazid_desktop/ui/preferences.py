"""What is remembered for the user, and not in a study."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

from hazid_desktop.engines.logic import DEFAULT_MEMORY_MB

MOST_RECENT = 10
MOST_MAPPINGS = 30
MEMORY_RANGE_MB = (50, 64_000)

_BETWEEN_MAPPINGS = "\x1e"


class Preferences:
    def __init__(self) -> None:
        """With HAZID_HOME set, settings, backups and opened examples go there, and not into the user's profile."""
        if home := os.environ.get("HAZID_HOME"):
            self._settings = QSettings(str(Path(home, "settings.ini")), QSettings.Format.IniFormat)
            self.documents = data = Path(home)
        else:
            self._settings = QSettings(
                QSettings.Format.IniFormat, QSettings.Scope.UserScope, "HAZID Desktop", "settings"
            )
            documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
            self.documents = Path(documents or Path.home())
            shared = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
            data = Path(shared or Path.home(), "HAZID Desktop")
        self.data = data
        """The folder of the backups and the log of errors."""

    def get(self, key: str, default: str = "") -> str:
        return str(self._settings.value(key, default))

    def set(self, key: str, value: object) -> None:
        self._settings.setValue(key, str(value))
        self._settings.sync()

    @property
    def text_scale(self) -> float:
        try:
            return min(max(float(self.get("text_scale", "1")), 0.7), 3.0)
        except ValueError:
            return 1.0

    @property
    def memory_mb(self) -> int:
        """What one solve may use."""
        text = self.get("memory_mb")
        return min(max(int(text), MEMORY_RANGE_MB[0]), MEMORY_RANGE_MB[1]) if text.isdecimal() else DEFAULT_MEMORY_MB

    @property
    def mappings(self) -> list[str]:
        """Of registers that were imported, the latest first."""
        return [text for text in self.get("mappings").split(_BETWEEN_MAPPINGS) if text]

    def set_mappings(self, mappings: list[str]) -> None:
        self.set("mappings", _BETWEEN_MAPPINGS.join(mappings[:MOST_MAPPINGS]))

    @property
    def recent(self) -> list[Path]:
        return [Path(line) for line in self.get("recent").split("\n") if line]

    def add_recent(self, path: Path) -> None:
        paths = dict.fromkeys([path.absolute(), *self.recent])
        self.set("recent", "\n".join(map(str, list(paths)[:MOST_RECENT])))
