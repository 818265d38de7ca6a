"""The leak-frequency model: results after each step, their convergence, the set-up and the points."""

from collections.abc import Iterator, Sequence

from hazid_desktop.engines.leaks.chain import Fitted, components, figure_titles, history, step_points
from hazid_desktop.engines.leaks.following import yield_of
from hazid_desktop.engines.leaks.model import quantity_names
from hazid_desktop.engines.yielding import parameter_name
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.edits import model_of, point_fault, setting_names
from hazid_desktop.study.leaks.records import FLAS, LeakPoint, LeakStep, size_names
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if not study.count(LeakStep):
        return
    names, chains = components(study), []
    for at, name in enumerate(names):
        progress(at / len(names))
        chains.append(history(study, name))
    yield _results(study, tr("Leak frequencies"), [chain[-1] for chain in chains], is_last=True)
    if earlier := [result for chain in chains for result in chain[:-1]]:
        yield _results(study, tr("Leak frequencies, earlier steps"), earlier, is_last=False)
    yield _convergence([result for chain in chains for result in chain])
    yield _set_up(study)
    yield _points(study)


def _results(study: Study, name: str, results: Sequence[Fitted], is_last: bool) -> FlatTable:
    digits, titles, rows = study.only(StudyInfo).digits, figure_titles(), []
    for result in results:
        for size, size_name in enumerate(size_names()):
            figures, link = result.figures(size), yield_of(study, result.component, size)
            row: list[Cell] = [
                (result.component, TEXT),
                (result.step.name, TEXT),
                (size_name, TEXT),
                (FLAS[size], NUMBER),
            ]
            row += [quantity_cell(getattr(figures, key), digits) for key in titles]
            row += [(parameter_name(study, link) if link else "", TEXT)] * is_last
            rows.append([*row, note(result.fault(size), *result.remarks)])
    columns = [(tr("Component"), 120), (tr("After step"), 170), (tr("Size"), 90), (tr("FLA"), 70)]
    columns += [*((title, 100) for title in titles.values()), *[(tr("Parameter"), 150)] * is_last]
    return FlatTable(name, [*columns, (tr("Caution"), 360)], rows, is_data=not is_last)


def _convergence(results: Sequence[Fitted]) -> FlatTable:
    rows: list[list[Cell]] = [
        [
            *((text, TEXT) for text in (result.component, result.step.name, name)),
            *((round(value, 4), NUMBER) for value in (one.mean, one.sd, one.r_hat)),
            (int(one.effective_draws), NUMBER),
            note("" if one.converged else tr("Not converged.")),
        ]
        for result in results
        if result.fit
        for name, one in zip(quantity_names(), result.fit.quantities, strict=True)
    ]
    numbers = (tr("Mean"), tr("Standard deviation"), tr("R-hat"), tr("Effective draws"))
    columns = [(tr("Component"), 120), (tr("After step"), 170), (tr("Quantity"), 160), *((n, 100) for n in numbers)]
    return FlatTable(tr("Leak fit convergence"), [*columns, (tr("Caution"), 140)], rows, is_data=True)


def _set_up(study: Study) -> FlatTable:
    model, rows = model_of(study), list[list[Cell]]()
    for number, step in enumerate(study.all(LeakStep), 1):
        source = step.source or (tr("The study's accident records") if step.takes_accidents else "")
        title = tr("Step {number}: {name}", number=number, name=step.name)
        rows.append([(title, TEXT), (source, TEXT), note(tr("Stand-in") if step.stand_in else "")])
    rows.append([(tr("Each update starts from"), TEXT), (model.chaining.label, TEXT), note()])
    rows += [[(name, TEXT), (getattr(model, field), NUMBER), note()] for field, name in setting_names().items()]
    return FlatTable(tr("Leak model"), [(tr("Item"), 240), (tr("Value or source"), 440), (tr("Caution"), 100)], rows)


def _points(study: Study) -> FlatTable:
    digits = study.only(StudyInfo).digits
    rows = [
        [
            (step.name, TEXT),
            (point.component, TEXT),
            (point.fla, NUMBER),
            quantity_cell(point.frequency, digits),
            note(
                point_fault(point.component, point.fla, point.frequency),
                tr("Stand-in.") if step.stand_in or getattr(point, "stand_in", False) else "",
                point.caution if isinstance(point, LeakPoint) else "",
            ),
        ]
        for step in study.all(LeakStep)
        for point in step_points(study, step)
    ]
    columns = [(tr("Step"), 170), (tr("Component"), 120), (tr("FLA"), 80), (tr("Frequency per year"), 110)]
    return FlatTable(tr("Leak points"), [*columns, (tr("Caution"), 360)], rows, is_data=True)
