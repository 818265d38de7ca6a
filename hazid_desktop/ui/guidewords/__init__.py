"""Guideword libraries, and what has been covered with them."""
