"""SCRAM as an independent check, where it is installed."""

import shutil
import subprocess

import pytest
from lxml import etree

needs_scram = pytest.mark.skipif(not shutil.which("scram"), reason="SCRAM is not installed")
DIGITS = 1e-5
"""SCRAM prints six."""


def floats(numbers):
    return "".join(f'<float value="{number!r}"/>' for number in numbers)


def top_probabilities(folder, definitions):
    path = folder / "model.xml"
    path.write_text(f'<opsa-mef><define-fault-tree name="T">{definitions}</define-fault-tree></opsa-mef>')
    command = ["scram", "--bdd", "--probability", "true", "--ccf", "true", path]
    report = etree.fromstring(subprocess.run(command, check=True, capture_output=True).stdout)
    return {found.get("name"): float(found.get("probability")) for found in report.iter("sum-of-products")}
