"""The bow-tie of a hazard."""
