"""Studies that earlier versions saved. When one fails, mend the program: the files never change."""

import json
import lzma

import pytest

from hazid_desktop.store.document import Document
from hazid_desktop.store.file import read_study
from hazid_desktop.store.schema import format_version
from tests.store import releasing
from tests.store.acting import retitle, title_in

NAMING = {"name", "number", "rank", "verdict"}
"""Other text in a result is wording, which may improve."""


def assert_gives(found, recorded, place, *, exactly):
    """A later version may add keys."""
    if isinstance(recorded, dict):
        for key, value in recorded.items():
            assert key in found, (*place, key)
            assert_gives(found[key], value, (*place, key), exactly=exactly)
    elif isinstance(recorded, list):
        assert len(found) == len(recorded), place
        for at, value in enumerate(recorded):
            assert_gives(found[at], value, (*place, at), exactly=exactly)
    elif isinstance(recorded, float) and not exactly:
        assert found == recorded or found == pytest.approx(recorded, rel=1e-6, abs=1e-300), place
    elif exactly or not isinstance(recorded, str) or place[-1] in NAMING:
        assert found == recorded, place


@pytest.mark.parametrize(
    "packed", sorted(releasing.RELEASED.glob("*/*.hazid.xz")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_a_released_study_opens_whole_gives_its_results_and_takes_an_edit(packed, tmp_path):
    (path := tmp_path / packed.stem).write_bytes(lzma.decompress(packed.read_bytes()))
    record = json.loads(lzma.decompress(packed.with_name(f"{path.stem}.json.xz").read_bytes()))
    for command, result in record["computes"].items():
        assert_gives(releasing.computed(command, path), result, (command,), exactly=False)
    document = Document.open(path)
    try:
        assert_gives(releasing.held(document.study), record["holds"], (), exactly=True)
        assert [entry.step for entry in document.log] == record["log"]
        retitle(document, "Edited later")
        assert title_in(path) == "Edited later"
        document.undo()
    finally:
        document.close()
    assert_gives(releasing.held(read_study(path)), record["holds"], (), exactly=True)


def test_this_format_has_released_studies_which_are_not_overwritten_unasked(tmp_path):
    folder = f"format-{format_version()}"
    assert any((releasing.RELEASED / folder).glob("*.hazid.xz")), "Run python -m tests.store.releasing"
    (tmp_path / folder).mkdir()
    (kept := tmp_path / folder / "hydrogen-leak.hazid.xz").write_text("released")
    with pytest.raises(SystemExit):
        releasing.main([], tmp_path)
    assert kept.read_text() == "released"
