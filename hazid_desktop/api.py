"""The Python interface: the `hazid` commands, called in this process. Every other module is internal."""

import io
import json
import os
import warnings
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

from hazid_desktop.cli.main import main

__all__ = ["CommandError", "CommandWarning", "run"]


class CommandError(Exception):
    """The command would have exited with 1 or 2."""

    def __init__(self, message: str, document: Any) -> None:
        super().__init__(message)
        self.document = document
        """What it could compute all the same, or None."""


class CommandWarning(UserWarning):
    """A line that the command would have written to standard error."""


def run(command: str, *arguments: str | float | os.PathLike[str]) -> Any:
    """The JSON document of `hazid COMMAND ARGUMENTS --json`. For one thread at a time."""
    with redirect_stdout(io.StringIO()) as output, redirect_stderr(io.StringIO()) as messages:
        code = main([command, "--json", *(os.fspath(a) if isinstance(a, os.PathLike) else str(a) for a in arguments)])
    lines = [line.removeprefix("hazid: ") for line in messages.getvalue().splitlines()]
    document = json.loads(output.getvalue() or "null")
    if code:
        raise CommandError("\n".join(lines) or f"hazid {command} ended with {code}", document)
    for line in lines:
        warnings.warn(line, CommandWarning, stacklevel=2)
    return document
