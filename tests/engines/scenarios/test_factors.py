import pytest

from hazid_desktop.engines.scenarios.factors import factors
from hazid_desktop.engines.scenarios.model import combination
from hazid_desktop.engines.scenarios.results import count
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.scenarios.records import Group
from tests.engines.scenarios.tables import add_unit, begun, exclude

DAY = {"accidents": 30, "exposure": 900, "deaths": 1, "serious_injuries": 10, "slight_injuries": 100}
NIGHT = {"accidents": 10, "exposure": 100, "deaths": 5}
WEIGHTS = {"serious_weight": "0.1", "slight_weight": "0.01"}


@pytest.mark.parametrize(
    ("overall", "expected"),
    [({}, [5 / 6, 0.5, 2.5, 2.5]), ({"overall_rate": "0.1", "overall_harm": "0.05"}, [1 / 3, 2, 1, 10])],
)
def test_factors_from_statistics(overall, expected):
    edit = begun(**WEIGHTS, **overall)
    add_unit(edit, [DAY, NIGHT])
    found = factors(edit.study).values()
    assert [value for each in found for value in (each.frequency, each.severity)] == pytest.approx(expected)
    assert all(each.frequency_is_derived and each.severity_is_derived for each in found)


@pytest.mark.parametrize(
    ("words", "group", "message"),
    [
        ([("", 1)], Group.ROUTE, "no factor"),
        ([(-1, 1)], Group.ROUTE, "negative"),
        ([(1, "high")], Group.ROUTE, "no parameter"),
        ([NIGHT | {"exposure": 0}], Group.ROUTE, "exposure above zero"),
        ([NIGHT | {"deaths": -1}], Group.ROUTE, "zero or more"),
        ([NIGHT | {"deaths": 0}], Group.ROUTE, "overall harm is zero"),
        ([NIGHT, NIGHT | {"accidents": 0, "deaths": 0}], Group.ROUTE, "no mean harm"),
        ([DAY], Group.ROUTE, "weight of a serious injury"),
        ([NIGHT, (1, 1)], Group.ROUTE, "statistics of “G1”"),
        ([NIGHT], Group.NON_ROUTINE, "need the overall accident rate"),
        ([], Group.ROUTE, "no guidewords"),
    ],
)
def test_a_fault_stops_the_count_and_says_the_mend(words, group, message):
    edit = begun()
    add_unit(edit, words, group=group)
    assert combination(edit.study) == combination(edit.study.snapshot())
    with pytest.raises(InputError, match=message):
        count(combination(edit.study))


def test_faults_of_bases_bounds_and_pairs():
    edit = begun(frequency="", matrix="plain-5x5")
    exclude(edit, *add_unit(edit, [(0, 1), (1, 0)]))
    places = [fault.place for fault in combination(edit.study).faults]
    assert places == ["Base frequency", "Risk matrix, Severity", "Impossible pair 1"]


def test_stand_ins_are_traced_through_parameters_and_pools():
    edit = begun()
    edit.add(Parameter(name="guess", value="2", stand_in=True))
    add_unit(edit, [("guess", 1), (1, 1)])
    add_unit(edit, [NIGHT, NIGHT | {"stand_in": True}])
    assert [each.rests_on_stand_in for each in factors(edit.study).values()] == [True, False, True, True]
    assert combination(edit.study).rests_on_stand_ins
