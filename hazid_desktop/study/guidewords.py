"""The study's own copy of its guidewords, in English and Japanese."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.record import Ordered
from hazid_desktop.study.study import Study
from hazid_desktop.study.translations import Language


class Asked(StrEnum):
    """What a guideword can be asked of: an ordinary node, or one that stands for a part of the system model."""

    NODE = "node"
    TASK = "task"
    HARDWARE = "hardware"
    SOFTWARE = "software"
    PERSON = "person"
    FLOW = "flow"
    CHANGE = "change of phase"
    LIMIT = "limit"

    @property
    def label(self) -> str:
        return {
            "node": tr("Ordinary nodes"),
            "task": tr("Tasks"),
            "hardware": tr("Hardware"),
            "software": tr("Software"),
            "person": tr("People"),
            "flow": tr("Flows"),
            "change of phase": tr("Changes of phase"),
            "limit": tr("Limits"),
        }[self]


_OTHER_NAMES = {
    Asked.NODE: ("nodes", "ordinary node", "ordinary nodes", "ノード"),
    Asked.TASK: ("tasks", "タスク"),
    Asked.HARDWARE: ("ハードウェア",),
    Asked.SOFTWARE: ("ソフトウェア",),
    Asked.PERSON: ("people", "persons", "人", "人間"),
    Asked.FLOW: ("flows", "情報の流れ"),
    Asked.CHANGE: ("changes of phase", "フェーズの移行"),
    Asked.LIMIT: ("limits", "odd", "運航設計領域"),
}


@dataclass(frozen=True, slots=True)
class Guideword(Ordered):
    table = "guidewords"
    library: str = ""
    """The name of the library that it was copied from."""
    category: str = ""
    name: str = ""
    prompt: str = ""
    """Questions that the facilitator can put to the room."""
    causes: str = ""
    """Typical ones, one to a line."""
    safeguards: str = ""
    category_ja: str = ""
    name_ja: str = ""
    prompt_ja: str = ""
    causes_ja: str = ""
    safeguards_ja: str = ""
    asked_of: str = Asked.NODE.value
    """Values of `Asked`, with ", " between them."""

    def is_asked_of(self, kind: Asked) -> bool:
        return kind in self.asked_of.split(", ")


def asked_text(kinds: Collection[Asked]) -> str:
    """As `Guideword.asked_of` holds them. None at all means ordinary nodes."""
    return ", ".join(kind for kind in Asked if kind in kinds) or Asked.NODE.value


def read_asked(text: str) -> set[Asked]:
    """A list that was typed or imported, in English or Japanese."""
    known = {fold(name): kind for kind in Asked for name in (kind, kind.label, *_OTHER_NAMES[kind])}
    names = [name.strip() for name in re.split(r"[,;/\n、，；]", text) if name.strip()]
    if unknown := [name for name in names if fold(name) not in known]:
        message = tr(
            "A guideword cannot be asked of “{name}”. Type one or more of: {kinds}.",
            name=unknown[0],
            kinds=", ".join(Asked),
        )
        raise InputError(message)
    return {known[fold(name)] for name in names}


class Wording(NamedTuple):
    category: str
    name: str
    prompt: str
    causes: str
    safeguards: str


def field_in(language: Language, field: str) -> str:
    """The field of `Guideword` that holds one of `Wording`'s in a language."""
    return f"{field}_ja" if language is Language.JAPANESE else field


def wording_in(language: Language, word: Guideword) -> Wording:
    """What is missing in `language` is taken from the other."""
    first, second = (language, *(other for other in Language if other is not language))
    return Wording(*(getattr(word, field_in(first, f)) or getattr(word, field_in(second, f)) for f in Wording._fields))


def wording(study: Study, word: Guideword) -> Wording:
    """In the language of the study's workshop."""
    return wording_in(study.only(StudyInfo).language, word)
