"""The `hazid` command."""
