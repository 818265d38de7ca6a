import pytest

from hazid_desktop.store.document import Document
from hazid_desktop.study.parameters import add_parameter
from tests.study.building import LEAK, plant, workshop


@pytest.fixture
def path(tmp_path):
    """A closed study with a worksheet, a parameter and an event tree."""
    edit = workshop()
    add_parameter(edit, "leak", "1e-3")
    plant(edit, LEAK, "leak")
    Document.create(tmp_path / "study.hazid", edit.study).close()
    return tmp_path / "study.hazid"


@pytest.fixture
def document(path):
    opened = Document.open(path)
    yield opened
    opened.close()
