"""Formats other than the study file."""
