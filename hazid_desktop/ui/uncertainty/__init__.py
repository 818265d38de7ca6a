"""The settings of sampling."""
