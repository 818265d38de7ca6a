"""Scenario combination: units of guidewords whose factors multiply."""
