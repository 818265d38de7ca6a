"""Exact probability, importance and minimal cut sets of a `Logic`, by decision diagrams. Start at `solver`."""
