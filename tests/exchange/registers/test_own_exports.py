import shutil
import subprocess

import pytest

from hazid_desktop.exchange.bundled import matrix_template
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.importing import import_study
from hazid_desktop.exchange.register_json import register_document
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.risk import edits
from hazid_desktop.study.risk.records import Category, Level, Rank, Rating, Stage
from hazid_desktop.study.worksheet import records, structure
from hazid_desktop.study.worksheet.columns import Content, add_custom_column, column_of


def awkward_study(has_own_matrix):
    study = build_example("ammonia-bunkering")
    edit = Edit(study)
    edits.apply_template(edit, matrix_template("plain-5x5"), {v.id: v.code for v in study.all(Level) if v.code < "6"})
    if has_own_matrix:
        edits.rename(edit, study.all(Rank)[0], "Broadly acceptable")
        edits.rename(edit, study.all(Category)[0], "Crew")
    category = edits.add_category(edit, "Schedule")
    edit.update(column_of(study, Content.CAUSE), title="Threats")
    edit.update(column_of(study, Content.SAFEGUARD), hidden=True)
    topic = structure.add_topic(edit, structure.add_node(edit))
    for at in range(11):
        hazard = edit.update(structure.add_hazard(edit, topic), text="Twin", remarks=f"'-{at}")
    for text in ("=1+1", "1. One\n2. Two", "ditto", "-", "ditto", "Long text. " * 900 + "End"):
        structure.add_item(edit, hazard, records.Cause(text=text))
    structure.add_item(edit, hazard, records.Consequence(text="Unrated"))
    blank = structure.add_item(edit, hazard, records.Consequence())
    edit.add(Rating(consequence_id=blank.id, category_id=category.id, stage=Stage.BEFORE, written_severity="X"))
    structure.add_item(edit, hazard, records.ActionUse(action_id=study.all(records.Action)[0].id))
    edit.add(records.CustomValue(hazard_id=hazard.id, column_id=add_custom_column(edit, "Drawing").id, text="@D-1"))
    return study


def register(study):
    return [hazard | {"source": None} for hazard in register_document(study, Stage.CURRENT)["hazards"]]


@pytest.mark.parametrize("is_saved_again", [False, True])
@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_an_export_imports_into_an_equal_register(tmp_path, suffix, is_saved_again):
    study, path = awkward_study(has_own_matrix=suffix == "xlsx"), tmp_path / f"register.{suffix}"
    export(study, path)
    if is_saved_again:
        if not (office := shutil.which("soffice")):
            pytest.skip("LibreOffice is not installed")
        kind = ["xlsx"] if suffix == "xlsx" else ["csv:Text - txt - csv (StarCalc):44,34,76", "--infilter=CSV:44,34,76"]
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = [office, profile, "--headless", "--convert-to", *kind, "--outdir", tmp_path / "again", path]
        subprocess.run(command, check=True, capture_output=True, timeout=120)
        path = tmp_path / "again" / path.name
    imported, _ = import_study([path])
    assert first_fault(imported) is None
    assert register(imported) == register(study)
    assert imported.count(records.Action) == study.count(records.Action)
