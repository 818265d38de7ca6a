"""Writes a study in the format that a file's extension names."""

from collections.abc import Callable, Sequence
from pathlib import Path

from hazid_desktop.engines.logic import DEFAULT_MEMORY_MB
from hazid_desktop.exchange.open_psa.writer import write_open_psa
from hazid_desktop.exchange.register_csv import DELIMITERS, write_csv
from hazid_desktop.exchange.workbook.book import write_workbook
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import replacing
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study

SUFFIXES = (".xlsx", ".csv", ".xml")
REPORT_SUFFIXES = (".docx", ".pdf")
"""A report's figures need Qt, so `ui/report` writes these."""


def check_format(path: Path, known: Sequence[str]) -> None:
    if path.suffix.lower() not in known:
        message = tr("{path} names no format. End the name in one of: {known}.", path=path, known=", ".join(known))
        raise InputError(message)


def export(
    study: Study,
    path: Path,
    *,
    delimiter: str = ",",
    progress: Callable[[float], None] | None = None,
    memory_mb: int = DEFAULT_MEMORY_MB,
) -> list[str]:
    """Returns warnings. `progress` is called with 0 to 1; if it raises, `path` is left as it was."""
    suffix = path.suffix.lower()
    check_format(path, SUFFIXES)
    if delimiter not in DELIMITERS:
        raise InputError(tr("“{text}” cannot separate columns. Use a comma or a semicolon.", text=delimiter))
    report = progress or (lambda _share: None)
    with replacing(path) as scratch, without_collection():
        report(0.0)
        if suffix == ".csv":
            warnings = write_csv(study, scratch, delimiter, report)
        elif suffix == ".xml":
            warnings = write_open_psa(study, scratch, report)
        else:
            warnings = write_workbook(study, scratch, report, memory_mb)
        report(1.0)
    return warnings
