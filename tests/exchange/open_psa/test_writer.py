import random

import pytest

from hazid_desktop.exchange.examples import build_example, example_names
from hazid_desktop.exchange.export import export
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.branches import Growth, Limb
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.fault_trees.components import mission_time
from hazid_desktop.study.fault_trees.graph import event_named
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, CommonCauseModel, Event, FaultTree, Input, Kind
from hazid_desktop.study.parameters import Parameter
from tests.exchange.open_psa.models import assert_survives, exported, needs_scram, read, results, scram_results
from tests.study.building import ask, branch_at, editing, plant

GATES = [kind for kind in Kind if kind.is_gate]
NAMES = [
    "Pump A",
    "Pump-A",
    "Pump.A",
    "ポンプ 1",
    "弁・閉",
    "1st",
    "a<b&c",
    "T.x",
    "T.c.x",
    "x",
    "--",
    "🔥",
    "not",
    "é",
]
SHOWN = {
    Parameter: ("name", "unit", "description", "source", "stand_in"),
    EventTree: ("name", "initiator", "frequency", "unit", "description", "is_partial"),
    Heading: ("name", "description"),
    Outcome: ("name",),
    EndState: ("name", "description"),
    FaultTree: ("name", "description"),
    CommonCauseGroup: ("name", "description", "model", "probability", "factors"),
    Event: ("name", "description", "kind", "probability", "is_true"),
}


def shown(study):
    return {
        kind: sorted(
            tuple(getattr(record, field) for field in fields)
            for record in study.each(kind)
            if not getattr(record, "is_inline", False)
        )
        for kind, fields in SHOWN.items()
    }


def add_gate(edit, tree, name, kind, inputs, least=2):
    gate = edit.add(Event(tree_id=tree.id, name=name, kind=kind, least=least))
    for event in inputs:
        edit.add(Input(gate_id=gate.id, event_id=event.id))
    return gate


def one_event(probability):
    edit = editing()
    tree = edit.add(FaultTree(name="T"))
    add_gate(edit, tree, "Top", Kind.OR, [edit.add(Event(name="E", probability=probability))])
    return edit


def random_study(seed):
    chance, edit = random.Random(seed), editing()
    names = iter(chance.sample([*NAMES, *(f"N{n}" for n in range(6))], 20))
    trees = [edit.add(FaultTree(name=name)) for name in ("T", "冷却 系")]
    edit.add(Parameter(name="漏えい 率", value="0.125", unit="per demand", source=" A\\u0041\tbook", stand_in=True))
    texts = ["0.1", "0.35", "[漏えい 率]", "1 - [漏えい 率] * 2", "tested_mean(0.001, 720)", "exponential(0.01, 24)"]
    homes = [None, *(tree.id for tree in trees)]
    pool = [
        edit.add(Event(tree_id=chance.choice(homes), name=next(names), probability=chance.choice(texts)))
        for _ in range(5)
    ]
    pool.append(edit.add(Event(name=next(names), kind=Kind.HOUSE, is_true=chance.random() < 0.5)))
    model = chance.choice(list(CommonCauseModel))
    factors = {CommonCauseModel.BETA: "0.1", CommonCauseModel.MGL: "0.1; 0.3"}.get(model, "0.9; 0.07; 0.03")
    group = edit.add(CommonCauseGroup(name="Pumps, all", model=model, probability="0.05", factors=factors))
    pool += [edit.add(Event(name=next(names), description=f"One\nof {n}", group_id=group.id)) for n in range(3)]
    for _ in range(8):
        kind = chance.choice(GATES)
        inputs = chance.sample(pool, kind.most_inputs or chance.randint(1, 4))
        pool.append(add_gate(edit, chance.choice(trees), next(names), kind, inputs, chance.randint(1, len(inputs))))

    def grow(depth, stem):
        if depth == 3 or (depth and chance.random() < 0.2):
            return Growth(end_state=chance.choice(["Jet fire", "Jet-fire", "火災"]))
        asked = f"[{chance.choice(pool).name}]"
        linked = [[f"P({asked})", ""], [f"P(not {asked})", f"P({asked})"], ["", f"P({asked}); 0.3", f"0.5; P({asked})"]]
        outcomes = chance.choice([["0.2", ""], ["0.25", "", "[漏えい 率]"], ["0.5", "0", "0.5"], *linked * (seed % 2)])
        limbs = (Limb(f"Way {n}", text, not text, grow(depth + 1, stem)) for n, text in enumerate(outcomes))
        return Growth(f"{stem} {depth}?", tuple(limbs))

    second = plant(edit, grow(1, "Then"), chance.choice(["", "0.5", "1"]), "Second tree")
    first = plant(edit, grow(0, "問"), "0.01 * [漏えい 率]", "漏えい")
    leaf = next(b for b in edit.study.children(first, Branch) if b.end_state_id)
    edit.update(leaf, end_state_id=None, transfer_id=second.id)
    return edit.study


