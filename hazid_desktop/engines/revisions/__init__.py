"""What changed, in words: for the change log, and between revisions."""
