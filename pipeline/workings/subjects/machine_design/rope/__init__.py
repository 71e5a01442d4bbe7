"""Wire ropes."""
