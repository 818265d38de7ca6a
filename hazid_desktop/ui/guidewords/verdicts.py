"""Closing guidewords without a hazard, the same way in the worksheet and in the coverage grid."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Topic, Verdict
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.widgets.typing import Entry


def verdict_commands(
    close: Callable[[Verdict], object], reopen: Callable[[], object], is_closed: Callable[[], object]
) -> list[Command]:
    return [
        Command(tr("Cons&idered, no hazard"), partial(close, Verdict.NO_HAZARD), "Ctrl+K"),
        Command(tr("Not applica&ble"), partial(close, Verdict.NOT_APPLICABLE), "Ctrl+Shift+K"),
        Command(tr("Open the &guideword again"), reopen, applies=is_closed),
    ]


def reason_entry(study: Study, topics: Sequence[Topic]) -> Entry:
    """One reason for all of `topics`, which have their verdict already."""
    verdict, reasons = topics[0].verdict, {topic.reason for topic in topics}

    def apply(edit: Edit, text: str) -> None:
        for topic in topics:
            edit.update(topic, reason=text)

    def earlier(typed: str) -> list[str]:
        counts = Counter(topic.reason for topic in study.where(Topic, "verdict", verdict) if topic.reason)
        return best_matches(typed, (reason for reason, _ in counts.most_common()))

    hint = tr("{verdict}. Type the reason.", verdict=verdict.label if verdict else "")
    return Entry(
        reasons.pop() if len(reasons) == 1 else "", tr("Give reason"), apply, suggest=earlier, hint=lambda _: hint
    )
