"""Fault trees: their records, their graph and the edits that keep them free of cycles."""
