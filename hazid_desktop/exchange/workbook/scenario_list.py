"""The scenarios one by one, worst first."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from hazid_desktop.engines.scenarios.browse import Row, browse
from hazid_desktop.engines.scenarios.factors import amount_of, basis_of, factors
from hazid_desktop.engines.scenarios.model import Cell, Phase, combination
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.scenario_results import cells_by_rank
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.sheet import Book, Sheet, Wide
from hazid_desktop.exchange.workbook.styles import CAUTION, CENTRED_HEADER, HEADER, NOTE, TEXT, quantity_cell
from hazid_desktop.exchange.workbook.table import add_table
from hazid_desktop.exchange.workbook.text_size import text_height
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.scenarios.records import Unit, UnitGuideword
from hazid_desktop.study.study import Study

MOST_ROWS = 1_048_576 - 2
"""Excel's rows, less the note and the header."""
ROWS_OF_A_PART = 100_000
"""Listed where not all fit. A sheet that is full to its last row takes minutes to open."""

_WIDTHS = range(90, 261, 10)
_EVERY = 2_000


class _LongSheet(Sheet):
    """Takes rows as XML, for a list of millions of cells. They have no addresses, and share their texts."""

    def xml(self, cells: Iterable[styles.Cell]) -> str:
        parts = []
        for value, style in cells:
            if isinstance(value, str):
                index = self._book.workbook.str_table._get_shared_string_index(value)
                parts.append(f'{self.opening(style)} t="s"><v>{index}</v></c>')
            else:
                parts.append(f"{self.opening(style)}><v>{value}</v></c>")
        return "".join(parts)

    def opening(self, style: styles.Style) -> str:
        return "<c" + self._book.encoded_styles(style, False)[0].removeprefix('"')

    def add_xml(self, rows: Iterable[str], height: float) -> None:
        """Ends the sheet, with filters on the row above these."""
        header, encoded, tall = self.row_count, self._worksheet.encoded_rows, f'ht="{height:.1f}" customHeight="1"'
        encoded.extend(f'<row r="{number}" {tall}>{row}</row>' for number, row in enumerate(rows, header + 1))
        self.row_count = len(encoded)
        self._worksheet.autofilter(header - 1, 0, self.row_count - 1, len(self._widths) - 1)
        self.finish()


def add_routine_list(total: int, book: Book, study: Study, progress: Progress) -> None:
    combined, matrix, name = combination(study), risk_matrix(study), tr("Scenarios")
    listed = total if total <= MOST_ROWS else ROWS_OF_A_PART
    units = [study.get(Unit, unit.id) for unit in combined.units]
    words = [study.children(unit, UnitGuideword) for unit in units]
    widths = [_width([unit.name, *(word.name for word in own)]) for unit, own in zip(units, words, strict=True)]
    rank_width = _width([risk.label for risk in matrix.cells.values()])
    sheet = _LongSheet(book, name, [*[100, 100, 50, 50, rank_width] * 2, *widths])
    notes = [tr("The worst rank comes first, and within a rank the greatest frequency × severity, before measures.")]
    if listed < total:
        message = tr(
            "The {total:,} routine scenarios would pass the last row of a sheet, so “{sheet}” lists only the worst "
            "{listed:,}. The counts cover them all.",
            total=total,
            sheet=name,
            listed=listed,
        )
        book.warnings.append(message)
        notes.insert(0, message)
    if combined.rests_on_stand_ins:
        notes.append(tr("These results rest on stand-in numbers."))
    sheet.add_section([[Wide(" ".join(notes), CAUTION if len(notes) > 1 else NOTE, 10)]])
    after = (
        tr("Frequency after measures"),
        tr("Severity after measures"),
        tr("L after"),
        tr("S after"),
        tr("Rank after"),
    )
    titles = [(title, CENTRED_HEADER) for title in (*_titles(study), *after)]
    sheet.add_section([[*titles, *((unit.name, HEADER) for unit in units)]], 42)
    sheet.end_header()
    named = {word.id: sheet.xml([(word.name, TEXT)]) for own in words for word in own}
    rated = {cell: sheet.xml(_rating(matrix.cells[cell])) for cell in combined.cells}
    number = sheet.opening(quantity_cell(2.0, book.info.digits)[1]) + "><v>"

    def figures(frequency: float, severity: float, cell: Cell) -> str:
        return f"{number}{frequency:.15g}</v></c>{number}{severity:.15g}</v></c>{rated[cell]}"

    def rows() -> Iterator[str]:
        for at, row in enumerate(islice(_worst_first(study, Phase.BEFORE), listed)):
            if at % _EVERY == 0:
                progress(at / listed)
            guidewords = "".join(map(named.__getitem__, row.before.guideword_ids))
            yield figures(*row.before[1:]) + figures(*row.after[1:]) + guidewords

    heights = (
        text_height(w.name, width - TEXT.indent_pixels) for own, width in zip(words, widths, strict=True) for w in own
    )
    sheet.add_xml(rows(), max(heights))


def add_non_routine_list(book: Book, study: Study) -> None:
    matrix, found, basis, digits = risk_matrix(study), factors(study), basis_of(study), book.info.digits
    is_base_stand_in = any(amount_of(study, text).rests_on_stand_in for text in (basis.frequency, basis.severity))

    def cells(row: Row) -> list[styles.Cell]:
        word = study.get(UnitGuideword, row.before.guideword_ids[0])
        is_stand_in = is_base_stand_in or found[word.id].rests_on_stand_in
        return [
            (study.get(Unit, word.unit_id).name, TEXT),
            (word.name, TEXT),
            quantity_cell(row.before.frequency, digits),
            quantity_cell(row.before.severity, digits),
            *_rating(matrix.cells[row.before.cell]),
            note(tr("Rests on stand-ins.") if is_stand_in else ""),
        ]

    titles = tr_as("of guidewords", "Unit"), tr("Guideword"), *_titles(study), tr("Caution")
    columns = list(zip(titles, (160, 320, 170, 150, 50, 50, 110, 160), strict=True))
    add_table(book, tr("Non-routine scenarios"), columns, map(cells, _worst_first(study, Phase.NON_ROUTINE)))


def _worst_first(study: Study, phase: Phase) -> Iterator[Row]:
    for cells in filter(None, cells_by_rank(risk_matrix(study)).values()):
        yield from browse(combination(study), phase, cells)


def _titles(study: Study) -> list[str]:
    info = risk_matrix(study).info
    named = (tr("Frequency"), info.likelihood_unit), (tr("Severity"), info.severity_unit)
    return [*(f"{title} ({unit})" if unit else title for title, unit in named), tr("L"), tr("S"), tr("Rank")]


def _rating(risk: Risk) -> list[styles.Cell]:
    codes = map(styles.code_cell, (risk.likelihood.code, risk.severity.code))
    return [*codes, (risk.label, styles.risk_style(risk))]


def _width(texts: Sequence[str]) -> int:
    """The narrowest column that has each text on one line, up to a limit."""
    line = text_height("", 100)
    fitting = (width for width in _WIDTHS if all(text_height(t, width - TEXT.indent_pixels) <= line for t in texts))
    return next(fitting, _WIDTHS[-1])
