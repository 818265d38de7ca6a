"""Functions that the user defines."""
