"""Revisions and the change log."""
