"""Threads, bolts and bolted brackets."""
