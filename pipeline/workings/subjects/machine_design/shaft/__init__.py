"""Shafts."""
