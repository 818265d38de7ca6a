"""When something was done: kept in UTC, shown in local time."""

from datetime import UTC, datetime


def utc_now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def local_time(time: str, timespec: str = "minutes") -> str:
    """What is not a time, as another program may have written, is shown as it stands."""
    try:
        return datetime.fromisoformat(time).astimezone().replace(tzinfo=None).isoformat(" ", timespec)
    except (ValueError, OverflowError, OSError):
        return time
