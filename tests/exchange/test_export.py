import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.export import SUFFIXES, export
from hazid_desktop.exchange.register_csv import guarded, unguarded
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.worksheet.records import Hazard
from tests.benchmarks.studies import large_study


def read_csv(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


@pytest.mark.parametrize("delimiter", [",", ";"])
def test_csv_repeats_the_parents_and_has_hidden_columns(tmp_path, delimiter):
    path = tmp_path / "out.csv"
    assert export(build_example("ammonia-bunkering"), path, delimiter=delimiter) == []
    assert path.read_bytes().startswith(f"\ufeffNode no.{delimiter}Node".encode())
    rows = read_csv(path, delimiter)
    assert [(row["Node"], row["No."]) for row in rows[:3]] == [("Approach and mooring", "1.1")] * 3
    assert [bool(row["Causes"]) for row in rows[:3]] == [True, True, False]
    assert [rows[0][f"Before safeguards: Asset: {p}"] for p in ("Likelihood", "Severity", "Risk")] == [
        "5",
        "3",
        "8 High",
    ]
    assert rows[0]["After actions: Asset: Risk"] == "Unrated"
    assert (rows[3]["Action no."], rows[3]["Due"]) == ("A-1", "2027-03-31")


def test_csv_guards_formulas_and_cuts_nothing(tmp_path):
    study = large_study(1)
    Edit(study).update(study.only(Hazard), text='=漏えい, "a";\nb', remarks="x" * 40_000)
    (warning,) = export(study, tmp_path / "out.csv")
    row = read_csv(tmp_path / "out.csv")[0]
    assert (row["Hazard"], len(row["Remarks"])) == ('\'=漏えい, "a";\nb', 40_000)
    assert "too long" in warning


def test_csv_of_a_study_without_a_worksheet_says_so(tmp_path):
    (warning,) = export(build_example("hydrogen-leak"), tmp_path / "out.csv")
    assert "empty" in warning and read_csv(tmp_path / "out.csv") == []


@given(st.text("'=+-@\t a"))
def test_the_guard_is_reversible(text):
    assert unguarded(guarded(text)) == text
    assert not guarded(text).startswith(tuple("=+-@\t"))


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_progress_rises_to_one(tmp_path, suffix):
    shares = []
    export(large_study(300), tmp_path / f"out{suffix.upper()}", progress=shares.append)
    assert shares == pytest.approx(sorted(shares)) and (shares[0], shares[-1]) == (0, 1) and len(set(shares)) > 3


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("when", [0, 0.3, 1])
def test_cancelling_leaves_only_the_earlier_file(tmp_path, suffix, when):
    def cancel(share):
        if share >= when:
            raise KeyboardInterrupt

    path = tmp_path / f"out{suffix}"
    path.write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        export(large_study(120), path, progress=cancel)
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == "earlier"


@pytest.mark.parametrize(("name", "words"), [("out.xls", ".xlsx, .csv"), ("gone/out.xlsx", "no such file or folder")])
def test_bad_destinations_are_refused_by_name(tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        export(large_study(1), tmp_path / name)
    assert list(tmp_path.iterdir()) == []
