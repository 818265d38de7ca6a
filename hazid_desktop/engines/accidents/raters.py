"""How far the two raters agree."""

from collections import Counter
from typing import NamedTuple

from hazid_desktop.engines.accidents.ladder import verdicts
from hazid_desktop.study.study import Study, derived


class Agreement(NamedTuple):
    rated: int
    """By both."""
    agreed: int
    kappa: float | None
    """Cohen's, unweighted: (observed - chance) / (1 - chance). None where chance alone would always agree."""


@derived
def agreement(study: Study) -> Agreement:
    """Over the records that the rules leave to the raters, whether or not an override has since settled them."""
    pairs = [(v.accident.first_rating, v.accident.second_rating) for v in verdicts(study) if v.is_for_raters]
    pairs = [pair for pair in pairs if None not in pair]
    n, agreed = len(pairs), sum(first is second for first, second in pairs)
    firsts, seconds = Counter(first for first, _ in pairs), Counter(second for _, second in pairs)
    chance = sum(firsts[size] * seconds[size] for size in firsts)
    return Agreement(n, agreed, (n * agreed - chance) / (n * n - chance) if chance < n * n else None)
