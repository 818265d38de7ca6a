"""The bundled examples: TOML files, built with the edits that a user would make in the window."""

from functools import cache

from hazid_desktop.exchange.bundled import read_resource
from hazid_desktop.exchange.examples.given import Table
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.resources import resource
from hazid_desktop.study.study import Study
from hazid_desktop.study.translations import Language, speaking


def example_names() -> list[str]:
    return sorted(path.stem for path in resource("examples").glob("*.toml"))


def example_summary(name: str) -> tuple[str, str]:
    """The title, and one sentence on what the example shows."""
    title, summary = _heading(name)
    return tr_as("example", title), tr_as("example", summary)


def build_example(name: str) -> Study:
    """Its content is English in either language of the window."""
    from hazid_desktop.exchange.examples.building import build  # Keeps every area's edits out of start-up.

    data = _read(name)
    with speaking(Language.ENGLISH):
        return build(data)


@cache
def _heading(name: str) -> tuple[str, str]:
    data = _read(name)
    return data["study"]["title"], data["summary"]


def _read(name: str) -> Table:
    if name not in (names := example_names()):
        raise InputError(tr("There is no example “{name}”. Choose one of: {names}.", name=name, names=", ".join(names)))
    return read_resource("examples", name)
