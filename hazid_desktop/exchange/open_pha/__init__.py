"""Reads Open-PHA's .opha files."""

from hazid_desktop.exchange.open_pha.reader import add_open_pha, read_open_pha
from hazid_desktop.exchange.open_pha.source import starts_as_opha

__all__ = ["add_open_pha", "read_open_pha", "starts_as_opha"]
