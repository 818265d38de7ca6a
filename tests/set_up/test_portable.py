"""The source uses no network and assumes no system."""

import ast
import re
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[2] / "hazid_desktop"

NETWORK = re.compile(
    r"(socket|socketserver|ssl|http|urllib\.request|urllib3|requests|httpx|aiohttp|asyncio|ftplib|smtplib|poplib|imaplib"
    r"|xmlrpc|webbrowser|PySide6\.Qt(Network|Web)\w*)(\.|$)"
)
POSIX = re.compile(
    r"(fcntl|resource|pwd|grp|termios|tty|pty|syslog)$|os\.(fork|gete?[ug]id|uname|chown|fchmod|setsid|killpg|statvfs"
    r"|getloadavg|sysconf|sched_getaffinity|nice|O_DIRECTORY|O_NOFOLLOW)$|signal\.(SIGKILL|SIGALRM|SIGHUP|SIGPIPE|alarm)$"
)


def nodes(source):
    """All but those under a test of the system."""
    waiting = [ast.parse(source)]
    while waiting:
        yield (node := waiting.pop())
        if not (isinstance(node, ast.If) and re.search(r"sys\.platform|os\.name", ast.unparse(node.test))):
            waiting += ast.iter_child_nodes(node)


def imported(node):
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    return [node.module, *(f"{node.module}.{a.name}" for a in node.names)] if isinstance(node, ast.ImportFrom) else []


def network_uses(source):
    return [name for node in ast.walk(ast.parse(source)) for name in imported(node) if NETWORK.match(name or "")]


def assumes_posix(node):
    match node:
        case ast.Attribute(value=ast.Name(id="os" | "signal")):
            return POSIX.match(ast.unparse(node))
        case ast.Constant(value=str(text)):
            return re.search(r"^/(tmp|dev|proc|usr|etc)\b|%-[dmHI]", text)
        case ast.Call(func=ast.Attribute(attr="read_text" | "write_text"), keywords=keywords):
            return "encoding" not in [keyword.arg for keyword in keywords]
        case ast.Call(func=ast.Attribute(attr="open"), args=[ast.Constant(value="r" | "w" | "a" | "x")], keywords=[]):
            return True
    return any(POSIX.match(name or "") for name in imported(node))


def posix_uses(source):
    return [ast.unparse(node) for node in nodes(source) if assumes_posix(node)]


@pytest.mark.parametrize(
    ("uses", "samples"),
    [
        (network_uses, ["from urllib import request", "from PySide6 import QtNetwork", "def f(): import http.client"]),
        (posix_uses, ["import fcntl", "os.getuid()", "Path('/tmp')", "f'{day:%-d}'", "path.read_text()"]),
    ],
)
def test_no_module_has_any(uses, samples):
    assert all(map(uses, samples))
    found = {path: uses(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")}
    assert len(found) > 100 and {path: names for path, names in found.items() if names} == {}


def test_windows_and_macos_can_hold_every_shipped_file():
    paths = [path for name in ("hazid_desktop", "resources", "docs") for path in (PACKAGE.parent / name).rglob("*")]
    assert len({str(path).lower() for path in paths}) == len(paths)
    assert not [path for path in paths if re.search(r'^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|[<>:"|?*]', path.name, re.I)]
