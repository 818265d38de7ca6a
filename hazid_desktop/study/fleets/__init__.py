"""Cost-effectiveness over a fleet."""
