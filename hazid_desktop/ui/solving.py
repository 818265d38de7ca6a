"""Solves fault trees on another thread, so that no key ever waits for one."""

from collections.abc import Callable, Hashable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control, TooLargeError
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fault_trees.graph import fault_graph
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study, derived
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.widgets.background import CancelledError, Progress, failure_text

T = TypeVar("T")

_POLL_MS = 15


@derived
def _numbers(study: Study) -> object:
    """Another object whenever anything has changed that a fault tree's result rests on."""
    for kind in (Parameter, Event, CommonCauseGroup):
        study.count(kind)
    fault_graph(study)
    return object()


@derived
def _structure(study: Study) -> Hashable:
    return fault_graph(study), hash(
        frozenset((e.id, e.kind, e.least, e.is_true, e.group_id) for e in study.each(Event))
    )


@dataclass
class _Job(Progress):
    question: Hashable
    subject: Hashable


class SolverThread:
    """One for an open study. Its solver, which keeps the diagrams, is touched by no other thread."""

    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(1, "solver")
        self._solver = Solver()
        self._is_stopped = False

    def submit(self, work: Callable[[Solver], T], report: Callable[[float], None]) -> Future[T]:
        def unless_stopped(share: float) -> None:
            if self._is_stopped:
                raise CancelledError
            report(share)

        def run(memory_mb: int) -> T:
            unless_stopped(0.0)
            self._solver.control = Control(memory_mb, unless_stopped)
            try:
                return work(self._solver)
            except (CancelledError, InputError):
                raise
            except Exception:
                self._solver = Solver()  # Its diagrams may be half built.
                raise

        return self._pool.submit(run, Preferences().memory_mb)

    def stop(self) -> None:
        self._is_stopped = True
        self._pool.shutdown(wait=False)


class Answer(QObject, Generic[T]):
    """The latest answer to a question that is asked again as the study changes."""

    changed = Signal()

    def __init__(self, study: Study, thread: SolverThread, parent: QObject) -> None:
        super().__init__(parent)
        self._study, self._thread = study, thread
        self.value: T | None = None
        """Always about the subject last asked, but perhaps from before the latest edit: see `is_fresh`."""
        self.error = ""
        self._asked: tuple[Hashable, Hashable] | None = None
        self._answered: Hashable = None
        self._work: Callable[[Solver], T] | None = None
        self._running: tuple[_Job, Future[T]] | None = None
        self._refused: Hashable = None
        """The subject and structure that were cancelled or too large, and are not tried again unasked."""
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def is_fresh(self) -> bool:
        return self._asked is not None and self._answered == self._asked

    @property
    def is_stopped(self) -> bool:
        """It was cancelled or too large, and `error` says which."""
        return bool(self.error) and self._refused is not None

    @property
    def share(self) -> float | None:
        """None unless it is being worked on."""
        return self._running[0].share if self._running else None

    def ask(self, subject: Hashable, work: Callable[[Solver, Study], T], version: object = None) -> None:
        """`work` gets a snapshot. `version` stands for what it reads besides the fault trees and parameters."""
        question = subject, (_numbers(self._study), version)
        if question == self._asked:
            return
        if self._asked is None or self._asked[0] != subject:
            self.value = None
        study = self._study.snapshot()  # Now: `work` may name records that are gone by the time it starts.
        self._asked, self._work = question, lambda solver: work(solver, study)
        if self._running is None:
            self._start()
        elif self._running[0].subject != (subject, _structure(self._study)):
            self._running[0].is_cancelled = True  # After a change of number, the diagram being built is still wanted.

    def forget(self) -> None:
        """Nothing is asked any more."""
        self._asked, self.value, self.error = None, None, ""
        if self._running:
            self._running[0].is_cancelled = True

    def cancel(self) -> None:
        if self._running:
            self._running[0].is_cancelled = True
            self._refused, self.error = self._running[0].subject, tr("The solve was cancelled.")

    def again(self) -> None:
        self._refused = None
        if self._running is None and not self.is_fresh:
            self._start()

    def _start(self) -> None:
        if self._asked is None or (work := self._work) is None:
            return
        job = _Job(self._asked, (self._asked[0], _structure(self._study)))
        if job.subject == self._refused:
            self.value = None
            return
        self.error = ""
        self._running = job, self._thread.submit(work, job.report)
        self._timer.start()

    def _poll(self) -> None:
        if self._running is None or not self._running[1].done():
            return
        (job, future), self._running = self._running, None
        self._timer.stop()
        is_wanted = self._asked is not None and job.subject == (self._asked[0], _structure(self._study))
        try:
            value = future.result()
        except CancelledError:
            pass
        except InputError as error:
            if is_wanted:
                self.value, self.error = None, str(error)
                self._refused = job.subject if isinstance(error, TooLargeError) else None
        except Exception as error:
            text = failure_text(error)
            if is_wanted:
                self.value, self.error = None, text
        else:
            if is_wanted:
                self.value, self._answered = value, job.question
        if job.question != self._asked or (job.is_cancelled and not self.is_fresh):
            self._start()
        self.changed.emit()
