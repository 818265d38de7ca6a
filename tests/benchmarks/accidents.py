"""Times 10,000 accident records, half of them kept: python -m tests.benchmarks.accidents"""

import random
import time

from hazid_desktop.engines.accidents.checks import accidents_problems
from hazid_desktop.engines.accidents.points import data_points
from hazid_desktop.exchange.accident_table import add_records, pasted_accidents
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.study.accidents.records import Accident, Effect, Size, WordRule
from hazid_desktop.study.edit import Edit


def table(study, count=10_000):
    rng, texts = random.Random(1), [one.description for one in study.all(Accident)[:35]]
    rows = (f"R{n}\t{'NH3' if n % 2 else 'LPG'}\tFlange\t{n}. {' '.join(rng.sample(texts, 5))}" for n in range(count))
    return "\n".join(["ID\tSubstance\tEquipment\tDescription", *rows])


def main():
    study = build_example("ammonia-leak-frequency")
    edit, text = Edit(study), table(study)
    steps = {
        "Import": lambda: add_records(edit, pasted_accidents(text, Conventions()).accidents),
        "Rate a record": lambda: edit.update(study.all(Accident)[-1], first_rating=Size.MINOR),
        "Change a size rule": lambda: edit.update(study.where(WordRule, "effect", Effect.SIZE)[0], words="burst"),
    }
    for name, step in steps.items():
        start = time.process_time()
        step()
        data_points(study), accidents_problems(study)
        print(f"{name}: {time.process_time() - start:.3f} s")


if __name__ == "__main__":
    main()
