"""The risk matrix, and the ratings made on it."""
