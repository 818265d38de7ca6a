"""The one reader for tables, whatever file or clipboard they come from."""
