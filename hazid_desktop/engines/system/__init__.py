"""The questions that come from the system model."""
