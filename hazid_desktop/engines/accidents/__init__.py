"""Accident records, and the rules that turn them into data points."""
