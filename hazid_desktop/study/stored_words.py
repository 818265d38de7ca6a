"""Words that the program keeps up to date in a study are in the study's language, whoever has it open."""

from collections.abc import Callable

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.translations import language, speaking


def update_in_its_language(edit: Edit, update: Callable[[Edit], None]) -> None:
    """`update` must bear being run twice: a refusal is for the user, so it is had again in the user's language."""
    own = next((info.language for info in edit.study.each(StudyInfo)), language())
    try:
        with speaking(own):
            update(edit)
    except InputError:
        if own != language():
            update(edit)
        raise
