"""Takes the workbook's side in the differences that the user accepts."""

from collections.abc import Sequence

from hazid_desktop.exchange.round_trip.differences import Difference, Kind
from hazid_desktop.study.edit import Edit


def apply_differences(edit: Edit, accepted: Sequence[Difference]) -> None:
    """Deletions come last, so that a safeguard or action that moves between hazards stays the same record."""
    for difference in sorted(accepted, key=lambda one: (one.kind is Kind.MISSING, not one.theirs)):
        if difference.operation:
            difference.operation(edit)
