"""Edits of the system model, and of the nodes that follow it."""

from hypothesis.stateful import initialize, invariant, rule

from hazid_desktop.engines.coverage import questions
from hazid_desktop.engines.system.subjects import is_lost, key_of, wanted
from hazid_desktop.exchange.bundled import take_viewpoints
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.model import actors
from hazid_desktop.study.system.records import Component, Flow, Limit, Nature, Phase, PhaseChange, Subject, Task, Zone
from hazid_desktop.study.worksheet import structure, topics
from hazid_desktop.study.worksheet.records import Hazard, Node
from tests.store.rules.document import RANDOM, DocumentRules, pick

NAMES = ["", " ", "Pilot", "PILOT", "Steer", "a › b", "見張り"]


def any_of(edit, rng, *kinds):
    return pick(rng, [record for kind in kinds for record in edit.study.all(kind)])


def add_component(edit, rng):
    take_viewpoints(edit)
    component = edits.add_component(edit, rng.choice(NAMES[::2]), rng.choice(list(Nature)), rng.choice(list(Zone)))
    edits.set_duty(edit, (edit.study.all(Phase) or [edits.add_phase(edit)])[0], edits.add_task(edit, component))


def add_task(edit, rng):
    edits.add_task(edit, any_of(edit, rng, Component, Task), rng.choice(NAMES))


def add_flow(edit, rng):
    edits.add_flow(edit, *(pick(rng, [None, *actors(edit.study)]) for _ in range(2)), rng.choice(NAMES))


def add_phase_or_limit(edit, rng):
    rng.choice([edits.add_phase, edits.add_limit])(edit, rng.choice(NAMES))


def add_change(edit, rng):
    edits.add_change(edit, any_of(edit, rng, Phase), rng.choice([None, *edit.study.all(Phase)]))


def tick(edit, rng):
    edits.set_duty(edit, any_of(edit, rng, Phase), any_of(edit, rng, Component, Task), rng.random() < 0.6)


def rename_element(edit, rng):
    edits.rename(edit, any_of(edit, rng, Component, Task, Flow, Phase, Limit), rng.choice(NAMES))


def move_element(edit, rng):
    actor = any_of(edit, rng, Component, Task)
    if rng.random() < 0.3:
        edits.move_by(edit, actor, rng.choice([-1, 1]))
    elif isinstance(actor, Task):
        edits.move_task(edit, actor, any_of(edit, rng, Component, Task), rng.randrange(3))
    else:
        edits.move_component(edit, edit.update(actor, nature=rng.choice(list(Nature))), rng.choice(list(Zone)), 0)


def reverse_flow(edit, rng):
    edits.reverse_flow(edit, any_of(edit, rng, Flow))


def delete_element(edit, rng):
    edit.delete(any_of(edit, rng, Component, Task, Flow, Phase, PhaseChange, Limit))


def any_node(edit, rng):
    return edit.study.get(Node, pick(rng, [subject.node_id for subject in edit.study.all(Subject) if subject.node_id]))


def answer_question(edit, rng):
    node = any_node(edit, rng)
    topic = topics.topic_for(edit, node, pick(rng, questions(edit.study, node.id)))
    edit.update(structure.add_hazard(edit, topic), text="Runs aground")


def delete_or_bring_back_node(edit, rng):
    structure.delete(edit, any_node(edit, rng)) if rng.random() < 0.6 else edits.ask_again(edit)


class SystemRules(DocumentRules):
    @initialize(rng=RANDOM)
    def start_with_a_model(self, rng):
        self.attempt(rng, [add_component])

    @rule(rng=RANDOM)
    def edit_the_model(self, rng):
        self.document.end_preview()
        recorded = {hazard for hazard in self.study.each(Hazard) if hazard.text}
        adding = [add_component, add_task, add_flow, add_phase_or_limit, add_change]
        self.attempt(rng, [*adding, tick, tick, rename_element, move_element, reverse_flow, delete_element])
        assert recorded <= set(self.study.each(Hazard))

    @rule(rng=RANDOM)
    def work_in_the_models_nodes(self, rng):
        self.attempt(rng, [answer_question, answer_question, delete_or_bring_back_node])

    @invariant()
    def each_subject_of_the_model_is_kept_once(self):
        kept = [(key_of(s), s.kind, s.title) for s in self.study.each(Subject) if not is_lost(self.study, s)]
        assert len(kept) == len(wanted(self.study))
        assert set(kept) == {(key, s.kind, s.title) for key, s in wanted(self.study).items()}
