"""Other people's files, which are not part of the repository."""

import json
import os
import shutil
from collections import Counter
from pathlib import Path

import pytest
from lxml import etree

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from tests.exchange.open_psa.models import exported, needs_scram, read, results, run_scram, scram_results

PUBLIC = Path(os.environ.get("HAZID_REFERENCE_DATA", ""), "public")
MODELS = PUBLIC / "open-psa"
if not MODELS.is_dir():
    pytest.skip("HAZID_REFERENCE_DATA does not name the reference data", allow_module_level=True)

ROWS = {row["files"][0]: row for row in json.loads((MODELS / "expected.json").read_text())}
SMALL = [name for name in ROWS if not name.startswith("pwr") or "ISL" in name]
GROUPS = {name: [MODELS / file for file in row["files"]] for name, row in ROWS.items()}
GROUPS |= {path.name: [path] for path in (MODELS / "mhtgr_SGTL-S.xml", *sorted(PUBLIC.glob("aralia/*.xml")))}


def expected(name):
    row = ROWS[name]
    ends = {(start, end): value for start, totals in row["end_states"].items() for end, value in totals.items()}
    return row["gates"] | ends


def definitions(*paths):
    """Each with its container, role, label, attributes and, for a gate, the names that it uses."""
    found = Counter()
    for element in (inner for path in paths for inner in etree.parse(path).iter("{*}*")):
        if element.tag.startswith("define-") and element.tag not in ("define-rule", "define-branch"):
            label = " ".join(element.findtext("label", "").split())
            own = tuple(
                tuple(row.values()) for row in element.findall("attributes/*") if "hazid" not in row.get("name")
            )
            is_gate = element.tag == "define-gate"
            uses = element.xpath(".//*[not(self::attribute)]/@name") if is_gate else ()
            home = element.getparent().get("name") if is_gate else ""
            names = frozenset(name.rpartition(".")[2] for name in uses)
            found[element.tag, home, element.get("name"), element.get("role") == "private", label, own, names] += 1
    return found


@pytest.mark.parametrize("name", GROUPS)
def test_import_then_export_loses_no_definition(tmp_path, name):
    path = exported(read(*GROUPS[name]), tmp_path)
    assert not definitions(*GROUPS[name]) - definitions(path)
    if shutil.which("scram"):
        run_scram(path, "--validate")


@pytest.mark.parametrize("name", SMALL)
def test_results_survive_a_round_trip(tmp_path, name):
    found = results(read(exported(read(*GROUPS[name]), tmp_path)))
    assert {key: found[key] for key in expected(name)} == pytest.approx(expected(name), rel=1e-5)


@pytest.mark.parametrize("name", ROWS)
def test_a_second_round_trip_changes_nothing(tmp_path, name):
    first = exported(read(*GROUPS[name]), tmp_path)
    assert exported(read(first), tmp_path, "again.xml").read_bytes() == first.read_bytes()


@needs_scram
@pytest.mark.parametrize("name", SMALL)
def test_scram_solves_the_export(tmp_path, name):
    found = scram_results(exported(read(*GROUPS[name]), tmp_path))
    assert {key: found[key] for key in expected(name)} == pytest.approx(expected(name), rel=1e-5)


def test_a_frequency_element_is_the_initiator_s(tmp_path):
    study = read(MODELS / "mhtgr_SGTL-S.xml")
    assert study.only(EventTree).frequency == read(exported(study, tmp_path)).only(EventTree).frequency == "0.4"


@pytest.mark.parametrize(
    ("name", "pattern"),
    [
        ("pracciolini_gas_leak.xml", r"line 23: The gate “FT1.G1”.*\n.*line 30: The gate “FT2.G3”"),
        ("spotify_pubsub-consumers.mef", "line 38: total=“75”"),
    ],
)
def test_refusals(name, pattern):
    with pytest.raises(InputError, match=pattern):
        read(MODELS / name)
