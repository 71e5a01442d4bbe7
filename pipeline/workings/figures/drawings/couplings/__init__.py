"""Couplings and belts."""
