import openpyxl

from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.export import export
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.worksheet.records import Topic


def test_a_verdict_shows_its_reason_or_that_it_has_none(tmp_path):
    study = build_example("ammonia-bunkering")
    bare, reasoned, *_ = (topic for topic in study.all(Topic) if topic.verdict)
    Edit(study).update(bare, reason="")
    export(study, path := tmp_path / "out.xlsx")
    cells = [value for row in openpyxl.load_workbook(path)["Coverage"].values for value in row if value]
    assert sum(value.endswith("\nNo reason given") for value in cells) == 1
    assert any(value.endswith(reasoned.reason) for value in cells)
