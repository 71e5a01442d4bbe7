"""Pieces of LaTeX maths that know their size, and brackets to fit them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

# Brackets that stretch to fit cannot be broken across lines.
_WIDEST_UNBROKEN = 19.0
# Braces stop TeX from breaking a line inside a short bracket.
_WIDEST_KEPT_WHOLE = 11.0


@dataclass(slots=True)
class Box:
    """Some LaTeX, a generous guess at its width in ems, and whether it is taller than a line of text."""

    latex: str
    width: float
    tall: bool = False

    def __add__(self, other: Box) -> Box:
        return Box(self.latex + other.latex, self.width + other.width, self.tall or other.tall)


@lru_cache(maxsize=8192)
def leaf_box(latex: str) -> Box:
    main, _, script = re.sub(r"\\mathrm|\\,", "", latex).partition("_")
    letters = [len(re.sub(r"\\[a-zA-Z]+ ?", "m", part).replace("{", "").replace("}", "")) for part in (main, script)]
    return Box(latex, 0.56 * letters[0] + 0.42 * letters[1] + 0.15)


def bracketed(inside: Box, left: str = "(", right: str = ")") -> Box:
    if not inside.tall and inside.width < _WIDEST_KEPT_WHOLE and left == "(":
        return Box(f"{{({inside.latex})}}" if " " in inside.latex else f"({inside.latex})", inside.width + 0.8)
    if not inside.tall:
        return Box(left + inside.latex + right, inside.width + 0.8)
    if inside.width > _WIDEST_UNBROKEN:
        return Box(rf"\biggl{left}{inside.latex}\biggr{right}", inside.width + 1.5, True)
    return Box(rf"\left{left}{inside.latex}\right{right}", inside.width + 1.8, True)


def joined(boxes: list[Box], between: Box) -> Box:
    line = boxes[0]
    for box in boxes[1:]:
        line += between + box
    return line
