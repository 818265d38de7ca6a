"""Scenario combination: every way of taking one guideword from each unit, counted on the risk matrix."""
