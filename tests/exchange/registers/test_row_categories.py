"""A column that says, row by row, what the ratings beside it are about."""

import pytest

from hazid_desktop.exchange.importing import import_study
from hazid_desktop.study.risk.records import Category, Rating


def categories(tmp_path, *values):
    rows = [f"Leak,Harm {at},{value},3,2" for at, value in enumerate(values)]
    path = tmp_path / "register.csv"
    path.write_text("\n".join(["Hazard,Consequence,Cat.,Likelihood,Severity", *rows, ""]), encoding="utf-8")
    study, _ = import_study([path])
    return [study.get(Category, rating.category_id).name for rating in study.all(Rating)]


@pytest.mark.parametrize("values", [("A", "p", "E"), ("Property", "Safety", "環境")])
def test_each_rating_goes_to_the_category_of_its_row(tmp_path, values):
    assert categories(tmp_path, *values) == ["Asset", "People", "Environment"]


def test_initials_that_could_be_the_same_category_are_not_merged(tmp_path):
    assert categories(tmp_path, "S", "P", "E") == ["S", "P", "Environment"]
