"""The grip of a flat belt on a pulley."""

from __future__ import annotations

from workings.authoring.plugin import Number, Range, Sheet

MU = Number("mu", "Coefficient of friction", valid=Range(0.01, 2))


def tension_ratio(sheet: Sheet, name: str, mu: str, wrap: str) -> None:
    """Find the ratio of the tight side's tension to the slack side's, when the belt is about to slip."""
    sheet.let(f"{name} = exp({mu}*{wrap})")
