"""Parts counts: their frequencies by size, their lines, and where the numbers come from."""

from collections.abc import Iterator

from hazid_desktop.engines.parts import sums
from hazid_desktop.engines.parts.results import frequency_name
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts.edits import rates_of, source_label
from hazid_desktop.study.parts.records import PartsCount, PartsLine, PartSource
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if not study.count(PartsCount):
        return
    digits = study.only(StudyInfo).digits

    def numbers(frequency: sums.Frequency, spread: sums.Spread | None) -> list[Cell]:
        percentiles = [quantity_cell(value, digits) for value in spread] if spread else [(None, NUMBER)] * 3
        return [quantity_cell(frequency.mean, digits), *percentiles]

    def caution(frequency: sums.Frequency, *more: str) -> Cell:
        return note(frequency.fault, *more, resting_on(frequency.stand_ins))

    totals: list[list[Cell]] = []
    lines: list[list[Cell]] = []
    rates: list[list[Cell]] = []
    for at, count in enumerate(study.all(PartsCount)):
        progress(at / study.count(PartsCount))
        for size in sums.SIZES:
            total = sums.count_frequency(study, count.id, size)
            figures = numbers(total, sums.count_spread(study, count.id, size))
            name = frequency_name(study, count, size)
            totals.append([(count.name, TEXT), (sums.size_name(size), TEXT), *figures, (name, TEXT), caution(total)])
        for line in study.children(count, PartsLine):
            source, total = study.find(PartSource, line.source_id), sums.line_frequency(study, line, None)
            words = count.name, line.component, line.quantity, source_label(source) if source else "", line.note
            doubt = caution(total, source.caution if source else "")
            lines.append([*((word, TEXT) for word in words), quantity_cell(total.mean, digits), doubt])
    for source in study.all(PartSource):
        for rate in rates_of(study, source) if study.has(PartsLine, "source_id", source.id) else ():
            one, p = sums.rate_of(study, rate), study.find(Parameter, rate.variable_id) or Parameter()
            names: list[Cell] = [(source_label(source), TEXT), (sums.size_name(rate.size), TEXT)]
            origin: list[Cell] = [(text, TEXT) for text in (p.unit, p.value, p.source)]
            rates.append([*names, *numbers(one, sums.rate_spread(study, rate)), *origin, caution(one)])
    section, sized, last = (tr("Section"), 170), (tr("Leak size"), 100), (tr("Caution"), 280)
    spread = [(tr("5%"), 85), (tr("Median"), 85), (tr("95%"), 85)]
    mean = tr("Mean per year"), 100
    yield FlatTable(
        tr("Parts count frequencies"), [section, sized, mean, *spread, (tr("Parameter"), 170), last], totals
    )
    typed = [(tr("Component"), 120), (tr("Quantity"), 90), (tr("Frequencies from"), 250), (tr("Note"), 180)]
    yield FlatTable(tr("Parts count lines"), [section, *typed, mean, last], lines)
    credit = [(tr("Unit"), 130), (tr("Expression"), 240), (tr("Source"), 300)]
    yield FlatTable(tr("Frequencies per part"), [typed[2], sized, (tr("Mean"), 85), *spread, *credit, last], rates)
