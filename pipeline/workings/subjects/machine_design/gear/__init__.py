"""Spur, helical, bevel and worm gears."""
