"""The problems list, and its count in the status bar."""

import time
from collections.abc import Sequence

from PySide6.QtCore import QTimer, Signal

from hazid_desktop.engines.checks import problems
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace

_PAUSE_MS = 250
_PAUSE_PER_CHECK = 15
"""In a large study the pause grows to this many times what a check takes."""
_LONGEST_PAUSE_MS = 3000


class ProblemList(RecordTable[Problem]):
    counted = Signal(str)

    def __init__(self, workspace: Workspace) -> None:
        self.problems: Sequence[Problem] = ()
        spec: TableSpec[Problem] = TableSpec(
            tr("problem"),
            lambda: self.problems,
            lambda: [
                TableColumn(tr("Kind"), 64, _kind, fault=lambda problem: problem.message if problem.is_error else ""),
                TableColumn(tr("Where"), 380, lambda problem: problem.place),
                TableColumn(tr("What to do"), 520, lambda problem: problem.message),
            ],
            key=lambda problem: problem,
            open=lambda problem: workspace.reveal_requested.emit(workspace.study.locate(problem.record_id)),
            empty=tr("No errors and no gaps were found."),
        )
        super().__init__(workspace, spec)
        # Checking waits for a pause in the typing, so that it never holds up a key.
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._check_in_a_pause)
        workspace.changed.connect(self._forget)
        workspace.solved.connect(self._wait)
        workspace.recomputed.connect(self._timer.start)
        self._forget()

    def check(self) -> None:
        start = time.perf_counter()
        self.problems = list(dict.fromkeys([*self._solved, *problems(self.workspace.study)]))
        errors = sum(problem.is_error for problem in self.problems)
        gaps = len(self.problems) - errors
        counts = [
            plural(errors, "⚠ {n} error", "⚠ {n} errors") * bool(errors),
            plural(gaps, "{n} gap", "{n} gaps") * bool(gaps),
        ]
        self.counted.emit(", ".join(filter(None, counts)) or tr("No problems"))
        self.refresh()
        pause = round((time.perf_counter() - start) * 1000 * _PAUSE_PER_CHECK)
        self._timer.setInterval(min(max(pause, _PAUSE_MS), _LONGEST_PAUSE_MS) if self.isHidden() else _PAUSE_MS)

    def _check_in_a_pause(self) -> None:
        if self.workspace.typing and self._timer.interval() > _PAUSE_MS:
            self._timer.start()
        else:
            self.check()

    def _forget(self) -> None:
        self._wait(())

    def _wait(self, solved: Sequence[Problem]) -> None:
        self._solved = solved
        self._timer.start()


def _kind(problem: Problem) -> str:
    return tr("Error") if problem.is_error else tr("Gap")
