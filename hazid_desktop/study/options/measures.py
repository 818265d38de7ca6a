"""Multiplies the probability of an outcome or an event, in a snapshot.

Where the probability is that of a gate, the measure is one more barrier, which fails independently with the
probability `factor`. That scales the gate exactly and keeps its dependence on the rest of the model.
"""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.graph import tree_graph
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.expressions.conditions import Condition, parts_of, read_branch
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.expressions.quantiles import QUANTILES
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.fault_trees.graph import inputs_of
from hazid_desktop.study.fault_trees.records import Event, Input, Kind
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

Source = Branch | Outcome
"""The record that gives a branch its probability."""
Fork = list[tuple[Branch, Source]]
"""With the scaled outcome first."""


def scale_event(edit: Edit, event: Event, factor: str) -> None:
    if event.kind is Kind.HOUSE:
        raise InputError(tr("A house event has no probability to scale. Choose the gate above it."))
    if not is_logic(event):
        edit.update(event, probability=_product(event.probability, factor) if event.probability else "")
        return
    names = [other.name for other in edit.study.each(Event)]
    inner = edit.add(event, name=unused_name(tr("{name}, without the measure", name=event.name), names), is_inline=True)
    name = unused_name(tr("{name}, measure fails", name=event.name), names)
    barrier = edit.add(Event(tree_id=event.tree_id, name=name, probability=factor))
    for use in inputs_of(edit.study, event):
        edit.update(use, gate_id=inner.id)
    edit.update(event, kind=Kind.AND, group_id=None, probability="")
    for position, below in enumerate((inner, barrier)):
        edit.add(Input(position=float(position), gate_id=event.id, event_id=below.id))


def scale_outcome(edit: Edit, outcome: Outcome, factor: str) -> None:
    """On every path. What it gives up goes to the fork's rest, or else to the other outcomes in proportion."""
    study = edit.study
    is_partial = study.get(EventTree, study.get(Heading, outcome.heading_id).tree_id).is_partial
    forks = forks_of(study, outcome)
    if all(map(_takes_care_of_itself, forks)):  # In place, so that a distribution keeps its draws.
        for source in {fork[0][1] for fork in forks}:
            edit.update(source, probability=_scaled(source.probability, factor))
        return
    factor = _drawn_once(edit, factor)
    for source in {source.id: source for fork in forks for _, source in fork}.values():
        conditions, numbers = read_branch(source.probability)
        if any(map(_draws, numbers)):
            parts = [*map(str, conditions), *(_drawn_once(edit, number) for number in numbers)]
            edit.update(source, probability="; ".join(parts))
    for fork in forks_of(study, outcome):
        if _takes_care_of_itself(fork):
            edit.update(fork[0][0], probability=_scaled(fork[0][1].probability, factor))
            continue
        rewrite = _linked if any(_asked(source) for _, source in fork) else _numeric
        texts = rewrite([source for _, source in fork], factor, is_partial)
        for (branch, _), text in zip(fork, texts, strict=True):
            edit.update(branch, probability=text or "", is_rest=text is None)


def forks_of(study: Study, outcome: Outcome) -> list[Fork]:
    graph = tree_graph(study, study.get(Heading, outcome.heading_id).tree_id)
    forks = []
    for branch in study.where(Branch, "outcome_id", outcome.id):
        others = (other for other in graph.fork(graph.branches[branch.parent_id or 0]) if other.id != branch.id)
        forks.append([(each, graph.probability_of(each)) for each in (branch, *others)])
    return forks


def is_logic(event: Event) -> bool:
    """Its probability is not its own, so a factor can only lower it."""
    return event.kind.is_gate or event.group_id is not None


def asks_fault_tree(study: Study, outcome: Outcome) -> bool:
    return any(_asked(source) for fork in forks_of(study, outcome) for _, source in fork)


def _takes_care_of_itself(fork: Fork) -> bool:
    return not fork[0][1].is_rest and any(source.is_rest for _, source in fork)


def _numeric(sources: list[Source], factor: str, is_partial: bool) -> list[str | None]:
    """p becomes k·p, and each other outcome q becomes q·(1 - k·p)/(1 - p)."""
    own, *others = sources
    stated = " + ".join(_number(other) for other in others) or "0"
    p = f"1 - ({stated})" if own.is_rest else _number(own)
    scaled = _product(p, factor)
    is_whole = own.is_rest or not is_partial
    texts: list[str | None] = [_with_settings(own, scaled)]
    for other in others:
        if not other.is_rest and not read_branch(other.probability)[1]:
            texts.append(other.probability)  # A partial tree takes a blank for 1, and a whole one reports it.
        elif is_whole and len(others) == 1:
            texts.append(_with_settings(other, f"1 - {scaled}"))
        else:
            left = stated if is_whole else f"1 - ({p})"
            texts.append(_with_settings(other, f"{_number(other)} * (1 - {scaled}) / ({left})"))
    return texts


def _linked(sources: list[Source], factor: str, is_partial: bool) -> list[str | None]:
    """None makes a branch the rest."""
    own, *others = sources
    if not own.is_rest and not any(other.probability for other in others):
        return [_scaled(own.probability, factor), *("" for _ in others)]
    if len(others) == 1:
        conditions, numbers = read_branch(others[0].probability)
        is_bare = len(conditions) == 1 and not numbers and not conditions[0].is_setting
        opposite = conditions[0]._replace(is_true=not conditions[0].is_true) if is_bare else None
        if own.is_rest and opposite:
            return [_scaled(str(opposite), factor), None]
        is_complement = not is_partial or read_branch(own.probability) == ((opposite,), ())
        if not own.is_rest and is_complement and not any(condition.is_setting for condition in conditions):
            return [_scaled(own.probability, factor), None]
    raise InputError(
        tr(
            "This outcome cannot be scaled exactly, because of how its fork asks about fault trees. "
            "Put the measure on the gate, or give this outcome its own gate and make another outcome the rest."
        )
    )


def _scaled(text: str, factor: str) -> str:
    conditions, numbers = read_branch(text)
    if not parts_of(text):
        return factor
    return "; ".join([*map(str, conditions), _product(*numbers, factor)])


def _asked(source: Source) -> list[Condition]:
    return [] if source.is_rest else [c for c in read_branch(source.probability)[0] if not c.is_setting]


def _number(source: Source) -> str:
    return _product(*read_branch(source.probability)[1]) or "1"


def _with_settings(source: Source, number: str) -> str:
    return "; ".join([*map(str, () if source.is_rest else read_branch(source.probability)[0]), number])


def _product(*texts: str) -> str:
    return " * ".join(f"({text.lstrip('=＝ ')})" for text in texts)


def _draws(text: str) -> bool:
    try:
        return any(parse(text).calls(QUANTILES))
    except InputError:
        return False


def _drawn_once(edit: Edit, text: str) -> str:
    """A distribution that is about to be written in several places becomes a parameter."""
    if not _draws(text):
        return text
    name = unused_name(text.replace("[", "").replace("]", ""), (other.name for other in edit.study.each(Parameter)))
    edit.add(Parameter(name=name, value=text))
    return spell_name(name)
