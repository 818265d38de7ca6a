"""The manual's pages, their order, and the one that explains each section of the window."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from hazid_desktop.study.language import tr
from hazid_desktop.study.resources import manual_folder

JAPANESE_START = "quick-start-ja"
FIRST_PAGE = "workshop"

SECTION_PAGES = {
    "info": "workshop",
    "meetings": "meetings",
    "guidewords": "guidewords",
    "system": "task-based",
    "drawings": "presenting",
    "matrix": "workshop",
    "columns": "workshop",
    "worksheet": "workshop",
    "coverage": "guidewords",
    "bow_ties": "bow-ties",
    "barriers": "tracing",
    "actions": "meetings",
    "parking": "meetings",
    "register": "workshop",
    "scenarios": "scenarios",
    "event_trees": "event-trees",
    "fault_trees": "fault-trees",
    "parameters": "expressions",
    "functions": "functions",
    "uncertainty": "uncertainty",
    "cases": "uncertainty",
    "experts": "experts",
    "rates": "rates",
    "accidents": "accident-records",
    "leaks": "leak-frequency",
    "parts": "parts-count",
    "holes": "hole-size",
    "societal": "societal-risk",
    "casualties": "accident-history",
    "options": "control-options",
    "fleets": "fleet-simulation",
    "optimisation": "optimisation",
    "revisions": "revisions",
    "log": "revisions",
}


@dataclass(frozen=True)
class ManualPage:
    name: str
    """Of its file, without the extension."""
    text: str

    @property
    def title(self) -> str:
        if self.name == JAPANESE_START:
            return "クイックスタート"
        return next((line[2:].replace("`", "") for line in self.text.splitlines() if line.startswith("# ")), self.name)

    @cached_property
    def words(self) -> str:
        """What a reader sees, in lower case: no marks, no addresses, and no line ends inside a sentence."""
        return " ".join(re.sub(r"!\[.*?\)|\]\(.*?\)|\*\*|[`\[]", "", self.text).lower().split())


def contents() -> dict[str, list[ManualPage]]:
    """By chapter. A page that no chapter names is in the last."""
    left = {path.stem: _read(path) for path in sorted(manual_folder().glob("*.md"))}
    chapters = {title: [left.pop(name) for name in names.split() if name in left] for title, names in _chapters()}
    chapters[tr("Reference")] = list(left.values())
    return {title: pages for title, pages in chapters.items() if pages}


def _chapters() -> Iterator[tuple[str, str]]:
    yield tr("Getting started"), f"{JAPANESE_START} workshop installing recovery keys"
    yield tr("Workshop"), "guidewords task-based meetings presenting bow-ties tracing revisions"
    yield tr("Analysis"), "scenarios event-trees fault-trees expressions functions uncertainty"
    yield tr("Evidence"), "experts rates accident-records leak-frequency parts-count hole-size"
    yield tr("Decision"), "societal-risk accident-history control-options fleet-simulation optimisation"
    yield tr("Files"), "report export import tables round-trip open-psa"
    yield tr("Methods"), "scenario-method fault-tree-method component-models uncertainty-method"


def anchor_of(heading: str) -> str:
    """As Markdown's web viewers make it, so that one link serves both."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")


def _read(path: Path) -> ManualPage:
    return ManualPage(path.stem, path.read_text(encoding="utf-8"))
