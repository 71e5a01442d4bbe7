"""Cotter and knuckle joints."""
