"""What the fuzzer has found, each at its smallest."""

import pytest
from xlsxwriter import Workbook

from hazid_desktop.engines.scenarios.browse import browse
from hazid_desktop.engines.scenarios.model import Phase, combination
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.importing import import_study
from hazid_desktop.exchange.round_trip.compare import compare
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import StudyFile, read_study
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Rating
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import Hazard, NumberSeries
from tests.exchange.test_open_pha import saved
from tests.fuzz.seeds import example, opha_content
from tests.store.acting import run_sql
from tests.study.building import workshop


def test_a_number_too_large_for_its_time_format(tmp_path):
    with Workbook(path := tmp_path / "book.xlsx") as book:
        book.add_worksheet("Costs").write(0, 0, 2e9, book.add_format({"num_format": "[h]:mm"}))
    with pytest.raises(InputError, match=r"“Costs”.*Format it as a number"):
        read_book(path)


def test_an_opha_likelihood_that_names_a_severity_stays_as_written(tmp_path):
    content = opha_content()
    content["Nodes"][0]["Deviations"][0]["Causes"][0]["Consequences"][0]["Likelihood_ID"] = "Safety1"
    study, _ = import_study(saved(tmp_path, content))
    assert first_fault(study) is None
    assert [(r.likelihood_id, r.written_likelihood) for r in study.all(Rating) if r.written_likelihood] == [(None, "1")]


@pytest.mark.parametrize("key", ["rare", "Safety1", "high", ""])
def test_an_opha_class_without_an_id_of_its_own(tmp_path, key):
    content = opha_content()
    content["Risk_Criteria"]["Likelihoods"][0]["ID"] = key
    with pytest.raises(InputError, match="no ID of its own"):
        import_study(saved(tmp_path, content))


@pytest.fixture
def path(tmp_path):
    return StudyFile.create(tmp_path / "study.hazid", example("ship-collision")).path


@pytest.mark.parametrize(
    ("table", "change"),
    [
        ("file", f"last_id = {2**63 - 1}"),
        ("events", f"least = {2**63 - 1}"),
        ("option_criteria", "threshold = 0"),
        ("option_criteria", "budget = -1"),
    ],
)
def test_a_value_that_no_edit_makes_is_refused_on_opening(path, table, change):
    run_sql(path, f"UPDATE {table} SET {change}")
    with pytest.raises(InputError, match=f"is damaged: .*table {table} holds"):
        read_study(path)


def test_no_edit_can_store_a_whole_number_that_opening_refuses(path):
    document = Document.open(path)
    with pytest.raises(InputError, match="out of range"), document.edit("Count") as edit:
        edit.add(NumberSeries(last=10**13))
    document.close()


def test_a_very_high_id_costs_the_workbook_nothing(tmp_path):
    edit = workshop()
    edit.study.last_id = 10**11
    hazard = structure.duplicate(edit, edit.study.all(Hazard)[0])
    export(edit.study, path := tmp_path / "out.xlsx")
    assert (hazard.id > 10**11, compare(edit.study, read_book(path)).differences) == (True, [])


def test_a_negative_bound_in_a_study_without_scenarios_leaves_none_to_browse():
    edit = workshop()
    edit.update(risk_matrix(edit.study).axis(Axis.LIKELIHOOD)[0], upper_bound=-1.0)
    assert browse(combination(edit.study), Phase.BEFORE).scenario_count == 0
