import pytest

from tests.fuzz.running import Worker, fuzz

CASES = {"expressions": 60, "numbers": 200, "tables": 12, "open-psa": 12, "opha": 12, "studies": 4, "exports": 1}
"""One case of "pages" takes as long as all of these."""


@pytest.fixture(scope="module")
def worker():
    with Worker() as started:
        yield started


@pytest.mark.parametrize("target", CASES)
def test_altered_input_is_read_or_refused(worker, target):
    tally = fuzz(worker, target, 0, range(CASES[target]))
    assert not tally.findings
    assert tally.refused < tally.cases
