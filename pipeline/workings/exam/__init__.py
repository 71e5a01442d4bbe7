"""Variants, papers and marks."""
