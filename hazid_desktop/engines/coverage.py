"""Which guidewords have been discussed for which nodes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from hazid_desktop.engines.system.subjects import element_of, is_lost, subject_of
from hazid_desktop.study.guidewords import Asked, Guideword, wording
from hazid_desktop.study.language import excerpt, in_any_language, plural, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.scenarios.records import Scenario
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.system.model import full_name
from hazid_desktop.study.system.records import PhaseChange
from hazid_desktop.study.worksheet.records import Hazard, Node, Topic, Verdict
from hazid_desktop.study.worksheet.topics import recorded_hazards


class Discussion(NamedTuple):
    """Of one guideword for one node."""

    topic: Topic | None = None
    hazards: int = 0
    verdict: Verdict | None = None

    @property
    def is_open(self) -> bool:
        return not (self.hazards or self.verdict)

    @property
    def reason(self) -> str:
        return self.topic.reason if self.topic and self.verdict else ""

    @property
    def label(self) -> str:
        """Short enough for a cell of the grid."""
        if self.hazards:
            return plural(self.hazards, "{n} hazard", "{n} hazards")
        if self.verdict:
            return tr("No hazard") if self.verdict is Verdict.NO_HAZARD else tr("Not applicable")
        return tr("Not yet")


NOT_YET = Discussion()
_ELEMENT = re.compile(r"\[(?:(element)|要素)\]")


@derived
def questions(study: Study, node_id: int) -> list[Guideword]:
    """The guidewords that are put to a node. One of the system model also keeps those that it has answered."""
    subject = subject_of(study, node_id)
    if subject is None:
        return [] if node_id in _scenario_nodes(study) else _asked_of(study, Asked.NODE)
    asked = set() if is_lost(study, subject) else {word.id for word in _asked_of(study, subject.kind)}
    topics = study.where(Topic, "node_id", node_id)
    asked |= {t.guideword_id for t in topics if t.guideword_id and (t.verdict or recorded_hazards(study, t))}
    return [word for word in study.all(Guideword) if word.id in asked]


def prompt_for(study: Study, node: Node | None, word: Guideword) -> str:
    """The guideword's prompts, naming what the node stands for."""
    prompt = wording(study, word).prompt
    if node is None:
        return prompt
    subject = subject_of(study, node.id)
    element = element_of(study, subject) if subject else None
    name = full_name(study, element) if isinstance(element, PhaseChange) else element.name if element else node.text
    return _ELEMENT.sub(lambda mark: f"“{excerpt(name, 80)}”" if mark[1] else f"「{excerpt(name, 80)}」", prompt)


@derived
def _asked_of(study: Study, kind: Asked) -> list[Guideword]:
    return [word for word in study.all(Guideword) if (word.name or word.name_ja) and word.is_asked_of(kind)]


@derived
def _scenario_nodes(study: Study) -> set[int]:
    """Those made for combined scenarios. An ordinary node stays one when such a hazard is moved into it."""
    hazards = filter(None, (study.find(Hazard, scenario.hazard_id) for scenario in study.each(Scenario)))
    topics = {study.get(Topic, hazard.topic_id) for hazard in hazards}
    return {node.id for title in in_any_language("Combined scenarios") for node in study.where(Node, "text", title)} | {
        node_id
        for node_id in {topic.node_id for topic in topics}
        if all(t in topics and not t.guideword_id for t in study.where(Topic, "node_id", node_id) if t.text)
    }


@derived
def coverage(study: Study, node_id: int) -> dict[int, Discussion]:
    """By the id of each of the node's `questions`, in their order."""
    found = dict.fromkeys((word.id for word in questions(study, node_id)), NOT_YET)
    for topic in study.where(Topic, "node_id", node_id):
        if topic.guideword_id in found:
            earlier, hazards = found[topic.guideword_id], len(recorded_hazards(study, topic))
            if earlier.hazards:
                found[topic.guideword_id] = earlier._replace(hazards=earlier.hazards + hazards)
            elif hazards or earlier.topic is None or (topic.verdict and not earlier.verdict):
                found[topic.guideword_id] = Discussion(topic, hazards, None if hazards else topic.verdict)
    return found


def progress(study: Study, node: Node) -> tuple[int, int]:
    """How many guidewords have been discussed, and of how many."""
    discussions = coverage(study, node.id).values()
    return sum(not discussion.is_open for discussion in discussions), len(discussions)


def next_open(study: Study, node: Node, after_id: int | None) -> Guideword | None:
    """The first open guideword after that one, going round to those that were passed over."""
    discussions = coverage(study, node.id)
    keys = list(discussions)
    start = keys.index(after_id) + 1 if after_id in discussions else 0
    return next((study.get(Guideword, key) for key in keys[start:] + keys[:start] if discussions[key].is_open), None)


def node_title(node: Node) -> str:
    return tr("Node {number} {name}", number=node.number, name=excerpt(node.text, 120)).strip()


def coverage_problems(study: Study) -> Iterator[Problem]:
    for node in study.all(Node):
        discussions = coverage(study, node.id)
        if names := [wording(study, study.get(Guideword, key)).name for key, d in discussions.items() if d.is_open]:
            message = plural(
                len(names),
                "{n} guideword has not been discussed: {names}.",
                "{n} guidewords have not been discussed: {names}.",
                names=", ".join(names),
            )
            yield Problem(False, node.id, node_title(node), message)
        for discussion in discussions.values():
            if discussion.verdict and discussion.topic and not discussion.reason:
                message = tr("“{verdict}” has no reason. Type one.", verdict=discussion.verdict.label)
                yield Problem(False, discussion.topic.id, f"{node_title(node)}, {discussion.topic.text}", message)
