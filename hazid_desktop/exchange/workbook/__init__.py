"""The study as an .xlsx workbook, with a module for each sheet."""
