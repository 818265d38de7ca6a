"""The study's functions, and their fits. There are no tables where the study has nothing of the kind."""

import math
from collections.abc import Iterator

from hazid_desktop.engines.functions.comparing import fault_of, stand_ins_of
from hazid_desktop.engines.functions.fitting import best_fit, chosen_fit, fits, points_of, why_not
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.functions.records import Form, Piece, UserFunction
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if functions := study.all(UserFunction):
        columns = [(tr("Function"), 190), (tr("Holds for"), 170), (tr("Formula"), 320), (tr("Unit"), 90)]
        columns += [(tr("Description"), 260), (tr("Source"), 220), (tr("Caution"), 200)]
        yield FlatTable(tr("Functions"), columns, [row for each in functions for row in _definition(study, each)])
    if fitted := [each for each in functions if each.form is Form.FIT and points_of(study, each)]:
        columns = [(tr("Function"), 190), (tr("Curve"), 140), (tr("Formula"), 320)]
        columns += [(tr("Residual sum of squares"), 120), (tr("Caution"), 220)]
        yield FlatTable(tr("Fitted curves"), columns, [row for each in fitted for row in _fits(study, each)])
        digits = study.only(StudyInfo).digits
        rows = [
            [(each.label, TEXT), quantity_cell(x, digits), quantity_cell(y, digits), note(_mark(study, each))]
            for each in fitted
            for x, y in points_of(study, each)
        ]
        columns = [(tr("Function"), 190), (tr("Argument"), 100), (tr("Value"), 100), (tr("Caution"), 220)]
        yield FlatTable(tr("Data for fits"), columns, rows)
    progress(1)


def _mark(study: Study, function: UserFunction) -> str:
    return tr("Stand-in.") if function.stand_in else resting_on(stand_ins_of(study, function))


def _definition(study: Study, function: UserFunction) -> Iterator[list[Cell]]:
    for holds, formula in _formulas(study, function) or [("", "")]:
        texts = function.label, holds, formula, function.unit, function.description, function.source
        yield [*((text, TEXT) for text in texts), note(fault_of(study, function), _mark(study, function))]


def _formulas(study: Study, function: UserFunction) -> list[tuple[str, str]]:
    x, lowest, highest, formula = function.argument_names[0], function.lowest, function.highest, function.formula
    if function.form is Form.FIT:
        if (fit := chosen_fit(study, function)[0]) is None:
            return []
        points, formula = points_of(study, function), fit.formula(x)
        lowest, highest = lowest or exact_number(min(points)[0]), highest or exact_number(max(points)[0])
    start, end = f"{lowest} ≤ " if lowest else "", f" ≤ {highest}" if highest else ""
    if function.form is not Form.PIECES:
        return [(f"{start}{x}{end}" if start or end else "", formula)]
    found = []
    for piece in study.children(function, Piece):
        own = f" {'≤' if piece.is_inclusive else '<'} {piece.bound}" if piece.bound else end
        found.append((f"{start}{x}{own}", piece.formula))
        start = f"{piece.bound} {'<' if piece.is_inclusive else '≤'} "
    return found


def _fits(study: Study, function: UserFunction) -> Iterator[list[Cell]]:
    points = points_of(study, function)
    for fit in fits(points).values():
        is_found, label = math.isfinite(fit.residual), fit.curve.label
        yield [
            (function.label, TEXT),
            (tr("{curve} (best)", curve=label) if is_found and fit == best_fit(points) else label, TEXT),
            (fit.formula(function.argument_names[0]) if is_found else "", TEXT),
            quantity_cell(fit.residual, study.only(StudyInfo).digits),
            note("" if is_found else why_not(points, fit.curve), _mark(study, function)),
        ]
