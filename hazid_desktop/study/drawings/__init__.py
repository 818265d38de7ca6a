"""Drawings that are kept in the study."""
