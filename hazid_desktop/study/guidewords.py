"""The study's own list of guidewords."""

from dataclasses import dataclass

from hazid_desktop.study.record import Ordered


@dataclass(frozen=True, slots=True)
class Guideword(Ordered):
    table = "guidewords"
    category: str = ""
    name: str = ""
    prompt: str = ""
    """Questions that the facilitator can put to the room."""
