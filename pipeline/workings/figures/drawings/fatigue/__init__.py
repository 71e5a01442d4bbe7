"""Stress concentration and fatigue."""
