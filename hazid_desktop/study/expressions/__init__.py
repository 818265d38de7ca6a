"""Arithmetic over named parameters, as users type it."""
