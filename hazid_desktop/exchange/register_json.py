"""The ranked register as a document of plain values."""

from hazid_desktop.engines.likelihoods import computed_likelihoods, disagreeing
from hazid_desktop.engines.register import Entry, counted_risk, ranked_register
from hazid_desktop.exchange.worksheet_table import lists_of
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.risk.records import Category, Rating, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column, column_title
from hazid_desktop.study.worksheet.grid import Block
from hazid_desktop.study.worksheet.records import Consequence, CustomValue, Origin


def register_document(study: Study, stage: Stage) -> dict[str, object]:
    return {
        "stage": stage.value,
        "notice": study.only(StudyInfo).notice or None,
        "hazards": [_hazard(study, entry) for entry in ranked_register(study, stage)],
    }


def _hazard(study: Study, entry: Entry) -> dict[str, object]:
    place, node, topic, hazard, worst = entry
    lists = lists_of(study, Block(node, topic, hazard))
    return {
        "ref": hazard.number,
        "node": node.text,
        "guideword": topic.text,
        "hazard": hazard.text,
        "place": place,
        **_risk(worst.risk if worst else None),
        "fully_rated": bool(worst and worst.is_complete),
        "causes": [cause.text for cause in lists.causes],
        "safeguards": [safeguard.text for safeguard in lists.safeguards],
        "actions": [
            {"ref": a.number, "text": a.text, "owner": a.owner or None, "due": a.due, "status": a.status.value}
            for a in lists.actions
        ],
        "consequences": [
            {"text": c.text, "ratings": _ratings(study, c), "computed": _computed(study, c)} for c in lists.consequences
        ],
        "remarks": hazard.remarks or None,
        "custom": {
            column_title(study, study.get(Column, value.column_id)): value.text
            for value in sorted(
                study.children(hazard, CustomValue), key=lambda v: study.get(Column, v.column_id).position
            )
        },
        "source": next(map(_source, study.children(hazard, Origin)), None),
    }


def _source(origin: Origin) -> dict[str, object]:
    return {
        "file": origin.file,
        "sheet": origin.sheet or None,
        "row": origin.row or None,
        "last_row": origin.last_row or None,
    }


def _ratings(study: Study, consequence: Consequence) -> list[dict[str, object]]:
    matrix = risk_matrix(study)

    def order(rating: Rating) -> tuple[int, float]:
        return [*Stage].index(rating.stage), study.get(Category, rating.category_id).position

    def read(rating: Rating) -> dict[str, object]:
        risk, (likelihood, severity) = counted_risk(study, rating), matrix.codes(rating)
        is_computed = rating.stage is Stage.CURRENT and consequence.id in computed_likelihoods(study)
        return {
            "stage": rating.stage.value,
            "category": study.get(Category, rating.category_id).name.lower(),
            "likelihood": risk.likelihood.code if risk else likelihood or None,
            "severity": severity or None,
            **_risk(risk),
            **({"judged_likelihood": likelihood or None} if is_computed else {}),
        }

    return [read(rating) for rating in sorted(study.children(consequence, Rating), key=order)]


def _computed(study: Study, consequence: Consequence) -> dict[str, object] | None:
    if (computed := computed_likelihoods(study).get(consequence.id)) is None:
        return None
    return {
        "frequency": computed.frequency,
        "likelihood": computed.level.code if computed.level else None,
        "disagrees": bool(disagreeing(study, consequence.id)),
        "stand_in": computed.rests_on_stand_ins,
        "error": computed.fault or None,
    }


def _risk(risk: Risk | None) -> dict[str, object]:
    index = risk.index if risk else None
    return {
        "risk_index": int(index) if index is not None and index.is_integer() else index,
        "rank": risk.rank.name if risk and risk.rank else None,
    }
