"""The `hazid` command. Each subcommand imports what it needs when it runs, so that help comes at once."""

import argparse
import errno
import io
import os
import sys
from collections.abc import Sequence

from hazid_desktop import __version__
from hazid_desktop.cli import (
    check,
    example,
    export,
    importing,
    leak_frequency,
    options,
    quantify,
    register,
    scenarios,
    self_test,
    societal_risk,
    update,
)
from hazid_desktop.cli.output import tell
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.translations import overriding_language, set_language, system_language

COMMANDS = {
    "example": example,
    "import": importing,
    "check": check,
    "register": register,
    "quantify": quantify,
    "scenarios": scenarios,
    "leak-frequency": leak_frequency,
    "societal-risk": societal_risk,
    "options": options,
    "export": export,
    "update": update,
    "self-test": self_test,
}
"""Each module has `summary()`, `add_arguments(parser)` and `run(arguments)`, which returns the exit code."""

_INTERRUPTED = 130
_BROKEN_PIPE = 141


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="hazid", description=tr("Works on HAZID Desktop studies without a screen."))
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in COMMANDS.items():
        command = commands.add_parser(name, help=module.summary(), description=module.summary())
        module.add_arguments(command)
        command.add_argument("--json", action="store_true", help=tr("print one JSON document"))
        command.set_defaults(run=module.run, wrong_usage=command.error)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    set_language(overriding_language() or system_language())
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # On Windows a pipe otherwise has the local code page.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        code = _run(argv)
        sys.stdout.flush()
    except InputError as error:
        for line in str(error).split("\n"):
            tell(line)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        _drop_output()
        is_windows_pipe = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
        if isinstance(error, BrokenPipeError) or is_windows_pipe:
            return _BROKEN_PIPE
        tell(f"{error.filename or tr('Output')}: {error.strerror or error}.")
        return 1
    return code


def _run(argv: Sequence[str] | None) -> int:
    try:
        arguments = build_parser().parse_args(argv)
        return int(arguments.run(arguments))
    except SystemExit as stop:  # From argparse: 0 after help, 2 after wrong usage.
        return int(stop.code or 0)


def _drop_output() -> None:
    """Python flushes standard output once more as it exits, and would report the same failure."""
    if sys.__stdout__ and sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())
