"""Friction clutches."""
