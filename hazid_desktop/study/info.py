"""What a study says about itself."""

from dataclasses import dataclass

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.translations import Language


@dataclass(frozen=True, slots=True)
class StudyInfo(Record):
    table = "study"
    title: str = ""
    subject: str = ""
    client: str = ""
    reference: str = ""
    dates: str = ""
    facilitator: str = ""
    scribe: str = ""
    scope: str = ""
    notice: str = ""
    """A caution that goes wherever the study shows, such as "Draft" or "Model-written illustration"."""
    digits: int = 3
    """How many significant digits results show."""
    language: Language = Language.ENGLISH
    """In which the guidewords and their prompts are put to the room."""
    open_psa: str = ""


def info_labels() -> dict[str, str]:
    """The text fields of `StudyInfo`, with their labels."""
    return {
        "title": tr("Title"),
        "subject": tr("Ship or system"),
        "client": tr("Client"),
        "reference": tr("Document number"),
        "dates": tr("Workshop dates"),
        "facilitator": tr("Facilitator"),
        "scribe": tr("Scribe"),
        "scope": tr("Scope and assumptions"),
        "notice": tr("Notice"),
    }
