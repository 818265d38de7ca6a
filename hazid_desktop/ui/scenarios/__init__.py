"""The editor of scenario combination."""
