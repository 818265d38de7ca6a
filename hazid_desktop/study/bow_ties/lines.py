"""Reads a hazard's bow-tie from the worksheet's records."""

from hazid_desktop.study.bow_ties.records import Barrier, BowTieTrees
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, Safeguard, SafeguardUse

Line = Cause | Consequence
"""Each has a line to the top event, on which its barriers stand from left to right."""


def lines_of(study: Study, hazard: Hazard) -> list[Line]:
    return [*study.children(hazard, Cause), *study.children(hazard, Consequence)]


def line_of(study: Study, barrier: Barrier) -> Line:
    return study.find(Cause, barrier.cause_id) or study.get(Consequence, barrier.consequence_id or 0)


def line_fields(line: Line) -> dict[str, int | None]:
    """Of a barrier that stands on `line`."""
    is_cause = isinstance(line, Cause)
    return {"cause_id": line.id if is_cause else None, "consequence_id": None if is_cause else line.id}


def safeguard_of(study: Study, placed: Barrier | SafeguardUse) -> Safeguard:
    use = study.get(SafeguardUse, placed.use_id) if isinstance(placed, Barrier) else placed
    return study.get(Safeguard, use.safeguard_id)


def safeguard_ids(study: Study, line: Line) -> tuple[int, ...]:
    """Those on the line in order, each once."""
    return tuple(dict.fromkeys(safeguard_of(study, barrier).id for barrier in study.children(line, Barrier)))


def unplaced(study: Study, hazard: Hazard) -> list[SafeguardUse]:
    """The hazard's safeguards that stand on no line."""
    return [use for use in study.children(hazard, SafeguardUse) if not study.has(Barrier, "use_id", use.id)]


def trees_of(study: Study, hazard: Hazard) -> BowTieTrees | None:
    return next(iter(study.children(hazard, BowTieTrees)), None)
