"""Errors and gaps."""

from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study


def societal_problems(study: Study) -> list[Problem]:
    return []
