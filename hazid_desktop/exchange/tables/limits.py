"""How large a table may be, and the refusals that every format shares."""

from pathlib import Path

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

MAX_FILE_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
MAX_CELLS = 10_000_000
"""In all sheets, each counted from A1 to its last row and column with a value."""
MAX_ROWS = 1_048_576


def column_letters(column: int) -> str:
    """As a spreadsheet names the column, which is counted from 0."""
    rest, letter = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)


def check_extent(path: Path, sheet: str, height: int, width: int, used: int = 0) -> None:
    """`used` is the number of cells in the sheets before."""
    if used + height * width > MAX_CELLS or height > MAX_ROWS:
        raise InputError(
            tr(
                "{path} is too large: “{sheet}” has values as far as row {row} and column {column}, and the limit is "
                "{cells} cells in a file and {rows} rows in a sheet. Delete stray values, or split the file.",
                path=path,
                sheet=sheet,
                row=f"{height:,}",
                column=column_letters(max(width, 1) - 1),
                cells=f"{MAX_CELLS:,}",
                rows=f"{MAX_ROWS:,}",
            )
        )


def check_file_size(path: Path, size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError(
            tr("{path} is larger than the limit of {limit} MB. Split it.", path=path, limit=MAX_FILE_BYTES // 10**6)
        )


def check_unpacked_size(path: Path, size: int) -> None:
    if size > MAX_UNPACKED_BYTES:
        raise InputError(
            tr(
                "{path} unpacks to more than the limit of {limit} MB. Split it.",
                path=path,
                limit=f"{MAX_UNPACKED_BYTES // 10**6:,}",
            )
        )


def damaged(path: Path) -> InputError:
    return InputError(tr("{path} is cut short or damaged. Get a whole copy, or save it again.", path=path))


def locked(path: Path) -> InputError:
    return InputError(tr("{path} has a password. Open it in your spreadsheet and save a copy without one.", path=path))


def other_kind(path: Path) -> InputError:
    return InputError(
        tr("{path} is not a table that can be read. Save it from your spreadsheet as .xlsx, .ods or .csv.", path=path)
    )
