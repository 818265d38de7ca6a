"""The open study as the editors see it, and the signals by which they reach each other."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QObject, Signal

from hazid_desktop.store.containing import contained
from hazid_desktop.store.document import Document, Listener
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.numbers import format_number
from hazid_desktop.ui.likelihood_feed import LikelihoodFeed
from hazid_desktop.ui.solving import SolverThread

T = TypeVar("T")


class Workspace(QObject):
    changed = Signal(object)
    """With the `Step`, which has no name in a preview."""
    said = Signal(str)
    refused = Signal(str)
    solved = Signal(object)
    """With the problems that solving a linked event tree has found."""
    recomputed = Signal()
    """A computed likelihood has arrived, with no change to the study."""
    reveal_requested = Signal(object)
    """With the record to go to."""
    page_requested = Signal(str, object)
    """With the key of a section, and the record to show there or None."""
    filter_requested = Signal(object)
    """With the `HeatCell` whose hazards the worksheet should show."""

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.study = document.study
        self.typing: Callable[[], bool] | None = None
        """Set by the field that holds unconfirmed text. It confirms that, and says whether it could."""
        self.solver = SolverThread()
        self.likelihoods = LikelihoodFeed(self.study, self.solver, self)
        self.likelihoods.supplied.connect(self.recomputed)
        self._listeners: list[Listener] = [lambda _step: self.likelihoods.ask(), self.changed.emit]
        document.listeners += self._listeners
        self.destroyed.connect(self.solver.stop)

    def close(self) -> None:
        """Stops following the document, which may stay open."""
        self.solver.stop()
        self.document.listeners[:] = [each for each in self.document.listeners if each not in self._listeners]

    def finish_typing(self) -> bool:
        """Call before anything that would move or remove the field. False: its text is refused, so stay."""
        with contained():
            return self.typing is None or self.typing()
        self.typing = None  # Or a field that fails would bar every command, Save As and Quit among them.
        return True

    def edit(self, name: str, change: Callable[[Edit], T]) -> T:
        with self.document.edit(name) as edit:
            return change(edit)

    def attempt(self, action: Callable[[], object]) -> None:
        """Runs what the user asked for, and tells them if it is refused."""
        if not self.finish_typing():
            return
        try:
            action()
        except InputError as error:
            self.refused.emit(str(error))

    def number(self, value: object) -> str:
        """A result, to the study's number of digits."""
        assert isinstance(value, float | int)
        return format_number(value, self.study.only(StudyInfo).digits)
