"""Knuckle joints."""
