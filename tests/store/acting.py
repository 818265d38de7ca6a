"""What a user, or another program, does to a study file."""

import sqlite3
from contextlib import closing

from hazid_desktop.store.file import read_study
from hazid_desktop.study.info import StudyInfo


def retitle(document, title):
    with document.edit("Retitle") as edit:
        edit.update(edit.study.only(StudyInfo), title=title)


def title_in(path):
    return read_study(path).only(StudyInfo).title


def run_sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return connection.execute(statement).fetchall()
