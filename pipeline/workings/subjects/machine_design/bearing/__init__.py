"""Sliding-contact and rolling-contact bearings."""
