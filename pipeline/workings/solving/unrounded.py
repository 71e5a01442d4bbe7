"""A formula's value for a figure, which needs more figures than a line prints, and records nothing."""

from __future__ import annotations

import copy
from collections.abc import Mapping

from workings.engine import parser, tree
from workings.engine.sheet import Sheet
from workings.engine.steps import Result
from workings.engine.units import Quantity

_FIGURES = 13


def unrounded(sheet: Sheet, formula: str, values: Mapping[str, Quantity], unit: str | None = None) -> Quantity:
    """`values` stand in for any of the sheet's own."""
    for name in tree.names_in(parser.parse_expression(formula)):
        if name not in values and sheet.peek(name) is not None:
            # A default that a figure uses is still an assumption of the problem.
            sheet.value(name)
    scratch = copy.copy(sheet)
    scratch.precision, scratch.warnings = _FIGURES, []
    scratch.results = sheet.results | {name: Result(value) for name, value in values.items()}
    return scratch.compute(formula, unit)


def loose_names(formula: tree.Node) -> list[str]:
    """The names outside any sum or the like, where a list is taken element by element."""
    return tree.names_in(tree.replaced(formula, lambda part: tree.Number(0) if tree.is_reduction(part) else None))
