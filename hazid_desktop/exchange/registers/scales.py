"""Whether a register's ratings are plainly on a study's matrix."""

from itertools import combinations

from hazid_desktop.exchange.registers.cell_text import code_and_label, narrow
from hazid_desktop.exchange.registers.drafts import Reading
from hazid_desktop.exchange.registers.vocabulary import is_a
from hazid_desktop.exchange.worksheet_table import OTHER_CATEGORY
from hazid_desktop.study.language import counterparts, fold, in_any_language
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.risk.matrix import Risk, RiskMatrix, risk_matrix
from hazid_desktop.study.risk.records import Axis
from hazid_desktop.study.risk.written import Scale
from hazid_desktop.study.study import Study

_BANDS = {
    "low": 0,
    "medium": 1,
    "high": 2,
    "低": 0,
    "中": 1,
    "高": 2,
    "niedrig": 0,
    "gering": 0,
    "mittel": 1,
    "hoch": 2,
}


def usual_scale(reading: Reading, study: Study) -> Scale:
    """Every written value as the class with that code, or else none of them."""
    matrix = risk_matrix(study)
    classes: dict[Axis, dict[str, str]] = {}
    for axis in Axis:
        codes = {fold(level.code): level.code for level in matrix.axis(axis)}
        classes[axis] = {value: codes[fold(value)] for value in reading.written[axis] if fold(value) in codes}
    scale = Scale(classes)
    if reading.is_own:
        return scale if _is_same_matrix(reading, matrix, scale) else Scale()
    is_whole = all(len(classes[axis]) == len(reading.written[axis]) for axis in Axis)
    return scale if is_whole and not _runs_backwards(reading, matrix, scale) else Scale()


def risk_of(matrix: RiskMatrix, scale: Scale, likelihood: str, severity: str) -> Risk | None:
    first, second = (
        next((level.id for level in matrix.axis(axis) if fold(level.code) == code), None)
        for axis, value in zip(Axis, (likelihood, severity), strict=True)
        for code in [fold(scale.classes.get(axis, {}).get(value, ""))]
    )
    return matrix.cells.get((first, second))


def only_repeats(results: set[tuple[str, str, str]], matrix: RiskMatrix, scale: Scale) -> bool:
    """Whether a column of results says nothing but what the matrix gives."""
    for likelihood, severity, text in results:
        said = {*in_any_language("Unrated"), *in_any_language("Off matrix"), OTHER_CATEGORY}
        if risk := risk_of(matrix, scale, likelihood, severity):
            said = {
                risk.label,
                risk.rank.name if risk.rank else "",
                "" if risk.index is None else exact_number(risk.index),
            }
            if risk.rank:
                said = {word.replace(risk.rank.name, name) for word in said for name in counterparts(risk.rank.name)}
        if fold(text) not in map(fold, said):
            return False
    return True


def _is_same_matrix(reading: Reading, matrix: RiskMatrix, scale: Scale) -> bool:
    if reading.set_up:
        theirs = risk_matrix(reading.set_up)
        first, second = (
            [(level.code, level.label) for axis in Axis for level in m.axis(axis)] for m in (matrix, theirs)
        )
        return len(first) == len(second) and all(
            code == their_code and their_label in counterparts(label)
            for (code, label), (their_code, their_label) in zip(first, second, strict=True)
        )
    return all(only_repeats(results, matrix, scale) for results in reading.results.values())


def _runs_backwards(reading: Reading, matrix: RiskMatrix, scale: Scale) -> bool:
    """Whether the file's own labels or results show that its 1 is not the matrix's 1."""
    for axis, code, label in reading.axis_labels:
        levels = matrix.axis(axis)
        at = [fold(level.code) for level in levels].index(fold(code)) if code in reading.written[axis] else len(levels)
        if at < (len(levels) - 1) // 2 and is_a("worst", label):
            return True
    for results in reading.results.values():
        points = []
        for likelihood, severity, text in sorted(results)[:300]:
            code = narrow(code_and_label(text)[0])
            size = int(code) if code.isdecimal() else _BANDS.get(fold(code))
            if size is not None and (risk := risk_of(matrix, scale, likelihood, severity)):
                points.append((risk.likelihood.position, risk.severity.position, size))
        for axis_at in (0, 1):
            pairs = [(a, b) for a, b in combinations(points, 2) if a[1 - axis_at] == b[1 - axis_at]]
            trends = [(a[axis_at] - b[axis_at]) * (a[2] - b[2]) for a, b in pairs]
            if sum(trend < 0 for trend in trends) > sum(trend > 0 for trend in trends):
                return True
    return False
