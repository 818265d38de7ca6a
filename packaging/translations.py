"""Brings the Qt translation file up to date with the source: python packaging/translations.py

New texts are added as unfinished, to be translated in Qt Linguist or any editor. Texts that are gone are removed.
"""

import ast
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.sax.saxutils import escape

from hazid_desktop.engines.revisions.naming import field_label, noun
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.record import field_names
from hazid_desktop.study.translations import Language, read_translations, speaking

ROOT = Path(__file__).resolve().parents[1]
JAPANESE = ROOT / "resources" / "translations" / "hazid_ja.ts"

_MARKED = {"tr": slice(0, 1), "in_any_language": slice(0, 1), "tr_as": slice(1, 2), "plural": slice(1, 3)}
"""Which arguments are texts."""

Key = tuple[str, str]
"""A text and its sense."""


def marked_arguments() -> Iterator[tuple[Path, ast.expr, str]]:
    for path in sorted((ROOT / "hazid_desktop").rglob("*.py")):
        calls = (node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in _MARKED:
                sense = str(ast.literal_eval(call.args[0])) if call.func.id == "tr_as" else ""
                yield from ((path, argument, sense) for argument in call.args[_MARKED[call.func.id]])


def source_texts() -> dict[Key, str]:
    """Each text, with the file where it first stands."""
    found = [
        ((argument.value, sense), path)
        for path, argument, sense in marked_arguments()
        if isinstance(argument, ast.Constant) and isinstance(argument.value, str)
    ]
    for path in sorted((ROOT / "resources").glob("*/*.toml")):
        data = tomllib.loads(path.read_text(encoding="utf-8"))
        if path.parent.name == "matrices":
            found += [((text, "matrix"), path) for text in _words_in(data)]
        elif path.parent.name == "examples":
            found += [((text, "example"), path) for text in (data["study"]["title"], data["summary"])]
    with speaking(Language.ENGLISH):
        for kind in KINDS:
            labels = [(field_label(kind, name), "field") for name in field_names(kind) if not name.endswith("_ja")]
            found += [(key, ROOT / "records") for key in ((noun(kind), "record"), *labels)]
    texts: dict[Key, str] = {}
    for key, path in found:
        texts.setdefault(key, path.relative_to(ROOT).as_posix())
    return texts


def _words_in(value: object) -> Iterator[str]:
    if isinstance(value, dict):
        value = [inner for key, inner in value.items() if key not in ("code", "colour", "index_rule")]
    if isinstance(value, list):
        yield from (text for inner in value for text in _words_in(inner))
    elif isinstance(value, str) and value:
        yield value


def write(translations: Mapping[Key, str]) -> int:
    """Says how many texts have no translation."""
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Model-written. No Japanese-speaking engineer has reviewed it. -->",
        '<TS version="2.1" language="ja" sourcelanguage="en">',
        "<context><name>HAZID Desktop</name>",
    ]
    texts = source_texts()
    for text, sense in texts:
        known, comment = translations.get((text, sense)), f"<comment>{sense}</comment>" if sense else ""
        translation = f"<translation>{escape(known)}" if known else '<translation type="unfinished">'
        lines.append(f"<message><source>{escape(text)}</source>{comment}{translation}</translation></message>")
    JAPANESE.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8", newline="\n")
    return sum(not translations.get(key) for key in texts)


if __name__ == "__main__":
    print(f"{write(read_translations(JAPANESE))} texts are unfinished in {JAPANESE.name}")
