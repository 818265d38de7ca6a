"""Bringing files in: the import and review dialogs, and what chooses between them."""
