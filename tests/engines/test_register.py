from hazid_desktop.engines.register import UNRATED, Filter, HeatCell, heat_map, ranked_register
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Category, Stage
from hazid_desktop.study.worksheet.grid import blocks
from tests.study.building import type_in, workshop


def register(study, *choice):
    return [(e.place, e.hazard.number, e.worst and e.worst.label) for e in ranked_register(study, *choice)]


def passing(study, **conditions):
    rejected = Filter(**conditions).rejected(study)
    return [block.hazard.number for block in blocks(study) if block.key not in rejected]


def test_the_register_follows_the_worksheet_and_unrated_is_not_low():
    edit = workshop()
    assert register(edit.study) == [(1, "1.1", "8 High"), (2, "1.2", "5 Low"), (None, "2.1", None)]
    type_in(edit, 2, Stage.CURRENT, "44")
    type_in(edit, 0, Stage.CURRENT, "5 ?", row=1)
    assert register(edit.study) == [(1, "1.1", "8 High, part unrated"), (1, "2.1", "8 High"), (3, "1.2", "5 Low")]


def test_stages_and_categories_are_kept_apart():
    study = workshop().study
    assert heat_map(study, Stage.AFTER) == {None: 3}
    assert heat_map(study, Stage.CURRENT, study.all(Category)[1].id) == {None: 3}


def test_each_heat_map_cell_filters_to_the_hazards_that_it_counts():
    study = workshop().study
    f, s = risk_matrix(study).likelihoods, risk_matrix(study).severities
    expected = {(f[3].id, s[3].id): ["1.1"], (f[2].id, s[1].id): ["1.2"], None: ["2.1"]}
    assert heat_map(study, Stage.CURRENT) == dict.fromkeys(expected, 1)
    assert {cell: passing(study, heat=HeatCell(Stage.CURRENT, None, cell)) for cell in expected} == expected


def test_filters():
    study = workshop().study
    assert passing(study, owner="Supplier") == ["1.1", "2.1"]
    assert passing(study, owner="Supplier", node_id=blocks(study)[0].node.id) == ["1.1"]
    assert passing(study, rank_id=risk_matrix(study).ranks[0].id) == ["1.2"]
    assert passing(study, rank_id=UNRATED) == ["2.1"]
