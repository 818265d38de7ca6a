"""The pages that are one form or one table."""
