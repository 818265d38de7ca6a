"""Meetings, and the state of actions."""
