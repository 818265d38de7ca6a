"""Other people's files: registers, Open-PSA models and .opha files. What is accepted must make a sound study."""

import copy
import csv
import io
import json
from contextlib import suppress

from lxml import etree
from xlsxwriter import Workbook

from hazid_desktop.engines.checks import problems
from hazid_desktop.exchange.examples import example_names
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.importing import import_study
from hazid_desktop.exchange.open_psa.vocabulary import ATTRIBUTES
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.edit import Change, Step
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.integrity import first_fault, step_fault
from tests.exchange.open_psa.models import results
from tests.fuzz import seeds
from tests.fuzz.mutations import NUMBERS, altered_bytes, altered_text, encoded, odd_text


def _imported(rng, path, data):
    path.write_bytes(altered_bytes(rng, data) if rng.random() < 0.15 else data)
    study, _ = import_study([path])
    whole = Step("", tuple(Change(None, record) for record in study.contents().values()))
    fault = first_fault(study) or step_fault(study, whole)
    assert fault is None, fault
    problems(study)
    if rng.random() < 0.1:
        StudyFile.create(path.with_suffix(".hazid"), study)
    return study


def table(rng, folder, tell):
    if rng.random() < 0.9:
        rows = copy.deepcopy(rng.choice(seeds.registers()))
    else:
        rows = list(csv.reader(io.StringIO(seeds.exported(rng.choice(example_names()), ".csv"))))[:12] or [[""]]
    for _ in range(rng.choice((1, 2, 5, 12))):
        rows = _altered_grid(rng, rows) or [[""]]
    tell([[cell[:30] for cell in row] for row in rows])
    if rng.random() < 0.15:
        _imported(rng, folder / "register.xlsx", _workbook(rng, rows))
        return
    csv.writer(text := io.StringIO(), delimiter=rng.choice(",,;\t")).writerows(rows)
    _imported(rng, folder / "register.csv", encoded(rng, text.getvalue()))


def _altered_grid(rng, rows):
    row = rows[at := rng.randrange(len(rows))] or [""]
    column, other = rng.randrange(len(row)), rng.choice(rng.choice(seeds.registers())) or [""]
    match rng.randrange(12):
        case 0:
            del rows[at]
        case 1:
            rows.insert(at, list(rng.choice((other, rng.choice(rows), []))))
        case 2:
            return [own[:column] + own[column + 1 :] for own in rows]
        case 3:
            return [own + own[column : column + 1] for own in rows]
        case 4:
            del row[column:]
        case 5 | 6:
            row[column] = rng.choice(other)
        case 7 | 8:
            row[column] = altered_text(rng, row[column])
        case _:
            row[column] = odd_text(rng)
    return rows


def _workbook(rng, rows):
    options = {"in_memory": True, "strings_to_numbers": True, "strings_to_formulas": False}
    with Workbook(data := io.BytesIO(), options) as book:
        sheet = book.add_worksheet()
        top, left = rng.randrange(len(rows)), rng.randrange(6)
        sheet.merge_range(top, left, top + rng.randint(1, 4), left + rng.randrange(3), "")
        formats = [None] * 5 + [book.add_format({"num_format": form}) for form in ("yyyy-mm-dd", "0%", "[h]:mm")]
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, [cell.replace("\uffff", "") for cell in row], rng.choice(formats))
    return data.getvalue()


def open_psa(rng, folder, tell):
    text = seeds.exported(rng.choice(example_names()), ".xml") if rng.random() < 0.1 else ""
    root = etree.fromstring((text or rng.choice(seeds.models())).encode())
    tell([_alter_element(rng, root) for _ in range(rng.choice((1, 1, 1, 2, 4)))])
    study = _imported(rng, folder / "model.xml", encoded(rng, etree.tostring(root, encoding="unicode")))
    with suppress(InputError):
        results(study)
    export(study, folder / "again.xml")


def _alter_element(rng, root):
    elements = list(root.iter(etree.Element))
    element, other = rng.choice(elements[1:] or elements), rng.choice(elements)
    parent, before = element.getparent(), (element.tag, dict(element.attrib))
    match how := rng.randrange(12):
        case 0 if parent is not None:
            parent.remove(element)
        case 1 if parent is not None:
            element.addnext(copy.deepcopy(rng.choice((element, other))))
        case 2 if parent is not None:
            parent.replace(element, copy.deepcopy(other))
        case 3:
            element.tag = rng.choice([tag for tag in ATTRIBUTES if ATTRIBUTES[tag] >= set(element.attrib)] or ["x"])
        case 4:
            element[:] = rng.choice(([], element[::-1], [*element, copy.deepcopy(other)]))
        case 5 if element.attrib:
            del element.attrib[rng.choice(element.keys())]
        case 6 if parent is not None:
            for _ in range(rng.choice((1, 60, 240))):
                element.addnext(outer := etree.Element(parent.tag, parent.attrib))
                outer.append(element)
        case _:
            element = rng.choice([own for own in elements if own.attrib] or elements)
            key = rng.choice([*element.keys() * 5, *sorted(ATTRIBUTES.get(element.tag, ()))] or ["name"])
            like = [own.get(key) for own in elements if key in own.attrib] or [""]
            like = rng.choice(NUMBERS if key in ("value", "min", "max", "level") else like)
            with suppress(ValueError):  # XML cannot hold it.
                element.set(key, rng.choice((like, like, odd_text(rng), altered_text(rng, like))))
    return how, before, element.tag, {key: value[:40] for key, value in element.items()}


def opha(rng, folder, tell):
    content, tried = seeds.opha_content(), []
    for _ in range(rng.choice((1, 2, 5))):
        places = list(_places(content))
        holder, key = rng.choice(places)
        like_id = rng.choice([own[name] for own, name in places if "ID" in str(name)] or [""])
        like = rng.choice([own[name] for own, name in places if name == key])
        odd = rng.choice((None, True, 0, -1, 1e308, 10**400, float("nan"), [], {}, [None], [[]], [{}], "\ud800"))
        holder[key] = copy.deepcopy(rng.choice((odd, odd_text(rng), odd_text(rng), like, like, like_id, like_id)))
        tried.append((key, repr(holder[key])[:40]))
        if rng.random() < 0.1:
            del holder[key]
    tell(tried)
    _imported(rng, folder / "study.opha", encoded(rng, json.dumps(content)))


def _places(holder):
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        yield holder, key
        if isinstance(value, dict | list):
            yield from _places(value)
