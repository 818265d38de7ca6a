"""Named cases: sets of changed parameters."""
