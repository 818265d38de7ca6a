import math

import pytest

from hazid_desktop.engines.checks import problems
from hazid_desktop.exchange.bundled import MATRICES, matrix_template, new_study
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.risk import edits
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import parse_rating, rating_result, rating_text
from hazid_desktop.study.risk.records import Axis, Category, Rating, Stage
from hazid_desktop.study.worksheet.columns import Column
from tests.study.building import editing, type_in, workshop


def built_in(name):
    return risk_matrix(new_study(matrix=name))


def results(study):
    return [rating_result(risk_matrix(study), rating) for rating in study.all(Rating)]


def test_imo_index_is_the_sum_and_a_value_takes_the_nearest_class_on_the_log_scale():
    matrix = built_in("imo-fsa")
    indices = {(int(r.likelihood.code), int(r.severity.code)): r.index for r in matrix.cells.values()}
    assert indices == {(fi, si): fi + si for fi in range(1, 8) for si in range(1, 5)}
    for factor in (0.32, 1, 3.1):
        assert "".join(matrix.classify(Axis.LIKELIHOOD, factor * 10.0**n).code for n in range(-5, 2)) == "1234567"
        assert "".join(matrix.classify(Axis.SEVERITY, factor * 10.0**n).code for n in range(-2, 2)) == "1234"
    assert matrix.classify(Axis.SEVERITY, math.nan) is None


def test_hydrogen_matrix_is_the_published_table_with_inclusive_bounds():
    matrix = built_in("hydrogen-transport")
    rows = ["".join(matrix.cells[f.id, s.id].rank.name[-1] for f in matrix.likelihoods) for s in matrix.severities]
    assert rows == ["1112", "1223", "2233", "2333", "3333"]
    frequencies = (1e-9, 1.01e-9, 1e-7, 1e-5 * (1 + 1e-12), 1.01e-5)
    assert "".join(matrix.classify(Axis.LIKELIHOOD, value).code for value in frequencies) == "ABBCD"
    deaths = (10, 100, 1000, 10_000, 10_001)
    assert [matrix.classify(Axis.SEVERITY, value).code for value in deaths] == ["I", "II", "III", "IV", "V"]


@pytest.mark.parametrize("name", MATRICES)
def test_every_cell_can_be_typed(name):
    matrix = built_in(name)
    for risk in matrix.cells.values():
        classes = risk.likelihood, risk.severity
        written = rating_text(matrix, Rating(likelihood_id=classes[0].id, severity_id=classes[1].id))
        typed = [between.join(level.code for level in classes) for between in ("", " ", "x", "/", "−")]
        for text in (written, f"{written} = {risk.label}", *typed):
            assert parse_rating(matrix, text) == classes


@pytest.mark.parametrize(
    ("name", "text", "codes"),
    [("imo-fsa", "４３", ["4", "3"]), ("plain-5x5", "? 3", [None, "3"]), ("hydrogen-transport", "Ⅱ b", ["B", "II"])],
)
def test_other_ways_to_type_a_rating(name, text, codes):
    assert [level and level.code for level in parse_rating(built_in(name), text)] == codes


@pytest.mark.parametrize("text", ["4", "85", "3 7", "high", "= 7"])
def test_a_rating_off_the_matrix_is_refused(text):
    with pytest.raises(InputError, match="not on the matrix"):
        parse_rating(built_in("imo-fsa"), text)


def test_a_rating_that_reads_two_ways_is_refused():
    edit = editing()
    for axis in Axis:
        edits.set_level_code(edit, edits.add_level(edit, axis), "11")
    with pytest.raises(InputError, match="two ways"):
        parse_rating(risk_matrix(edit.study), "111")


def test_another_matrix_with_the_same_codes_does_not_reread_ratings():
    edit = workshop()
    before = edits.readings(edit.study)
    edits.apply_template(edit, matrix_template("plain-5x5"))
    assert results(edit.study) == ["Off matrix"] * 3
    assert "3 ratings are now off the matrix" in edits.describe_rereading(before, edit.study)
    assert "“4 × 4” was not rated on this matrix" in problems(edit.study)[0].message
    type_in(edit, 0, Stage.CURRENT, "4 × 4")
    assert results(edit.study)[0] == "16 High"


def test_only_classes_that_the_user_maps_are_carried_over():
    edit = workshop()
    old = risk_matrix(edit.study)
    carried = {old.likelihoods[3].id: "C", old.severities[3].id: "I"}
    edits.apply_template(edit, matrix_template("hydrogen-transport"), carried)
    assert results(edit.study) == ["Rank 1", "Off matrix", "Off matrix"]


def test_ratings_follow_their_class_and_not_its_code_or_place():
    edit = workshop()
    before, matrix = edits.readings(edit.study), risk_matrix(edit.study)
    edits.add_level(edit, Axis.LIKELIHOOD, matrix.likelihoods[0])
    edits.set_level_code(edit, matrix.likelihoods[3], "D")
    assert edits.describe_rereading(before, edit.study) == ""
    edits.set_cell_rank(edit, matrix.likelihoods[3], matrix.severities[3], matrix.ranks[0])
    assert edits.describe_rereading(before, edit.study) == "1 rating now has another rank or index."
    edits.delete_level(edit, matrix.likelihoods[2])
    edits.set_level_code(edit, edits.add_level(edit, Axis.LIKELIHOOD), "3")
    assert results(edit.study) == ["8 Low", "6 Medium", "Off matrix"]


def test_deleting_a_category_cannot_take_the_last_visible_column():
    edit = editing()
    category = edit.study.all(Category)[0]
    for column in edit.study.all(Column):
        edit.update(column, hidden=column.category_id != category.id)
    with pytest.raises(InputError, match="Show another"):
        edits.delete_category(edit, category)
