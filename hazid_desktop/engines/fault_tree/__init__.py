"""Fault trees quantified: the bridge between a study and its decision diagrams."""
