"""The current hazard in large type, for the room."""
