"""Flywheels."""
