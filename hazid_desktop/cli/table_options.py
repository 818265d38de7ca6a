"""The options that say how tables and registers are read."""

from __future__ import annotations

import argparse
import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from hazid_desktop.cli.progress import progress_line
from hazid_desktop.exchange.bundled import MATRICES
from hazid_desktop.exchange.tables.book import AmbiguityError, Conventions
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import explain, replacing
from hazid_desktop.study.language import tr

if TYPE_CHECKING:
    from hazid_desktop.exchange.registers.files import RegisterOptions
    from hazid_desktop.exchange.registers.mapping import Mapping

_DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t"}


def add_conventions(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--date-order", choices=("dmy", "mdy", "ymd"), help=tr("how to read a date such as 01/02/2027"))
    parser.add_argument("--delimiter", type=_delimiter, metavar="{comma,semicolon,tab}", help=tr("of a text file"))
    parser.add_argument("--encoding", type=_encoding, metavar="NAME", help=tr("of a text file, such as cp932"))


def add_register_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--mapping", type=Path, metavar="FILE", help=tr("what a register's columns and ratings mean"))
    parser.add_argument("--save-mapping", type=Path, metavar="FILE", help=tr("write the mapping that was used"))
    parser.add_argument("--matrix", choices=MATRICES, help=tr("the matrix that a register was rated on"))
    add_conventions(parser)


def conventions_of(arguments: argparse.Namespace) -> Conventions:
    return Conventions(arguments.date_order or "", "", arguments.delimiter or "", arguments.encoding or "")


@contextmanager
def naming_the_option() -> Iterator[None]:
    """Where a file reads two ways, says which option settles it."""
    try:
        yield
    except AmbiguityError as error:
        names = {mark: name for name, mark in _DELIMITERS.items()} if error.setting == "delimiter" else {}
        option = f"--{error.setting.replace('_', '-')}"
        options = tr(" or ").join(f"{option} {names.get(value, value)}" for _, value in error.choices)
        raise InputError(tr("{problem} Give {options}.", problem=error, options=options)) from error


@contextmanager
def register_options(arguments: argparse.Namespace, source: Path) -> Iterator[RegisterOptions]:
    """The mapping is saved even where the file is refused, for that is when it needs correcting."""
    from hazid_desktop.exchange.registers.files import RegisterOptions
    from hazid_desktop.exchange.registers.saved import mapping_to_json

    target: Path | None = arguments.save_mapping
    if target and target.exists() and not (arguments.force and target.suffix.lower() == ".json"):
        message = tr("{path} exists. Choose another name, or replace a .json file with --force.", path=target)
        raise InputError(message)
    saved: list[Mapping] = []

    def save(mapping: Mapping) -> None:
        if target and not saved:
            saved.append(mapping)
            with replacing(target) as temporary:
                temporary.write_text(mapping_to_json(mapping), encoding="utf-8")

    text = _mapping_text(arguments.mapping) if arguments.mapping else None
    with naming_the_option(), progress_line(source.name, is_reading=True) as progress:
        yield RegisterOptions(conventions_of(arguments), text, arguments.matrix or "", save, progress)


def _mapping_text(path: Path) -> str:
    try:
        data = path.read_bytes()
        return data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except OSError as error:
        raise InputError(tr("{path} could not be read: {reason}", path=path, reason=explain(error))) from error
    except UnicodeDecodeError:
        raise InputError(tr("{path} is not UTF-8 text. Save the mapping as that.", path=path)) from None


def _delimiter(text: str) -> str:
    mark = _DELIMITERS.get(text, text)
    if len(mark) != 1 or mark in '"\r\n':
        raise argparse.ArgumentTypeError(tr("give comma, semicolon, tab or one character"))
    return mark


def _encoding(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, UnicodeError):
        raise argparse.ArgumentTypeError(tr("give an encoding such as utf-8, utf-16, cp932 or cp1252")) from None
    return name
