"""Rigid and flexible couplings."""
