"""Losses, PLL, F-N curves and their criteria."""
