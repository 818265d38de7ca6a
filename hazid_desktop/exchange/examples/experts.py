"""An example's questionnaire."""

from hazid_desktop.engines.yielding import name_parameter
from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.experts import edits


def add_experts(edit: Edit, data: Table) -> None:
    """Each question has one answer for each respondent, in their order."""
    sheet = data.get("questionnaire", {})
    respondents = [edits.add_respondent(edit, name=name) for name in sheet.get("respondents", ())]
    for given in sheet.get("scale", ()):
        edit.update(edits.add_choice(edit), **given)
    for given in sheet.get("question", ()):
        fields = without(sheet, "respondents", "scale", "question") | without(given, "answers", "parameter", "unit")
        question = edit.update(edits.add_question(edit), **fields)
        for respondent, text in zip(respondents, given["answers"], strict=True):
            edits.set_answer(edit, question, respondent, text)
        name_parameter(edit, question, given.get("parameter", ""), given.get("unit", ""))
