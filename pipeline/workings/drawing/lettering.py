"""Set a label: words, with simple LaTeX maths between dollar signs, and `\\n` between lines."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from workings.drawing.glyphs import BOLD, ITALIC, ROMAN, Glyph, formula_glyph, glyph
from workings.engine.names import GREEK

Alignment = Literal["left", "centre", "right"]
# A glyph, where it stands, and its size, in ems.
Placed = tuple[Glyph, float, float, float]

_SIGNS = {rf"\{name}": letter for name, letter in GREEK.items()} | {r"\varepsilon": "ε", r"\%": "%", "-": "−", "'": "′"}
_SIGNS |= {r"\times": "×", r"\cdot": "·", r"\pm": "±", r"\le": "≤", r"\ge": "≥", r"\approx": "≈", r"\infty": "∞"}
_SIGNS |= {r"\circ": "∘", r"\prime": "′", r"\to": "→"}
_SPACES = {r"\,": 0.167, r"\ ": 0.3, r"\;": 0.28, r"\quad": 1.0, r"\allowbreak": 0.0, " ": 0.0}
_WORDS = (r"\max", r"\min", r"\sin", r"\cos", r"\tan", r"\log", r"\ln")
_MATHS_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.")
_IN_TEXT = {"°": r"$^{\circ}$", "²": "$^2$", "³": "$^3$", "⁴": "$^4$", "⁶": "$^6$", "'": "’"}
_LINE_GAP = 1.22


@dataclass(frozen=True, eq=False)
class Lettering:
    """Glyphs in a box of this width and height, whose lower left corner is the origin."""

    glyphs: tuple[Placed, ...]
    width: float
    height: float


class _UnsupportedError(Exception):
    pass


class _Line:
    def __init__(self, text: str, face: str) -> None:
        self.glyphs: list[Placed] = []
        self.x = 0.0
        for index, part in enumerate(text.split("$")):
            if index % 2:
                self.formula(part)
                continue
            for character in part:
                if _IN_TEXT.get(character, " ")[0] == "$":
                    self.formula(_IN_TEXT[character].strip("$"))
                else:
                    self.put(glyph(_IN_TEXT.get(character, character), face), 0, 1)

    def put(self, one: Glyph, y: float, size: float) -> None:
        self.glyphs.append((one, self.x, y, size))
        self.x += one.advance * size

    def formula(self, latex: str) -> None:
        count, x = len(self.glyphs), self.x
        try:
            self.group(_MATHS_TOKEN.findall(latex)[::-1], ITALIC, 0, 1)
        except (_UnsupportedError, IndexError):
            self.glyphs, self.x = self.glyphs[:count], x
            self.put(formula_glyph(latex), 0, 1)

    def group(self, tokens: list[str], face: str, y: float, size: float, *, spaces: bool = False) -> None:
        after_operand, script_start = False, None
        while tokens and (token := tokens.pop()) != "}":
            if token in "_^'":
                # A subscript and a superscript on one letter start at the same place.
                end, self.x = self.x, self.x if script_start is None else script_start
                script_start = self.x
                shift = -0.17 if token == "_" else 0.38
                self.atom(token if token == "'" else tokens.pop(), tokens, face, y + shift * size, 0.72 * size)
                self.x = max(self.x + 0.03, end)
            elif token == " ":
                self.x += 0.333 * size * spaces
            else:
                sign = _SIGNS.get(token, token)
                gap = 0.26 if sign in "=<>≤≥≈→" else 0.2 if sign in "+−×±" and after_operand else 0
                self.x += gap * (size == 1 and bool(self.glyphs))
                self.atom(token, tokens, face, y, size)
                self.x += (0.17 if sign == "," else gap) * (size == 1)
                after_operand, script_start = sign not in "=<>≤≥≈→+−×±(,", None

    def atom(self, token: str, tokens: list[str], face: str, y: float, size: float) -> None:
        if token == "{":
            self.group(tokens, face, y, size)
        elif token in (r"\mathrm", r"\text") and tokens.pop() == "{":
            self.group(tokens, ROMAN, y, size, spaces=token == r"\text")
        elif token in _SPACES:
            self.x += _SPACES[token] * size
        elif token in _WORDS:
            for letter in token[1:]:
                self.put(glyph(letter), y, size)
            self.x += 0.17 * (size == 1)
        elif token.startswith("\\") and token not in _SIGNS:
            raise _UnsupportedError
        else:
            self.put(glyph(_SIGNS.get(token, token), face), y, size)


@cache
def lettered(text: str, alignment: Alignment = "centre", bold: bool = False) -> Lettering:
    lines = [_Line(line, BOLD if bold else ROMAN) for line in text.split("\n")]
    width, share = max(line.x for line in lines), {"left": 0, "centre": 0.5, "right": 1}[alignment]
    glyphs = [
        (one, x + share * (width - line.x), y - index * _LINE_GAP, size)
        for index, line in enumerate(lines)
        for one, x, y, size in line.glyphs
        if len(one.path)
    ]
    # Every label is at least as deep and high as "dp", so that neighbours share a baseline.
    last = -(len(lines) - 1) * _LINE_GAP
    bottom = min([last - 0.22, *(y + one.bottom * size for one, _, y, size in glyphs)])
    top = max([0.72, *(y + one.top * size for one, _, y, size in glyphs)])
    return Lettering(tuple((one, x, y - bottom, size) for one, x, y, size in glyphs), width, top - bottom)
