"""The team, its meetings and the parking lot."""
