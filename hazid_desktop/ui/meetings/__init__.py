"""The team and its meetings."""
