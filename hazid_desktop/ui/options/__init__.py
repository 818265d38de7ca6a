"""Risk control options."""
