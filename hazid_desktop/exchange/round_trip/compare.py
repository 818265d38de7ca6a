"""Compares a workbook that has come back with the study, against the baseline that travelled in it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from hazid_desktop.exchange.progress import Progress, between, tracked
from hazid_desktop.exchange.round_trip.changes import changes
from hazid_desktop.exchange.round_trip.differences import Difference, Kind
from hazid_desktop.exchange.round_trip.missing import missing_rows
from hazid_desktop.exchange.round_trip.names import HazardNames
from hazid_desktop.exchange.round_trip.returned import Returned, find_key_column, read_sheet
from hazid_desktop.exchange.round_trip.rows import Findings, RowReader
from hazid_desktop.exchange.tables.book import Book, Conventions, Sheet
from hazid_desktop.exchange.workbook.keys import KEY_TITLE, read_key
from hazid_desktop.exchange.workbook.manifest import MANIFEST_SHEET, Layout, Manifest, decode_manifest
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.study import Study

_UNSTATED = Conventions()
_NAMED_PLACES = 10


@dataclass
class Comparison:
    differences: list[Difference] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def is_export_of(study: Study, book: Book) -> bool:
    manifest = _manifest(book)
    return manifest is not None and manifest.describes(study)


def compare(
    study: Study, book: Book, conventions: Conventions = _UNSTATED, progress: Progress | None = None
) -> Comparison:
    """Changes nothing. Raises `InputError` for a workbook that is not this study's, and `AmbiguityError`."""
    manifest = _manifest(book)
    if manifest is None:
        message = tr(
            "{path} was not exported by this version of HAZID Desktop, or has lost its hidden sheet “{sheet}”. "
            "Import it as a register.",
            path=book.path,
            sheet=MANIFEST_SHEET,
        )
        raise InputError(message)
    if not manifest.describes(study):
        message = tr(
            "{path} was exported from another study, “{title}”. Use that one.", path=book.path, title=manifest.title
        )
        raise InputError(message)
    with without_collection():
        return _compare(study, book, manifest, conventions, progress or (lambda _share: None))


def _compare(study: Study, book: Book, manifest: Manifest, conventions: Conventions, progress: Progress) -> Comparison:
    result, findings = Comparison(notes=list(book.notes)), Findings()
    sheets = list(_sheets(book, manifest, conventions, between(progress, 0, 0.7), result))
    names = HazardNames(study, sheets)
    missing: dict[int | None, Difference] = {}
    for at, sheet in enumerate(sheets):
        reader = RowReader(study, sheet, names, findings)
        for row in tracked(
            sheet.rows, between(progress, 0.7 + 0.3 * at / len(sheets), 0.7 + 0.3 * (at + 1) / len(sheets))
        ):
            reader.read(row)
        missing = {one.record_id: one for one in missing_rows(study, manifest, sheet, reader.found)} | missing
        result.notes += sheet.notes
    hazards = [
        Difference(Kind.ADDITION, new.place, tr("New hazard"), "", str(new), operation=new.add)
        for new in findings.hazards
    ]
    distinct: dict[object, Difference] = {}
    for one in findings.differences:
        distinct.setdefault((one.subject, one.theirs, one.record_id or one.place), one)
    result.differences += [*changes(study, findings.claims), *distinct.values(), *hazards, *missing.values()]
    result.differences.sort(key=lambda one: list(Kind).index(one.kind))
    if ignored := findings.ignored:
        note = plural(
            len(ignored),
            "{n} edited cell is not read back, since it is computed or says where its row belongs: {places}.",
            "{n} edited cells are not read back, since they are computed or say where their rows belong: {places}.",
            places="; ".join(ignored[:_NAMED_PLACES]) + "…" * (len(ignored) > _NAMED_PLACES),
        )
        result.notes.append(note)
    progress(1)
    return result


def _sheets(
    book: Book, manifest: Manifest, conventions: Conventions, progress: Progress, result: Comparison
) -> Iterator[Returned]:
    """Each sheet that has keys, also one that was renamed or copied."""
    absent = {layout.name for layout in manifest.layouts}
    for at, sheet in enumerate(book.sheets):
        unnamed = absent - {other.name for other in book.sheets}
        corner = find_key_column(sheet)
        layout = _layout(sheet, corner[1], manifest, unnamed) if corner else None
        if corner and layout:
            absent.discard(layout.name)
            own = between(progress, at / len(book.sheets), (at + 1) / len(book.sheets))
            yield read_sheet(sheet, corner, layout, conventions, own)
        elif corner or any(layout.name == sheet.name for layout in manifest.layouts):
            absent.discard(sheet.name)
            note = tr("Its hidden column “{title}” is gone or altered, so its edits cannot be read.", title=KEY_TITLE)
            result.differences.append(Difference(Kind.UNREADABLE, sheet.name, tr("Sheet"), note=note))
    result.notes += [tr("The sheet “{sheet}” is gone, which changes nothing.", sheet=name) for name in sorted(absent)]


def _layout(sheet: Sheet, key_column: int, manifest: Manifest, unnamed: set[str]) -> Layout | None:
    """Owners' sheets are all alike, so a renamed one stands for any whose name is no longer in the workbook."""

    def fits(layout: Layout) -> bool:
        return any(read_key(str(row[key_column]), len(layout.roles)) for row in sheet.rows)

    named = [layout for layout in manifest.layouts if layout.name == sheet.name]
    fitting = named or [layout for layout in manifest.layouts if fits(layout)]
    is_clear = fitting and all((other.form, other.roles) == (fitting[0].form, fitting[0].roles) for other in fitting)
    return min(fitting, key=lambda layout: layout.name not in unnamed) if is_clear else None


def _manifest(book: Book) -> Manifest | None:
    sheet = next((sheet for sheet in book.sheets if sheet.name == MANIFEST_SHEET), None)
    return decode_manifest(cell for row in sheet.rows for cell in row) if sheet else None
