"""`hazid leak-frequency`"""

import argparse

from hazid_desktop.study.language import tr


def summary() -> str:
    return tr("fit leak frequency against leak size")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    pass


def run(arguments: argparse.Namespace) -> int:
    raise NotImplementedError
