import pytest

from hazid_desktop.exchange.accident_table import add_records, pasted_accidents, read_accidents
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.tables.book import AmbiguityError, Conventions
from hazid_desktop.study.accidents.records import Accident, Size
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError


def read(text):
    return pasted_accidents(text.replace("|", "\t"), Conventions()).accidents


def test_a_japanese_file_with_units_and_other_columns(tmp_path):
    text = "事故一覧\n事故番号,発生年月日,物質名,業種,事故概要,孔径（ｍｍ）,内径,漏えい流量[kg/h]\n"
    text += "A1,昭和50年,アンモニア,製氷,漏えい,０．５,２インチ,36\n"
    (path := tmp_path / "a.csv").write_bytes(text.encode("cp932"))
    (one,), notes = read_accidents(path, Conventions())
    assert (one.reference, one.day, one.substance, one.other) == ("A1", "昭和50年", "アンモニア", "業種: 製氷")
    assert (one.hole, one.bore, one.flow) == (0.5, 50.8, 0.01)
    assert "業種" in notes[-1]


@pytest.mark.parametrize(
    ("title", "cell", "field", "value"),
    [
        ("hole_mm", "2", "hole", 2),
        ("Hole diameter in mm", "2", "hole", 2),
        ("Hole diameter (in)", "2", "hole", 50.8),
        ("Hole (mm)", "0,2 cm", "hole", 2),
        ("Bore", "φ25mm", "bore", 25),
        ("Bore", '2"', "bore", 50.8),
        ("Bore / m", "0.05", "bore", 50),
        ("flow_kg_min", "6", "flow", 0.1),
        ("Flow rate", "3.6 t/h", "flow", 1),
        ("流量", "不明", "flow", None),
    ],
)
def test_units(title, cell, field, value):
    assert getattr(read(f"Description|{title}\nLeak|{cell}")[0], field) == value


@pytest.mark.parametrize(
    ("title", "cell", "said"),
    [
        ("Hole", "2", "row 2, column “Hole”: “2” has no unit"),
        ("Hole (mm)", "0", "row 2, column “Hole (mm)”: “0” is not a number above zero"),
        ("Hole (mm)", "-1", "above zero"),
        ("Hole (mm)", "1-2", "not understood"),
        ("Hole (mm)", "<1", "not understood"),
        ("Hole (mm)", "3 mm²", "not understood"),
        ("Hole (mm2)", "3", "unit is not understood"),
        ("Bore (mm)", "25A", "not understood"),
        ("Bore (in)", "1 1/2", "not understood"),
        ("Flow (m3/h)", "3", "unit is not understood"),
        ("Flow (kg/s)", "3 L/min", "not understood"),
        ("Flow (kg/s)", "3 kg", "not understood"),
    ],
)
def test_what_could_be_misread_is_refused(title, cell, said):
    with pytest.raises(InputError) as error:
        read(f"Description|{title}\nLeak|{cell}")
    assert said in str(error.value)


def test_an_ambiguous_number_is_asked_about_and_a_repeated_id_refused():
    with pytest.raises(AmbiguityError):
        read("Description|Flow (kg/h)\nLeak|1,500")
    with pytest.raises(InputError, match="Row 2 has this ID too"):
        read("ID|Description\na|Leak\nA|Burst")


def test_a_second_import_counts_nothing_twice_and_keeps_ratings():
    edit = Edit(new_study())
    assert add_records(edit, read("ID|Description\na|Leak\n|Drip\n|Drip")) == (3, 0)
    edit.update(edit.study.all(Accident)[0], first_rating=Size.MINOR)
    assert add_records(edit, read("ID|Description\na|Burst\n|Drip\n|Drip\nb|Drip")) == (1, 3)
    first = edit.study.all(Accident)[0]
    assert (first.description, first.first_rating) == ("Burst", Size.MINOR)


def test_a_row_of_totals_is_left_out_and_named():
    accidents, notes = pasted_accidents("ID\tDescription\tHole (mm)\na\tLeak\t2\nTotal\t\t2", Conventions())
    assert [one.reference for one in accidents] == ["a"] and notes[0].endswith("left out: 3.")
