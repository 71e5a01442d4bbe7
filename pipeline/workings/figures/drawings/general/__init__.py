"""Drawings for any subject."""
