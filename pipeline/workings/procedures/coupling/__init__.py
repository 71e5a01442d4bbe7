"""Rigid couplings."""
