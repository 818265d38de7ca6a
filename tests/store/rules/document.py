"""The base of the state machine: an open document, its history, and what must hold after every step."""

import tempfile
from contextlib import suppress
from pathlib import Path

from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

from hazid_desktop.engines.checks import problems
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import read_study
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.parameters import add_parameter
from tests.study.building import LEAK, ask, plant, workshop
from tests.study.fault_building import grow

RANDOM = st.randoms(use_true_random=True)
"""Rules draw their choices from one of these, seeded by Hypothesis, because the choices depend on the study."""
SOLVER = Solver()


class NothingToPick(Exception):
    pass


def pick(rng, options):
    if not options:
        raise NothingToPick
    return rng.choice(options)


class DocumentRules(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        edit = workshop()
        add_parameter(edit, "p", "0.1")
        plant(edit, LEAK, "p", "Leak")
        plant(edit, ask("Wind", "p", "Ashore", "At sea"), "", "Drift")
        grow(edit, "Power", A="0.1", B="p", H=False, G1=("and", "B", "H"), Supply=("or", "A", "G1"))
        grow(edit, "Pumps", C="0.3", G2=("xor", "A", "C"), Top=(2, "Supply", "G2", "C"))
        self.folder = tempfile.TemporaryDirectory()
        self.document = Document.create(Path(self.folder.name, "0.hazid"), edit.study)
        self.past, self.present, self.future = [], self.study.contents(), []
        self.is_previewing = False

    def teardown(self):
        self.document.close()
        self.folder.cleanup()

    @property
    def study(self):
        return self.document.study

    def attempt(self, rng, changes):
        """Makes a few of `changes`, each a function of an edit and `rng`. Some are previewed and not confirmed."""
        rng.seed(f"{rng.random()} {self.study.last_id} {len(self.past)}")  # Hypothesis often repeats a seed.
        for change in rng.choices(changes, k=3):
            self.document.end_preview()
            assert self.study.contents() == self.present
            self.is_previewing = rng.random() < 0.15
            with suppress(InputError, NothingToPick):
                if self.is_previewing:
                    self.document.preview(lambda edit, change=change: change(edit, rng))
                    continue
                with self.document.edit(change.__name__) as edit:
                    change(edit, rng)
                if self.study.contents() != self.present:
                    self.past.append(self.present)
                    self.present, self.future = self.study.contents(), []

    @precondition(lambda self: self.past)
    @rule(steps=st.integers(1, 4))
    def undo(self, steps):
        self.travel(self.document.undo, steps, self.past, self.future)

    @precondition(lambda self: self.future)
    @rule(steps=st.integers(1, 4))
    def redo(self, steps):
        self.travel(self.document.redo, steps, self.future, self.past)

    def travel(self, step, steps, ahead, behind):
        self.is_previewing = False
        for _ in range(min(steps, len(ahead))):
            step()
            behind.append(self.present)
            self.present = ahead.pop()
            assert self.study.contents() == self.present

    @rule(name=st.integers(0, 2))
    def save_as(self, name):
        self.document.save_as(Path(self.folder.name, f"{name}.hazid"))
        self.is_previewing = False

    @rule()
    def reopen(self):
        self.document.close()
        self.document = Document.open(self.document.path)
        self.past, self.future, self.is_previewing = [], [], False

    @invariant()
    def the_file_holds_what_was_confirmed(self):
        assert (self.document.write_error, self.document.read_only_reason) == ("", "")
        assert read_study(self.document.path).contents() == self.present
        assert self.is_previewing or self.study.contents() == self.present
        assert (len(self.document.done), len(self.document.undone)) == (len(self.past), len(self.future))

    @invariant()
    def the_study_is_whole_and_nothing_remembered_is_stale(self):
        assert first_fault(self.study) is None
        assert problems(self.study) == problems(self.study.snapshot())
