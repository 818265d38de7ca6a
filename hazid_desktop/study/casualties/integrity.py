"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    yield from ()
