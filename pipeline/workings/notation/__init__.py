"""Symbols, numbers and formulas as LaTeX maths, which pages, figures and exports all share."""
