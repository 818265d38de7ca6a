"""Keeps a study of each example in today's format, for all later versions to open: python -m tests.store.releasing

Beside each study is what it holds, and what the commands computed from it. Both are compressed by xz.
"""

import argparse
import io
import json
import lzma
import tempfile
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from hazid_desktop.cli.main import main as hazid
from hazid_desktop.exchange.examples import build_example, example_names
from hazid_desktop.store.document import Document
from hazid_desktop.store.schema import format_version
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.record import field_names

RELEASED = Path(__file__).with_name("released")

_COMMANDS = ("register", "quantify", "scenarios", "societal-risk", "options")
"""Not the leak model: its chains are not the same with every numpy. The parameters that follow it are in the study."""


def held(study):
    """By table and id."""
    tables = {
        kind.table: {r.id: {name: getattr(r, name) for name in field_names(kind)} for r in study.each(kind)}
        for kind in study.kinds()
    }
    return json.loads(json.dumps(tables, default=lambda value: value.hex() if isinstance(value, bytes) else str(value)))


def computed(command, path):
    """None where the study has nothing for that command."""
    with redirect_stdout(io.StringIO()) as output, redirect_stderr(io.StringIO()):
        hazid([command, str(path), "--json"])
    return json.loads(output.getvalue() or "null")


def release(name, scratch):
    document = Document.create(path := scratch / f"{name}.hazid", build_example(name))
    with document.edit("Retitle") as edit:
        info = edit.study.only(StudyInfo)
        edit.update(info, title=f"{info.title}（保存版）")
    document.close()
    results = {command: result for command in _COMMANDS if (result := computed(command, path))}
    record = {"holds": held(document.study), "log": [entry.step for entry in document.log], "computes": results}
    return {f"{name}.hazid.xz": path.read_bytes(), f"{name}.json.xz": json.dumps(record, indent=1).encode()}


def main(argv=None, released=RELEASED):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--overwrite", action="store_true", help="only for a format that no release has yet")
    folder = released / f"format-{format_version()}"
    if any(folder.glob("*")) and not parser.parse_args(argv).overwrite:
        parser.error(f"{folder} has studies already. If this format was never released, add --overwrite.")
    with tempfile.TemporaryDirectory() as scratch:
        files = {file: data for name in example_names() for file, data in release(name, Path(scratch)).items()}
    folder.mkdir(parents=True, exist_ok=True)
    for file, data in files.items():
        (folder / file).write_bytes(lzma.compress(data))


if __name__ == "__main__":
    main()
