"""Reads an exported workbook back, after others have edited it."""
