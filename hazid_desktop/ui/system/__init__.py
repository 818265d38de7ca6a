"""The system model."""
