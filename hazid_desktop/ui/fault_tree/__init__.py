"""The fault-tree editor."""
