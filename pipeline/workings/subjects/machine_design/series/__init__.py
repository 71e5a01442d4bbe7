"""Preferred numbers."""
