"""Reads the risk registers that teams keep in spreadsheets."""
