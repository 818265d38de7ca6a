"""The study's own copy of its guidewords, in English and Japanese."""

from dataclasses import dataclass
from typing import NamedTuple

from hazid_desktop.study.info import Language, StudyInfo
from hazid_desktop.study.record import Ordered
from hazid_desktop.study.study import Study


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
