"""What a question's words ask for, beyond its boxed answers."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

# Where a verb is an order: "Design a key", "and draw it", but not "the design stress" or "the lamps draw 5 A".
_ORDER = r"(?:^|[.?!:;,)\n*-]|\b(?:and|then|also|hence|to|neatly|completely|fully))\s*"
_DESIGN = _ORDER + r"(?:re)?design\b(?!\s+(?:data|factor|load|power|pressure|shear|stress|tensile|torque))"
_DRAW = _ORDER + r"(?:sketch|draw|plot|illustrate)\b(?!\s+(?:\d|\{\{|bar\b|(?:a\s+)?current|shows\b))"
_WITH_A_FIGURE = (
    r"\b(?:with|by|give|giving|make|using|include|show|showing|on|(?:help|aid|means)\s+of)\s+(?:an?\s+)?"
    r"(?:(?!the\b|this\b)[\w-]+,?\s+){0,3}(?:sketch(?:es)?|diagrams?|drawings?|graphs?|figures?)\b"
    r"(?<!significant figures)"
)
_DIAGRAM = r"\b(?:diagrams?|plot|graphs?|curves?|circle)\b"
_CHECK = (
    r"\b(?:check|verify|whether|adequate|adequacy|satisfactory|strong enough|show that)\b"
    rf"|{_ORDER}(?:is|are|will|would|does|do|can)\b(?:[^.?!]|\.\d){{0,200}}\?|\b(?:find|state|say)\s+if\b"
)
_TASK = r"\b(?:find|determine|calculate|compute|estimate|obtain|what)\b((?:[^.?]|\.\d)*)"


@dataclass(frozen=True)
class Asked:
    design: bool
    check: bool
    drawing: bool
    # The drawing is a result in itself, as a bending-moment diagram is.
    diagram: bool
    # The question opens by asking for the drawing.
    chiefly_drawing: bool
    # What follows each "find", in lower case.
    to_find: str


@lru_cache(maxsize=1024)
def asked_in(words: str) -> Asked:
    words = words.strip().lower()
    drawing = re.search(_DRAW, words) or re.search(_WITH_A_FIGURE, words)
    return Asked(
        design=bool(re.search(_DESIGN, words)),
        check=bool(re.search(_CHECK, words)),
        drawing=bool(drawing),
        diagram=bool(drawing and re.search(_DIAGRAM, words[drawing.start() + 1 :].partition(". ")[0])),
        chiefly_drawing=bool(re.match(r"(?:neatly\s+)?(?:sketch|draw|plot)\b", words)),
        to_find=" ".join(" ".join(re.findall(_TASK, words)).split()),
    )
