"""Named revisions."""
