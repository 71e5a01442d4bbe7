"""Thin and thick cylinders."""
