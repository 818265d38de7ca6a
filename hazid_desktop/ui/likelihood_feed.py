"""Supplies the open study with the solved totals that its register needs, so that no key waits for a solve."""

from PySide6.QtCore import QObject, Signal

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.likelihoods import Totals, solved_totals, trees_to_solve
from hazid_desktop.study.study import Study, derived
from hazid_desktop.ui.solving import Answer, SolverThread


@derived
def _version(study: Study) -> object:
    """Another object whenever one of those trees has changed."""
    for key in trees_to_solve(study):
        tree_result(study, key)
    return object()


class LikelihoodFeed(QObject):
    supplied = Signal()

    def __init__(self, study: Study, thread: SolverThread, parent: QObject) -> None:
        super().__init__(parent)
        self._study = study
        self.answer: Answer[dict[int, Totals]] = Answer(study, thread, self)
        self._totals: dict[int, Totals] = {}
        self.answer.changed.connect(self._take)
        study.supply(Totals, {})
        self.ask()

    def ask(self) -> None:
        """After each change, and before any view reads the study."""
        if trees := trees_to_solve(self._study):
            self.answer.ask(
                trees,
                lambda solver, study: {key: solved_totals(solver, study, key) for key in trees},
                _version(self._study),
            )
        else:
            self.answer.forget()
        self._supply()

    def _take(self) -> None:
        if self._supply():
            self.supplied.emit()

    def _supply(self) -> bool:
        answer = self.answer
        self._totals = answer.value or self._totals
        if answer.error:
            return self._study.supply(
                Totals, dict.fromkeys(trees_to_solve(self._study), Totals({}, fault=answer.error))
            )
        latest = {key: totals._replace(is_stale=not answer.is_fresh) for key, totals in self._totals.items()}
        return self._study.supply(Totals, latest)
