"""Which guidewords have been discussed for which nodes."""

from collections.abc import Iterator
from typing import NamedTuple

from hazid_desktop.study.guidewords import Guideword, wording
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Node, Topic, Verdict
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


@derived
def questions(study: Study, node_id: int) -> list[Guideword]:
    """The guidewords that are put to a node."""
    return [word for word in study.all(Guideword) if word.name or word.name_ja]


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
    return tr("Node {number} {name}", number=node.number, name=excerpt(node.text, 60)).strip()


def coverage_problems(study: Study) -> Iterator[Problem]:
    for node in study.all(Node):
        discussions = coverage(study, node.id)
        if names := [wording(study, study.get(Guideword, key)).name for key, d in discussions.items() if d.is_open]:
            one, many = (
                "{n} guideword has not been discussed: {names}.",
                "{n} guidewords have not been discussed: {names}.",
            )
            yield Problem(False, node.id, node_title(node), plural(len(names), one, many, names=", ".join(names)))
        for discussion in discussions.values():
            if discussion.verdict and discussion.topic and not discussion.reason:
                message = tr("“{verdict}” has no reason. Type one.", verdict=discussion.verdict.label)
                yield Problem(False, discussion.topic.id, f"{node_title(node)}, {discussion.topic.text}", message)
