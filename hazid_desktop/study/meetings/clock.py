"""The one place where meetings and actions learn the date. Call it as `clock.today()`, so that a test can set it."""

from datetime import date


def today() -> date:
    return date.today()
