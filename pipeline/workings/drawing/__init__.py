"""The drawing kit. A part is drawn in its own millimetres; line weights, arrows and labels are in the page's."""

from workings.drawing.chart import Chart
from workings.drawing.geometry import Point, arc, box, break_line, mirrored, moved, polar, rotated
from workings.drawing.picture import Picture, arranged, with_footnote
from workings.drawing.sketch import Sketch
from workings.drawing.styles import (
    BLACK,
    CENTRE,
    DARK,
    DASH_DOT,
    DASHED,
    DOTTED,
    HEAVY,
    HIDDEN,
    LIGHT,
    MEDIUM,
    OUTLINE,
    THIN,
    WHITE,
    Pen,
)

__all__ = [
    "BLACK",
    "CENTRE",
    "DARK",
    "DASHED",
    "DASH_DOT",
    "DOTTED",
    "HEAVY",
    "HIDDEN",
    "LIGHT",
    "MEDIUM",
    "OUTLINE",
    "THIN",
    "WHITE",
    "Chart",
    "Pen",
    "Picture",
    "Point",
    "Sketch",
    "arc",
    "arranged",
    "box",
    "break_line",
    "mirrored",
    "moved",
    "polar",
    "rotated",
    "with_footnote",
]
