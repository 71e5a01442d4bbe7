"""Cotter joints."""
