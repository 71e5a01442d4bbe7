"""Shafts and keys."""
