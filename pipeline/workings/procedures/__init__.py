"""The design procedures."""
