"""Times 100,000 accidents, by the whole command and in a study: python -m tests.benchmarks.accident_history"""

import os
import random
import subprocess
import sys
import tempfile
import time
from datetime import date, timedelta
from pathlib import Path

from hazid_desktop.engines.casualties.checks import casualties_problems
from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.casualty_tables import read_listing
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import read_study
from hazid_desktop.study.casualties import edits, rows
from hazid_desktop.study.casualties.records import AccidentHistory

KINDS = ("Collision", "Contact", "Grounding", "Foundering", "Fire", "Machinery")


def table(count=100_000):
    rng, lines = random.Random(1), ["date,ship type,accident kind,fatalities"]
    for _ in range(count):
        day, deaths = date(1990, 1, 1) + timedelta(rng.randrange(9000)), min(int(rng.paretovariate(0.9)) - 1, 3000)
        lines.append(f"{day},{rng.choice(('Cruise', 'RoPax'))},{rng.choice(KINDS)},{deaths}")
    return "\n".join(lines)


def command(*arguments):
    start = time.perf_counter()
    program = Path(sys.executable).with_name("hazid")
    child = subprocess.Popen([program, "societal-risk", *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0
    seconds, busy = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    print(f"{' '.join(arguments[1:])}: {seconds:.2f} s ({busy:.2f} s of processor), {usage.ru_maxrss / 1024:.0f} MB")


def in_a_study(source, path):
    document = Document.create(path, new_study())

    def add(edit):
        read = read_listing(source, AccidentHistory)
        history = edit.update(edits.add_listing(edit, AccidentHistory), exposure="1e7")
        edits.add_table(edit, history, read.others, read.rows)

    def change(edit):
        rows.set_cell(edit, edit.study.only(AccidentHistory), 50_000, 0, "77")

    for name, step in (("Import", add), ("Change a cell", change)):
        start = time.process_time()
        with document.edit(name) as edit:
            step(edit)
        casualties_problems(document.study)
        assert history_result(document.study, document.study.only(AccidentHistory).id).whole.bootstrap.upper > 0
        print(f"{name}, with results: {time.process_time() - start:.2f} s")
    document.close()
    start = time.process_time()
    read_study(path)
    print(f"Open: {time.process_time() - start:.2f} s")


def main():
    with tempfile.TemporaryDirectory() as folder:
        (source := Path(folder, "accidents.csv")).write_text(table(), encoding="utf-8")
        command(str(source), "--exposure", "1e7", "--json")
        command(str(source), "--exposure", "1e7", "--json", "--by", "accident kind")
        in_a_study(source, Path(folder, "study.hazid"))


if __name__ == "__main__":
    main()
