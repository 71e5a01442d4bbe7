"""The drawing kit. A part is drawn in its own millimetres; line weights, arrows and labels are in the page's."""

from workings.drawing.chart import Chart
from workings.drawing.data import Data, Sample
from workings.drawing.geometry import Bounds, Point, arc, box, break_line, mirrored, moved, polar, rotated
from workings.drawing.lettering import lettered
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
    PAGE_WIDTH,
    SMALL_TEXT,
    TEXT,
    THIN,
    WHITE,
    Pen,
)
from workings.notation.symbols import number_latex, unit_latex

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
    "PAGE_WIDTH",
    "SMALL_TEXT",
    "TEXT",
    "THIN",
    "WHITE",
    "Bounds",
    "Chart",
    "Data",
    "Pen",
    "Picture",
    "Point",
    "Sample",
    "Sketch",
    "arc",
    "arranged",
    "box",
    "break_line",
    "lettered",
    "mirrored",
    "moved",
    "number_latex",
    "polar",
    "rotated",
    "unit_latex",
    "with_footnote",
]
