"""Formulas, units and the Sheet. Knows no machine element, file or output format."""
