"""What a workshop has left undone in the worksheet."""

from collections.abc import Iterator

from hazid_desktop.engines.likelihoods import computed_likelihoods
from hazid_desktop.engines.register import counted_risk
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Category, Rating, Stage
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Action, ActionUse, Consequence, Hazard, Status


def worksheet_gaps(study: Study) -> list[Problem]:
    return [*_half_made(study), *_undescribed(study), *_unrated(study), *_unanswered(study), *_unowned(study)]


def _place(study: Study, hazard_id: int) -> str:
    return tr("Hazard {number}", number=study.get(Hazard, hazard_id).number)


def _rating_place(study: Study, rating: Rating) -> str:
    hazard = study.get(Hazard, study.get(Consequence, rating.consequence_id).hazard_id)
    category = study.get(Category, rating.category_id).name
    return tr("Hazard {number}, {stage}: {category}", number=hazard.number, stage=rating.stage.label, category=category)


@derived
def _half_made(study: Study) -> list[Problem]:
    found = []
    unfinished = {*study.where(Rating, "likelihood_id", None), *study.where(Rating, "severity_id", None)}
    for rating in sorted(unfinished, key=lambda rating: rating.id):
        if (
            rating.stage is Stage.CURRENT
            and rating.severity_id
            and rating.consequence_id in computed_likelihoods(study)
        ):
            continue
        if written := " × ".join(filter(None, (rating.written_likelihood, rating.written_severity))):
            message = tr(
                "“{written}” was not rated on this matrix, so it counts as unrated. Rate it again.", written=written
            )
        else:
            message = tr("The rating is half made, so it counts as unrated. Give both likelihood and severity.")
        found.append(Problem(False, rating.id, _rating_place(study, rating), message))
    return found


def _undescribed(study: Study) -> Iterator[Problem]:
    for hazard in study.where(Hazard, "text", ""):
        yield Problem(
            False, hazard.id, _place(study, hazard.id), tr("It has no description. Type one, or delete the hazard.")
        )


@derived
def _unrated(study: Study) -> list[Problem]:
    rated = {rating.consequence_id for rating in study.each(Rating) if rating.stage is Stage.CURRENT}
    with_consequence = {consequence.hazard_id for consequence in study.each(Consequence)}
    bare = sorted(h.id for h in study.each(Hazard) if h.text and h.id not in with_consequence)
    message = tr("It has no consequence, so it is unrated. Type one, and rate it.")
    return [Problem(False, key, _place(study, key), message) for key in bare] + [
        Problem(
            False,
            c.id,
            _place(study, c.hazard_id),
            tr("“{text}” is unrated. Give it a current rating.", text=excerpt(c.text)),
        )
        for c in sorted((c for c in study.each(Consequence) if c.id not in rated), key=lambda c: c.id)
    ]


@derived
def _with_action(study: Study) -> set[int]:
    """The ids of hazards. A rejected action does nothing for them."""
    rejected = {action.id for action in study.where(Action, "status", Status.REJECTED)}
    return {use.hazard_id for use in study.each(ActionUse) if use.action_id not in rejected}


@derived
def _unanswered(study: Study) -> list[Problem]:
    """Hazards in the matrix's highest rank, and ratings that have fallen, with no action behind them."""
    matrix, acted = risk_matrix(study), _with_action(study)
    highest = matrix.ranks[-1] if len(matrix.ranks) > 1 else None
    hazard_ids = {c.id: c.hazard_id for c in study.each(Consequence) if c.hazard_id not in acted}
    ratings = sorted((r for r in study.each(Rating) if r.consequence_id in hazard_ids), key=lambda rating: rating.id)
    current = {(r.consequence_id, r.category_id): r for r in ratings if r.stage is Stage.CURRENT}
    found: dict[int, Problem] = {}
    for rating in current.values():
        if (risk := counted_risk(study, rating)) and highest and risk.rank is highest:
            key, message = (
                hazard_ids[rating.consequence_id],
                tr("Its rank is “{rank}”, and it has no action. Add one.", rank=highest.name),
            )
            found[key] = Problem(False, key, _place(study, key), message)
    for after in (rating for rating in ratings if rating.stage is Stage.AFTER):
        low, high = matrix.risk(after), matrix.risk(current.get((after.consequence_id, after.category_id)))
        if low and high and low.order < high.order:
            message = tr(
                "It is lower than the current rating, with no action behind it. Add the action, or rate it again."
            )
            found[after.id] = Problem(False, after.id, _rating_place(study, after), message)
    return list(found.values())


@derived
def _unowned(study: Study) -> list[Problem]:
    return [
        Problem(False, action.id, tr("Action {number}", number=action.number), tr("It has no owner. Name one."))
        for action in study.where(Action, "owner", "")
        if not action.status.is_finished
    ]
