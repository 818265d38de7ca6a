"""The paths of one event tree as headings, outcomes and branches."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import networkx as nx

from hazid_desktop.exchange.open_psa.definitions import Definition
from hazid_desktop.exchange.open_psa.source import ModelError
from hazid_desktop.exchange.open_psa.study_names import Names
from hazid_desktop.study.event_trees.records import Branch, Heading, Outcome
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.expressions.parser import Call, parse
from hazid_desktop.study.expressions.tokens import ExpressionError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record

_SUM_TOLERANCE = 1e-12


@dataclass(eq=False)
class Path:
    """From one fork to the next, or to an end."""

    id: int
    parent: "Path | None" = None
    heading: Definition | None = None
    state: str = ""
    text: str = ""
    is_rest: bool = False
    fork: list["Path"] = field(default_factory=list)
    end_state_id: int | None = None
    transfer_id: int | None = None

    def state_of(self, heading: Definition) -> str | None:
        path: Path | None = self
        while path and path.heading is not heading:
            path = path.parent
        return path.state if path else None


def find_rest(fork: Sequence[Path]) -> None:
    """A path that collects 1 minus what the others do is the rest, and so follows when they are edited."""
    path = max(fork, key=lambda path: len(path.text))
    if len(fork) > 1 and path.text.startswith("1 - ") and all(_is_one_expression(other.text) for other in fork):
        written = " - ".join(["1", *(f"({other.text})" for other in fork if other is not path)])
        with suppress(ExpressionError):  # The brackets can take it past the deepest that is read.
            if parse(path.text).postfix == parse(written).postfix:
                path.text, path.is_rest = "", True


def is_whole(fork: Sequence[Path]) -> bool:
    """Whether its probabilities add up to 1 whatever values the parameters and events have."""
    if any(path.is_rest for path in fork):
        return True
    if all(_is_one_expression(path.text) and not parse(path.text).names for path in fork):
        parsed = [parse(path.text) for path in fork]
        is_plain = not any(isinstance(item, Call) and item.name.isidentifier() for p in parsed for item in p.postfix)
        return is_plain and abs(sum(float(p.evaluate({})) for p in parsed) - 1) < _SUM_TOLERANCE
    if len(fork) != 2:
        return False
    (first, numbers), (second, more) = (read_branch(path.text) for path in fork)
    if numbers or more or len(first) != 1 or len(second) != 1 or first[0].is_setting:
        return False
    return first[0] == second[0]._replace(is_true=not second[0].is_true)


def fork_records(
    tree: Definition, tree_id: int, headings: Sequence[Definition], paths: Sequence[Path], ids: Iterator[int]
) -> Iterator[Record]:
    """The commonest text of an outcome is its own, and paths that differ keep theirs."""
    asked: defaultdict[Definition | None, defaultdict[str, list[Path]]] = defaultdict(lambda: defaultdict(list))
    for path in paths:
        asked[path.heading][path.state].append(path)
    outcomes = {paths[0]: Outcome()}
    names = Names(())
    for column, found in enumerate(_in_order(tree, headings, paths), 1):
        marks = found.remarks.marks
        name = names.give(marks.get("name") or found.key.removeprefix(f"{tree.key}."))
        heading = Heading(next(ids), float(column), tree_id, name, found.remarks.label, found.remarks.kept())
        yield heading
        known = [key.removeprefix("state-") for key in marks if key.startswith("state-")]
        states = Names(())
        for place, state in enumerate(dict.fromkeys([*known, *asked[found]]), 1):
            texts = Counter((path.text, path.is_rest) for path in asked[found][state])
            blank = ("", False)  # A blank branch follows its outcome, which must then be blank too.
            text, is_rest = blank if blank in texts or not texts else texts.most_common(1)[0][0]
            name = states.give(marks.get(f"state-{state}") or state)
            outcome = Outcome(next(ids), float(place), heading.id, name, text, is_rest)
            outcomes.update(dict.fromkeys(asked[found][state], outcome))
            yield outcome
    for path in paths:
        outcome = outcomes[path]
        differs = (path.text, path.is_rest) != (outcome.probability, outcome.is_rest)
        yield Branch(
            id=path.id,
            tree_id=tree_id,
            parent_id=path.parent.id if path.parent else None,
            outcome_id=outcome.id or None,
            probability=path.text if differs else "",
            is_rest=differs and path.is_rest,
            end_state_id=path.end_state_id,
            transfer_id=path.transfer_id,
        )


def _is_one_expression(text: str) -> bool:
    conditions, expressions = read_branch(text)
    return not conditions and len(expressions) == 1


def _in_order(tree: Definition, headings: Sequence[Definition], paths: Sequence[Path]) -> list[Definition]:
    """As they are defined, unless the forks ask them in another order."""
    places = {heading: place for place, heading in enumerate(headings)}
    steps = {(path.heading, path.fork[0].heading) for path in paths if path.heading and path.fork}
    before: nx.DiGraph[int] = nx.DiGraph()
    before.add_nodes_from(places.values())
    before.add_edges_from((places[first], places[then]) for first, then in steps if then)
    if not nx.is_directed_acyclic_graph(before):
        loop = [headings[edge[0]].key.removeprefix(f"{tree.key}.") for edge in nx.find_cycle(before)]
        message = tr("Its forks go round: {path}. Ask them in one order.", path=" → ".join([*loop, loop[0]]))
        raise ModelError(tree.element, message)
    return [headings[place] for place in nx.lexicographical_topological_sort(before)]
