"""What a check finds."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Problem:
    is_error: bool
    """An error makes a result wrong or missing. Otherwise it is a gap: work still to be done."""
    record_id: int
    place: str
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"
