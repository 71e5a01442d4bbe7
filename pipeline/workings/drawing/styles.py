"""Pens, greys and sizes, in page millimetres. Everything is black or grey, so it survives a photocopier."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Pen:
    width: float
    dashes: tuple[float, ...] = ()


OUTLINE = Pen(0.42)
HEAVY = Pen(0.8)
MEDIUM = Pen(0.28)
THIN = Pen(0.16)
HATCH = Pen(0.12)
HIDDEN = Pen(0.22, (1.6, 0.8))
CENTRE = Pen(0.14, (4.5, 0.8, 0.6, 0.8))
DASHED = Pen(0.38, (2.4, 1.1))
DASH_DOT = Pen(0.38, (3.2, 0.9, 0.5, 0.9))
DOTTED = Pen(0.38, (0.4, 0.8))

WHITE, LIGHT, DARK, BLACK = 1.0, 0.88, 0.6, 0.0

TEXT = 3.2
SMALL_TEXT = 2.75
HATCH_GAP = 1.5
DIMENSION_GAP = 6.5
# The text block of the page. A wider or taller picture would be shrunk, and its labels with it.
PAGE_WIDTH, PAGE_HEIGHT = 162.0, 200.0
