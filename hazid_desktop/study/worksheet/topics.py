"""The study's guidewords in the worksheet: their names, and the verdicts that close them without a hazard."""

import re
from collections.abc import Iterable, Sequence

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Guideword, field_in, wording
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import fold, folded_labels, tr
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.translations import Language
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import ITEM_KINDS, CustomValue, Hazard, Node, Topic, Verdict


@derived
def _by_name(study: Study) -> dict[str, Guideword]:
    words = study.all(Guideword)[::-1]
    names = [(name, word) for word in words for name in (word.name, word.name_ja)]
    return {fold(name): word for name, word in [*names, *((wording(study, w).name, w) for w in words)] if name}


def guideword_named(study: Study, name: str) -> Guideword | None:
    """In either language, the workshop's first."""
    return _by_name(study).get(fold(name))


def set_topic(edit: Edit, topic: Topic, text: str) -> None:
    listed = guideword_named(edit.study, text)
    name = wording(edit.study, listed).name if listed else text
    edit.update(topic, text=name, guideword_id=listed.id if listed else None)


def rename_guideword(edit: Edit, guideword: Guideword, name: str, language: Language = Language.ENGLISH) -> None:
    """Renames it in the list and wherever the worksheet uses it."""
    study, field = edit.study, field_in(language, "name")
    if name and any(fold(getattr(w, field)) == fold(name) and w.id != guideword.id for w in study.each(Guideword)):
        raise InputError(tr("There is already a guideword “{name}”. Choose another name.", name=name))
    guideword = edit.update(guideword, **{field: name})
    if study.users(guideword, Topic) and not wording(study, guideword).name:
        raise InputError(tr("The worksheet uses this guideword. Type a name, or delete the row."))
    _name_topics(edit)


def set_language(edit: Edit, language: Language) -> None:
    edit.update(edit.study.only(StudyInfo), language=language)
    _name_topics(edit)


def add_guidewords(edit: Edit, words: Iterable[Guideword]) -> int:
    """Copies those whose names the study lacks, and says how many they were."""
    study = edit.study
    taken = {
        (language, fold(getattr(w, field_in(language, "name")))) for w in study.each(Guideword) for language in Language
    }
    position, before = edit.position(study.all(Guideword)), study.count(Guideword)
    for at, word in enumerate(words):
        names = {(language, fold(name)) for language in Language if (name := getattr(word, field_in(language, "name")))}
        if taken.isdisjoint(names):
            taken |= names
            edit.add(word, position=position + at)
    _name_topics(edit)
    return study.count(Guideword) - before


def remove_library(edit: Edit, library: str) -> int:
    """Keeps the guidewords that the worksheet uses, and says how many they are."""
    for word in edit.study.where(Guideword, "library", library):
        if not edit.study.users(word, Topic):
            edit.delete(word)
    return len(edit.study.where(Guideword, "library", library))


def unlisted(study: Study) -> list[str]:
    """Guidewords that were typed or imported into the worksheet, and are not in the study's list."""
    return list(dict.fromkeys(topic.text for topic in study.where(Topic, "guideword_id", None) if topic.text))


def topic_for(edit: Edit, node: Node, word: Guideword) -> Topic:
    """The node's row for the guideword. A new one stands in the order of the list."""
    study = edit.study
    topics = study.children(node, Topic)
    if known := next((topic for topic in topics if topic.guideword_id == word.id), None):
        return known
    blank = next((t for t in topics if not (t.text or t.verdict or study.children(t, Hazard))), None)
    if blank is None:
        listed = [study.find(Guideword, topic.guideword_id) for topic in topics]
        earlier = [at + 1 for at, other in enumerate(listed) if other is None or other.position < word.position]
        blank = edit.add(Topic(position=edit.position(topics, max(earlier, default=0)), node_id=node.id))
    return edit.update(blank, text=wording(study, word).name, guideword_id=word.id)


def recorded_hazards(study: Study, topic: Topic) -> Sequence[Hazard]:
    """Those with anything in them: Tab past the last cell leaves a blank one."""
    return [
        hazard
        for hazard in study.children(topic, Hazard)
        if hazard.text
        or hazard.remarks
        or any(study.has(k, "hazard_id", hazard.id) for k in (*ITEM_KINDS, CustomValue))
    ]


def set_verdict(edit: Edit, topic: Topic, verdict: Verdict | None, reason: str = "") -> None:
    """None opens the guideword again."""
    if verdict and recorded_hazards(edit.study, topic):
        raise InputError(tr("“{guideword}” has hazards in this node. Move or delete them first.", guideword=topic.text))
    if verdict:
        for hazard in edit.study.children(topic, Hazard):
            structure.delete(edit, hazard)
    edit.update(topic, verdict=verdict, reason=reason if verdict else "")


def verdict_text(topic: Topic | None) -> str:
    """What stands where the hazard would."""
    if topic is None or topic.verdict is None:
        return ""
    return f"{topic.verdict.label}: {topic.reason}" if topic.reason else topic.verdict.label


def read_verdict(text: str) -> tuple[Verdict, str] | None:
    """The reverse of `verdict_text`."""
    head, reason, *_ = (*re.split("[:：]", text, maxsplit=1), "")
    return next(((verdict, reason.strip()) for verdict in Verdict if fold(head) in folded_labels(verdict)), None)


def _name_topics(edit: Edit) -> None:
    study = edit.study
    names = {word.id: wording(study, word).name for word in study.each(Guideword)}
    for topic in list(study.each(Topic)):
        if topic.guideword_id is None:
            set_topic(edit, topic, topic.text)
        elif topic.text != names[topic.guideword_id]:
            edit.update(topic, text=names[topic.guideword_id])
