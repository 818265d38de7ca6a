import ast
import runpy
from pathlib import Path
from string import Formatter

from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.translations import Language, language, speaking, translations

SCRIPT = runpy.run_path(str(Path(__file__).parents[2] / "packaging" / "translations.py"))
GATHERED_SENSES = {"matrix", "example", "record", "field"}
"""Their texts come from the resources and the records, where the script looks for them."""

source_texts = SCRIPT["source_texts"]


def fields(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


def test_every_text_is_translated():
    known = translations(Language.JAPANESE)
    missing = [
        f"{path}: {text!r} {sense}" for (text, sense), path in source_texts().items() if (text, sense) not in known
    ]
    assert not missing, "Run packaging/translations.py, and translate:\n" + "\n".join(missing)


def test_a_translation_has_the_fields_of_its_text():
    pairs = [
        (text, japanese) for (text, _), japanese in translations(Language.JAPANESE).items() if "{" in text + japanese
    ]
    # English may leave the count out of a singular, and Japanese has none.
    assert [pair for pair in pairs if fields(pair[0]) not in (fields(pair[1]), fields(pair[1]) - {("n", "")})] == []


def test_every_marked_text_is_a_literal_so_that_it_is_found():
    hidden = [
        f"{path}:{argument.lineno}"
        for path, argument, sense in SCRIPT["marked_arguments"]()
        if not isinstance(argument, ast.Constant) and sense not in GATHERED_SENSES
        if path.parts[-2:] != ("study", "language.py")
    ]
    assert hidden == []


def test_what_is_derived_keeps_no_former_language():
    study, spoken = Study(), derived(lambda _: language())
    with speaking(Language.JAPANESE):
        assert spoken(study) is Language.JAPANESE
    assert spoken(study) is Language.ENGLISH
