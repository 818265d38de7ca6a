"""Times `hazid import` from a register to a written study: `python -m tests.benchmarks.importing [ROWS...]`."""

import csv
import os
import random
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook

_TITLES = "No|Node|Guideword|Hazard|Cause|Consequence|Safeguards|Likelihood|Severity|Action|Owner|Due"
_WORDS = "ammonia|valve|hose|flange|leak|tank|pressure|crew|alarm|detector|fails|during|after|the|of|blocked|open"
_COMMAND = "import sys; from hazid_desktop.cli.main import main; sys.exit(main())"


def rows(count: int) -> Iterator[list[str | int]]:
    """Two rows to a hazard. Each has a cause, a rated consequence and a safeguard, and the first has an action."""
    chance, words = random.Random(1), _WORDS.split("|")

    def sentence() -> str:
        return " ".join(chance.choices(words, k=chance.randint(5, 12))).capitalize()

    yield [*_TITLES.split("|")]
    for at in range(count):
        lists: list[str | int] = [sentence(), sentence(), sentence(), chance.randint(1, 7), chance.randint(1, 4)]
        if at % 2:
            yield ["", "", "", "", *lists, "", "", ""]
        else:
            parents = f"H-{at // 2 + 1}", f"Area {at // 200}", f"Word {at // 10 % 20}", sentence()
            yield [*parents, *lists, sentence(), "Deck", f"2027-03-{at % 28 + 1:02}"]


def write(path: Path, count: int) -> None:
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows(count))
        return
    with Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(rows(count)):
            sheet.write_row(at, 0, row)


def main() -> None:
    for suffix in ("csv", "xlsx"):
        for count in [int(argument) for argument in sys.argv[1:]] or (10_000, 100_000):
            with TemporaryDirectory() as folder:
                write(path := Path(folder, f"register.{suffix}"), count)
                start = time.perf_counter()
                command = [sys.executable, "-c", _COMMAND, "import", str(path), "-o", f"{folder}/study.hazid"]
                process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
                _, status, usage = os.wait4(process.pid, 0)
                if status:
                    raise SystemExit(f"The import of {count:,} rows of .{suffix} failed.")
                print(
                    f".{suffix:4} {count:7,} rows: {time.perf_counter() - start:5.1f} s, "
                    f"{usage.ru_utime + usage.ru_stime:5.1f} s of processor, {usage.ru_maxrss / 1024:4.0f} MB",
                    flush=True,
                )


if __name__ == "__main__":
    main()
