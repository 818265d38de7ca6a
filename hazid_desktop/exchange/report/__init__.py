"""The report: what it says, and how it becomes a Word file."""
