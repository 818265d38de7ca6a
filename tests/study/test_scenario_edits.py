import pytest

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.scenarios import edits
from hazid_desktop.study.scenarios.records import Exclusion, Group, ScenarioBasis, Unit, UnitGuideword


@pytest.fixture
def edit():
    edit = Edit(new_study())
    for name, group, words in (
        ("Road", Group.ROUTE, ("Tunnel", "Other")),
        ("Weather", Group.EXTERNAL, ("Snow", "Other")),
        ("Nature", Group.NON_ROUTINE, ("Flood",)),
    ):
        unit = edits.add_unit(edit, name, group, group is Group.EXTERNAL)
        for word in words:
            edits.add_guideword(edit, unit, word, "1", "1")
    return edit


def test_units_share_one_basis_with_the_imo_weights(edit):
    basis = edit.study.only(ScenarioBasis)
    assert (basis.serious_weight, basis.slight_weight) == ("0.1", "0.01")


def test_names_differ_by_more_than_case_or_width(edit):
    road, weather, _ = edit.study.all(Unit)
    with pytest.raises(InputError, match="already a unit"):
        edits.rename_unit(edit, weather, "ＲＯＡＤ")
    with pytest.raises(InputError, match="already has a guideword"):
        edits.add_guideword(edit, road, " tunnel")
    assert edits.rename_unit(edit, road, "ROAD").name == "ROAD"
    assert [edits.add_guideword(edit, road).name for _ in range(2)] == ["Guideword", "Guideword 2"]


@pytest.mark.parametrize(
    ("first", "second", "message"),
    [
        ("snow", "tunnel", "already ruled out"),
        ("Tunnel", "Other", "Road: Other"),
        ("Tunnel", "road：other", "of one unit"),
        ("Tunnel", "Flood", "non-routine"),
        ("Tunn", "Hail", "in full, as in “.*: Tunnel”"),
        ("Tunnel", "Hail", "no guideword “Hail”"),
    ],
)
def test_an_exclusion_is_a_new_pair_from_two_routine_units(edit, first, second, message):
    edits.add_exclusion(edit, "Tunnel", "Weather: Snow")
    with pytest.raises(InputError, match=message):
        edits.add_exclusion(edit, first, second)


def test_a_unit_made_non_routine_leaves_its_measure_and_its_exclusions(edit):
    pair = edits.add_exclusion(edit, "Tunnel", "Snow")
    unit = edits.regroup_unit(edit, edit.study.all(Unit)[1], Group.NON_ROUTINE)
    kept = edit.study.only(Exclusion)
    assert (unit.is_controllable, kept.first_id, kept.second_id) == (False, pair.first_id, None)
    with pytest.raises(InputError, match="non-routine"):
        edits.set_controllable(edit, unit, True)


def test_statistics_are_numbers_of_zero_or_more(edit):
    word = edit.study.all(UnitGuideword)[0]
    assert edits.set_statistic(edit, word, "exposure", "3.5e6").exposure == 3.5e6
    assert edits.set_statistic(edit, word, "exposure", " ").exposure is None
    for field, text in (("deaths", "-1"), ("deaths", "many"), ("exposure", "0")):
        with pytest.raises(InputError):
            edits.set_statistic(edit, word, field, text)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda edit: edit.delete(edit.study.only(ScenarioBasis)),
        lambda edit: edit.update(edit.study.all(Unit)[1], name="road"),
        lambda edit: edit.update(edit.study.all(Unit)[2], is_controllable=True),
        lambda edit: edit.update(edit.study.all(UnitGuideword)[0], name="other"),
        lambda edit: edit.update(edit.study.all(UnitGuideword)[0], deaths=-1.0),
        lambda edit: edit.add(edits.add_exclusion(edit, "Tunnel", "Snow")),
        lambda edit: edit.update(pair := edits.add_exclusion(edit, "Tunnel"), second_id=pair.first_id),
    ],
)
def test_what_no_edit_makes_is_a_fault_of_the_file(edit, spoil):
    assert first_fault(edit.study) is None
    spoil(edit)
    assert first_fault(edit.study)
