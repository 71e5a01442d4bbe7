"""Stress concentration and fluctuating loads."""
