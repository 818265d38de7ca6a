"""Parts counts."""