@pytest.mark.parametrize("seed", range(30))
def test_random_studies_keep_their_names_and_numbers(tmp_path, seed):
    study = random_study(seed)
    assert shown(assert_survives(study, tmp_path)) == shown(study)


@pytest.mark.parametrize("name", example_names())
def test_the_examples_keep_their_names_and_numbers(tmp_path, name):
    study = build_example(name)
    again = assert_survives(study, tmp_path)
    assert shown(again) == shown(study)
    if not study.count(Event):  # The rest of a gate comes back as its negation.
        assert sum(outcome.is_rest for outcome in again.each(Outcome)) == sum(o.is_rest for o in study.each(Outcome))


@pytest.mark.parametrize(
    "text",
    [
        "tested_mean(1e-12, 720)",
        "tested_mean(1e-5, 990)",
        "tested_mean(0.01, 720)",
        "repairable(0.01, 0.0001, 0.1, mission_time)",
        "periodic_test(0.0001, 720, 100, mission_time)",
        "1 - exp(-0.001 * 24)",
        "5%",
        "lognormal(0.001, 3)",
        "2^-3 * if(1 < 2, 0.5, 1)",
    ],
)
@pytest.mark.parametrize("hours", ["8760", "24"])
def test_component_models(tmp_path, text, hours):
    edit = one_event(text)
    edit.update(mission_time(edit), value=hours)
    again = assert_survives(edit.study, tmp_path)
    if "mission_time" in text:
        assert event_named(again, "E").probability == text
        assert shown(again) == shown(edit.study)


def test_a_function_that_the_format_lacks_is_written_as_its_value(tmp_path):
    study = one_event("0.5 * normal_cdf(0)").study
    (warning,) = export(study, tmp_path / "out.xml")
    assert "normal_cdf" in warning and results(read(tmp_path / "out.xml")) == {"Top": 0.25}


@needs_scram
def test_a_frequency_above_one_beside_fault_trees_is_left_to_the_reader(tmp_path):
    edit = one_event("0.1")
    plant(edit, ask("Pump", "P(Top)", "Fire", "Safe"), "20", "Leak")
    (warning,) = export(edit.study, tmp_path / "out.xml")
    assert "Leak-frequency" in warning and scram_results(tmp_path / "out.xml")["Leak", "Fire"] == 0.1
    assert results(read(tmp_path / "out.xml"))["Leak", "Fire"] == pytest.approx(2)


def test_a_path_with_no_end_stays_open(tmp_path):
    edit = editing()
    tree = plant(edit, ask("Pump", "0.1", "Fire", "Safe"), "20")
    edit.update(branch_at(edit.study, tree, 0), end_state_id=None)
    assert shown(assert_survives(edit.study, tmp_path)) == shown(edit.study)


def test_errors_are_refused_with_their_place(tmp_path):
    edit = one_event("2")
    plant(edit, ask("Pump", "lost", "Fire", "Safe"), name="Leak")
    with pytest.raises(InputError, match=r"(?s)Basic event “E”.*Event tree “Leak”, Pump: Yes"):
        exported(edit.study, tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_model_without_probabilities_is_written_with_a_warning(tmp_path):
    (warning,) = export(one_event("").study, tmp_path / "out.xml")
    assert "“E”" in warning and not event_named(read(tmp_path / "out.xml"), "E").probability


@pytest.mark.parametrize("kept", ["{", "[1]", '{"attributes": 3, "component": "a b", "links": []}'])
def test_a_damaged_note_from_an_import_is_left_out(tmp_path, kept):
    study = one_event("0.1").study
    Edit(study).update(event_named(study, "Top"), open_psa=kept)
    assert_survives(study, tmp_path)
