"""Bow-ties, and their links to trees."""
