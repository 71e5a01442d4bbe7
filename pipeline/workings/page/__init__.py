"""Solved questions laid out in parts that name no format."""
