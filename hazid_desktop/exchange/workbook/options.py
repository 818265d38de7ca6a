"""There are no tables where the study has nothing of the kind."""

from collections.abc import Iterator

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    yield from ()
