"""Says in words why a record has its component and its size."""

from collections.abc import Iterable

from hazid_desktop.engines.accidents.ladder import Ground, Step, Verdict
from hazid_desktop.engines.accidents.negation import Sense
from hazid_desktop.engines.accidents.words import Hit
from hazid_desktop.study.accidents.records import AccidentComponent, WordRule
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study, derived


@derived
def rule_numbers(study: Study) -> dict[int, int]:
    return {rule.id: number for number, rule in enumerate(study.all(WordRule), 1)}


def component_name(study: Study, component_id: int | None) -> str:
    component = study.find(AccidentComponent, component_id)
    return component.name if component else ""


def status(verdict: Verdict) -> str:
    if not verdict.is_kept:
        return tr("Dropped")
    if verdict.is_disputed:
        return tr("Disputed")
    if verdict.lacks_component or verdict.awaits_size:
        return tr("To review")
    return tr("Counted") if verdict.is_counted else tr("No component")


def why_kept(study: Study, verdict: Verdict) -> str:
    if verdict.keeping.ground is Ground.NOTHING:
        return tr("There is no rule to keep by") if verdict.is_kept else tr("It has none of the words to keep")
    return _why(study, verdict, verdict.keeping)


def why_component(study: Study, verdict: Verdict) -> str:
    if verdict.assigning.ground is Ground.NOTHING:
        return tr("No word names one") if verdict.is_kept else ""
    return _why(study, verdict, verdict.assigning)


def why_size(study: Study, verdict: Verdict) -> str:
    accident, step = verdict.accident, verdict.sizing
    hole, bore = accident.hole or 0, accident.bore or 1
    lengths = {"hole": format_number(hole), "bore": format_number(bore)}
    match step.ground:
        case Ground.HOLE:
            fla = format_number((hole / bore) ** 2, 2)
            text = tr("Hole {hole} mm in bore {bore} mm: leak area {fla}", fla=fla, **lengths)
        case Ground.HOLE_OVER_BORE:
            text = tr("Conflict: hole {hole} mm is wider than bore {bore} mm", **lengths)
        case Ground.FLOW:
            text = tr("Flow of {flow} kg/s", flow=format_number(accident.flow or 0))
        case Ground.RATERS:
            text = tr("Both raters")
        case Ground.NOTHING:
            text = tr("No rule gives a size") if verdict.is_kept else ""
        case _:
            text = _why(study, verdict, step)
    if denied := _quoted(study, (hit for hit in step.hits if hit.sense is Sense.DENIED)):
        return tr("{grounds}. Negated: {words}", grounds=text, words=denied)
    return text


def _why(study: Study, verdict: Verdict, step: Step) -> str:
    if step.ground is Ground.OVERRIDE:
        return tr("Overridden: {reason}", reason=verdict.accident.reason or tr("no reason given"))
    words = _quoted(study, (hit for hit in step.hits if hit.sense is not Sense.DENIED))
    if step.ground is Ground.CONFLICT:
        return tr("Conflict: {words}", words=words)
    return tr("In doubt: {words}", words=words) if step.ground is Ground.DOUBT else words


def _quoted(study: Study, hits: Iterable[Hit]) -> str:
    numbers = rule_numbers(study)
    return ", ".join(dict.fromkeys(tr("“{word}” (rule {n})", word=hit.word, n=numbers[hit.rule_id]) for hit in hits))
