"""Settles what each column of a sheet means, from all its names together and from what the columns hold."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from hazid_desktop.exchange.registers.cell_text import DASHES, is_ditto, is_grade, pair_of
from hazid_desktop.exchange.registers.column_names import LISTS, LOOSE, RATINGS, Name, read_name
from hazid_desktop.exchange.registers.mapping import ColumnMapping, Meaning
from hazid_desktop.exchange.registers.vocabulary import entry_of, is_a, pattern, words_of
from hazid_desktop.study.risk.records import Stage

_SINGLES = ("hazard", "action number", "node number", "number", "guideword", "node", "owner", "due", "status")
_OF_ACTIONS = (Meaning.ACTION_NUMBER, Meaning.OWNER, Meaning.DUE, Meaning.STATUS)
_GRADED = (Meaning.LIKELIHOOD, Meaning.SEVERITY, Meaning.RATING)


def title_of(group: str, name: str) -> str:
    return " ".join((f"{group}: {name}" if group and name and group != name else name or group).split())


def column_meanings(
    groups: Sequence[str], titles: Sequence[str], samples: Sequence[Sequence[str]]
) -> list[ColumnMapping]:
    """`samples` has the first values of each column."""
    samples = [[text for text in s if not (text in DASHES or is_ditto(text) or is_a("nothing", text))] for s in samples]
    names = [read_name(group, title) for group, title in zip(groups, titles, strict=True)]
    places = [_fitting(name, sample) for name, sample in zip(names, samples, strict=True)]
    meanings = _assigned(places, samples)
    columns = [
        ColumnMapping(title_of(group, title), meaning, Stage.CURRENT, name.category if meaning.is_rating else "")
        for group, title, meaning, name in zip(groups, titles, meanings, names, strict=True)
    ]
    _find_category(columns, titles, samples)
    _find_pairs(columns, samples)
    _set_stages(columns, names, places)
    return columns


def _mostly(flags: Sequence[object]) -> bool:
    return bool(flags) and sum(map(bool, flags)) >= 0.7 * len(flags)


def _fitting(name: Name, sample: Sequence[str]) -> dict[str, int]:
    """“Consequence” or “Risk” is a rating where it holds codes, and a text where it holds sentences."""
    ratings = {entry: place for entry, place in name.places.items() if entry in RATINGS}
    others = {entry: place for entry, place in name.places.items() if entry not in RATINGS}
    is_graded = _mostly([is_grade(text) for text in sample])
    if ratings and (is_graded or (not others and min(ratings.values()) < LOOSE)):
        return ratings
    if _mostly([len(text) > 16 or (not any(map(str.isdigit, text)) and len(text) > 4) for text in sample]):
        others.pop("number", None)
    elif "number" in others and "node" in others:
        del others["node"]
    if is_graded and min(others.values(), default=0) >= LOOSE:
        return {}
    return others


def _assigned(places: Sequence[dict[str, int]], samples: Sequence[Sequence[str]]) -> list[Meaning]:
    given: dict[int, str] = {}

    def best(entry: str, below: int = 2 * LOOSE) -> int | None:
        fitting = [(p[entry], at) for at, p in enumerate(places) if p.get(entry, below) < below and at not in given]
        return min(fitting, key=lambda f: (not samples[f[1]], f))[1] if fitting else None

    def give(entry: str, at: int | None) -> None:
        if at is not None:
            given[at] = entry

    give("hazard", best("hazard", LOOSE))
    described = best("description")
    hazard = next(iter(given), None)
    # Beside a description, a deviation is the guideword.
    gives_way = hazard is None or ("guideword" in places[hazard] and best("guideword") is None)
    if described is not None and gives_way and any(p.keys() & {*LISTS, *RATINGS} for p in places):
        given = {described: "hazard"}
    for at, place in enumerate(places):
        if entries := [entry for entry in (*RATINGS, *LISTS, "remarks") if entry in place]:
            given.setdefault(at, min(entries, key=place.__getitem__))
    for place in places[next((at for at, entry in given.items() if entry == "hazard"), len(places)) :]:
        if place.get("node", 0) >= LOOSE:  # “Involved equipment” after the hazard describes it, and is no node.
            del place["node"]
    for entry in _SINGLES:
        if entry not in given.values():
            give(entry, best(entry))
    give("guideword", best("parameter"))
    node = next((at for at, entry in given.items() if entry == "node"), None)
    if node is not None and _mostly([is_grade(text) for text in samples[node]]) and "node number" not in given.values():
        named = best("node")
        if named is None and node + 1 == described and described not in given:
            named = described
        if named is not None:
            given |= {node: "node number", named: "node"}
    entries = list(given.values())
    is_action = "action" not in entries and not {"safeguard", "owner", "due"}.isdisjoint(entries)
    measure = "action" if is_action else "safeguard"
    meanings = [Meaning(given.get(at, "custom").replace("measure", measure)) for at in range(len(places))]
    if Meaning.ACTION in meanings:
        return meanings
    return [Meaning.CUSTOM if meaning in _OF_ACTIONS else meaning for meaning in meanings]


def _find_category(columns: list[ColumnMapping], titles: Sequence[str], samples: Sequence[Sequence[str]]) -> None:
    """“Category” names what the ratings beside it are about where it holds People, Environment or their initials."""
    graded = [at for at, column in enumerate(columns) if column.meaning in _GRADED and not column.category]
    for at, (column, title, sample) in enumerate(zip(columns, titles, samples, strict=True)):
        is_free = column.meaning is not Meaning.HAZARD and not column.meaning.is_rating
        is_named = is_free and pattern("words", "category").search(words_of(title))
        if graded and is_named and _mostly([entry_of("categories", text) for text in sample]):
            columns[at] = ColumnMapping(column.title, Meaning.CATEGORY)
            return


def _find_pairs(columns: list[ColumnMapping], samples: Sequence[Sequence[str]]) -> None:
    """3C under “Risk” is the rating itself, unless likelihood and severity have columns of their own."""
    if all(column.meaning is not Meaning.LIKELIHOOD for column in columns):
        for at, (column, sample) in enumerate(zip(columns, samples, strict=True)):
            pairs = [pair_of(text) for text in sample]
            is_prefixed = column.meaning is Meaning.SEVERITY and all(p and p[0] == "C" for p in pairs)
            if column.meaning.is_rating and _mostly(pairs) and not is_prefixed:
                columns[at] = replace(column, meaning=Meaning.RATING)


def _set_stages(columns: list[ColumnMapping], names: Sequence[Name], places: Sequence[dict[str, int]]) -> None:
    """Ratings that stand together are one set, whose stage is in a name or follows from what stands before it."""
    sets: list[list[int]] = []
    for at, column in enumerate(columns):
        if not column.meaning.is_rating:
            continue
        last = sets[-1] if sets else []
        said = {names[other].stage for other in last} - {None}
        twins = [o for o in last if (columns[o].meaning, columns[o].category) == (column.meaning, column.category)]
        is_other_stage = bool(said and names[at].stage and names[at].stage not in said)
        if (
            twins
            and column.meaning in _GRADED
            and names[at].stage in (None, *said)
            and _are_rivals(columns, twins[0], at)
        ):
            loser = max(twins[0], at, key=lambda o: (min(places[o].values()), o))
            columns[loser] = ColumnMapping(columns[loser].title)
            last[:] = [other for other in (*last, at) if other != loser]
        elif not sets or is_other_stage or (twins and column.meaning in _GRADED):
            sets.append([at])
        else:
            last.append(at)
    stages = _stages_of(sets, columns, names)
    taken: set[tuple[Meaning, Stage, str]] = set()
    for members, stage in zip(sets, stages, strict=True):
        for at in members:
            key = columns[at].meaning, stage, columns[at].category
            is_spare = key in taken and key[0] in _GRADED
            columns[at] = ColumnMapping(columns[at].title) if is_spare else replace(columns[at], stage=stage)
            taken.add(key)


def _are_rivals(columns: Sequence[ColumnMapping], first: int, second: int) -> bool:
    """Like “Exposure” and “Probability” side by side: two names for one place in one set."""
    return columns[first].title != columns[second].title and second - first == 1 and ":" not in columns[first].title


def _stages_of(sets: list[list[int]], columns: Sequence[ColumnMapping], names: Sequence[Name]) -> list[Stage]:
    def follows(meaning: Meaning, members: list[int]) -> bool:
        return any(column.meaning is meaning for column in columns[: members[0]])

    said = [next(filter(None, (names[at].stage for at in members)), None) for members in sets]
    graded = [at for at, members in enumerate(sets) if any(columns[o].meaning in _GRADED for o in members)]
    stages = [stage or Stage.CURRENT for stage in said]
    for earlier, later in pairwise(graded):
        if said[later] is None and stages[earlier] is Stage.CURRENT:
            if follows(Meaning.ACTION, sets[later]) or follows(Meaning.SAFEGUARD, sets[earlier]) or said[earlier]:
                stages[later] = Stage.AFTER
            else:
                stages[earlier] = Stage.BEFORE
    present = {stages[at] for at in graded}
    if Stage.CURRENT in present or not present:
        return stages
    first, last = sets[graded[0]], sets[graded[-1]]
    has_actions = follows(Meaning.ACTION, last)
    if len(present) == 1 or (has_actions and follows(Meaning.SAFEGUARD, first)):
        current = stages[graded[0]]
    elif follows(Meaning.SAFEGUARD, last) and not has_actions:
        current = stages[graded[-1]]
    else:
        return stages
    return [Stage.CURRENT if stage is current else stage for stage in stages]
