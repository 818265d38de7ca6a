"""Changes that wait for the trees, and links that were lost."""

from collections.abc import Iterator

from hazid_desktop.engines.bow_ties.offers import waiting
from hazid_desktop.study.bow_ties.numbers import Numbered, is_borrowed, number_of
from hazid_desktop.study.bow_ties.records import BarrierNumber, BowTieTrees, CauseNumber, MadeBarrier, MadeLine, Number
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Cause, Hazard, Safeguard


def bow_tie_problems(study: Study) -> list[Problem]:
    found = []
    for trees in study.all(BowTieTrees):
        place = tr("Hazard {number}, bow-tie", number=study.get(Hazard, trees.hazard_id).number)
        found += [Problem(False, trees.id, place, message) for message in tree_notes(study, trees)]
    subjects: list[Numbered] = [study.get(Safeguard, number.safeguard_id) for number in study.all(BarrierNumber)]
    subjects += [study.get(Cause, number.cause_id) for number in study.all(CauseNumber)]
    for subject in subjects:
        if (number := number_of(study, subject)) and (message := lost_link(study, number)):
            text = excerpt(subject.text)
            place = tr("Cause “{x}”", x=text) if isinstance(subject, Cause) else tr("Safeguard “{x}”", x=text)
            found.append(Problem(False, number.id, place, message))
    return found


def tree_notes(study: Study, trees: BowTieTrees) -> Iterator[str]:
    if trees.fault_tree_id is None and trees.top_id is None:
        yield tr("Its fault tree “{name}” was deleted. Make new trees.", name=trees.fault_tree_name)
    elif trees.top_id is None:
        yield tr("Its top gate “{name}” was deleted. Make new trees.", name=trees.top_name)
    if trees.event_tree_id is None:
        yield tr("Its event tree “{name}” was deleted. Make new trees.", name=trees.event_tree_name)
    if count := len(waiting(study, trees)):
        yield plural(
            count,
            "{n} change to the bow-tie is not in its trees. Accept or decline it.",
            "{n} changes to the bow-tie are not in its trees. Accept or decline them.",
        )


def lost_link(study: Study, number: Number) -> str:
    """Blank where nothing was lost."""
    if number.event_id is None and number.event_name and (is_borrowed(number) or _is_missed(study, number)):
        return tr("Its event “{name}” was deleted. Type its number again to put one back.", name=number.event_name)
    if number.parameter_id is None and number.name and not is_borrowed(number):
        return tr("Its parameter “{name}” was deleted. Type its number again.", name=number.name)
    return ""


def _is_missed(study: Study, number: Number) -> bool:
    """Whether a tree that is still there had the event."""
    if isinstance(number, CauseNumber):
        return any(line.gate_id for line in study.where(MadeLine, "source_id", number.cause_id))
    barriers = study.where(MadeBarrier, "source_id", number.safeguard_id)
    return any(made.heading_id or study.get(BowTieTrees, made.trees_id).top_id for made in barriers)
