"""Helical and leaf springs."""
