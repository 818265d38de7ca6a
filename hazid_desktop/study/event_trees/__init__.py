"""Event trees: their records, their graph and the edits that keep them well formed."""
