"""Hole sizes and effect distances."""
