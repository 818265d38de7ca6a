"""Accident history and fleet exposure."""
