import pytest

from hazid_desktop.engines.checks import problems
from hazid_desktop.engines.following import follow
from hazid_desktop.engines.gaps import worksheet_gaps
from hazid_desktop.engines.likelihoods import computed_likelihoods, likelihood_note
from hazid_desktop.engines.register import ranked_register
from hazid_desktop.exchange.register_json import register_document
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.risk.records import LikelihoodSource, Stage
from hazid_desktop.study.worksheet.columns import Content as C
from hazid_desktop.study.worksheet.records import Consequence
from tests.study.building import LEAK, plant, type_in, workshop


def linked(*states, frequency="0.01"):
    """The workshop judged the first consequence 4 × 4."""
    edit = workshop()
    tree, consequence = plant(edit, LEAK, frequency, "Leak"), edit.study.where(Consequence, "text", "Toxic cloud")[0]
    for name in states:
        edit.add(LikelihoodSource(0, consequence.id, tree.id, edit.study.where(EndState, "name", name)[0].id))
    follow(edit)
    return edit, consequence.id


def current(study):
    return next(entry.worst.risk for entry in ranked_register(study) if entry.hazard.number == "1.1")


def about(study, key):
    return [(problem.is_error, problem.message) for problem in problems(study) if problem.record_id == key]


def test_the_register_counts_the_sum_of_the_end_states_and_keeps_the_judgement_beside_it():
    edit, key = linked("Jet fire", "Explosion")
    assert computed_likelihoods(edit.study)[key].frequency == pytest.approx(0.01 * (0.01 + 0.0045))
    assert (current(edit.study).likelihood.code, current(edit.study).index) == ("2", 6)
    assert likelihood_note(edit.study, key) == "1.45e-4 per ship-year: class 2 ⚠ workshop: 4"
    assert [is_error for is_error, _ in about(edit.study, key)] == [False]
    given = register_document(edit.study, Stage.CURRENT)["hazards"][0]["consequences"][0]
    assert (given["ratings"][0]["likelihood"], given["ratings"][0]["judged_likelihood"]) == ("2", "4")
    assert given["computed"]["disagrees"]
    edit.update(edit.study.only(EventTree), frequency="1")
    assert (current(edit.study).index, about(edit.study, key)) == (8, [])


def test_a_severity_alone_is_a_whole_rating_once_the_likelihood_is_computed():
    edit, _ = linked("Jet fire", frequency="100")
    type_in(edit, 0, Stage.CURRENT, "? 4")
    assert current(edit.study).index == 10
    assert not [gap for gap in worksheet_gaps(edit.study) if "half made" in gap.message]


@pytest.mark.parametrize(
    ("harm", "said"),
    [
        (lambda edit: edit.delete(edit.study.only(EventTree)), "“Leak: Jet fire” was deleted"),
        (lambda edit: edit.delete(edit.study.where(EndState, "name", "Jet fire")[0]), "“Leak: Jet fire” was deleted"),
        (lambda edit: edit.update(edit.study.only(EventTree), frequency="unknown"), "missing or wrong"),
        (lambda edit: edit.update(edit.study.only(EventTree), unit="per hour"), "per hour, and the matrix per ship"),
        (lambda edit: edit.update(edit.study.only(EventTree), unit="per km-year"), "Give a factor"),
    ],
)
def test_what_cannot_be_computed_leaves_the_workshops_rating_and_says_why(harm, said):
    edit, key = linked("Jet fire")
    harm(edit)
    ((is_error, message),) = about(edit.study, key)
    assert (is_error, current(edit.study).index) == (True, 8)
    assert said in message


def test_a_factor_converts_the_unit():
    edit, key = linked("Jet fire")
    edit.update(edit.study.only(EventTree), unit="/h")
    edit.update(edit.study.only(LikelihoodSource), factor="24 * 365")
    assert computed_likelihoods(edit.study)[key].frequency == pytest.approx(0.876)


def test_the_gaps_that_a_workshop_leaves():
    edit = workshop()

    def gaps():
        return [(gap.place, gap.message.split(".")[0]) for gap in worksheet_gaps(edit.study)]

    assert gaps() == (unrated := [("Hazard 2.1", "“Venting” is unrated")])
    type_in(edit, 1, C.OWNER, "")
    assert gaps() == [*unrated, ("Action A-2", "It has no owner")]
    type_in(edit, 0, Stage.AFTER, "2 4")
    type_in(edit, 1, Stage.AFTER, "3 2")
    type_in(edit, 1, C.STATUS, "rejected")
    assert gaps() == unrated
    type_in(edit, 0, C.STATUS, "rejected")
    assert gaps() == [
        *unrated,
        ("Hazard 1.1", "Its rank is “High”, and it has no action"),
        ("Hazard 1.1, After actions: People", "It is lower than the current rating, with no action behind it"),
    ]
