"""Curved beams."""
