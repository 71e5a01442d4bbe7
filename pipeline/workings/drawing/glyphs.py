"""Outlines of single characters in Computer Modern, the page's typeface, one em high."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import matplotlib
import numpy as np
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path
from matplotlib.textpath import TextPath

from workings.engine.names import GREEK
from workings.errors import SpecError

ROMAN, ITALIC, BOLD, _SIGNS, _FALLBACK = "cmr10", "cmmi10", "cmb10", "cmsy10", "DejaVuSerif"
_EM = 100
_BY_NAME = {letter: (ROMAN if name[0].isupper() else ITALIC, name) for name, letter in GREEK.items()}
_BY_NAME |= {"ε": (ITALIC, "epsilon"), "φ": (ITALIC, "phi"), "<": (ITALIC, "less"), ">": (ITALIC, "greater")}
_BY_NAME |= {"–": (ROMAN, "endash"), "—": (ROMAN, "emdash"), "Ø": (ROMAN, "Oslash"), "’": (ROMAN, "quoteright")}
_BY_NAME |= {
    sign: (_SIGNS, name)
    for sign, name in zip(
        "×−·±≤≥≈∞′∘→|√",
        "multiply minus periodcentered plusminus lessequal greaterequal approxequal infinity prime openbullet "
        "arrowright bar radical".split(),
        strict=True,
    )
}


@dataclass(frozen=True, eq=False)
class Glyph:
    path: Path
    advance: float
    bottom: float
    top: float


def _glyph(path: Path, advance: float) -> Glyph:
    vertices = np.asarray(path.vertices)
    inked = vertices[np.asarray(path.codes) != Path.CLOSEPOLY] if len(vertices) else np.zeros((1, 2))
    return Glyph(path, max(advance, float(inked[:, 0].max())), float(inked[:, 1].min()), float(inked[:, 1].max()))


@cache
def _font(name: str) -> FT2Font:
    font = FT2Font(f"{matplotlib.get_data_path()}/fonts/ttf/{name}.ttf")
    font.set_size(_EM, 72)
    return font


@cache
def glyph(character: str, face: str = ROMAN) -> Glyph:
    if character in _BY_NAME:
        face, name = _BY_NAME[character]
        index = _font(face).get_name_index(name)
    else:
        is_plain = character.isascii() and character not in '\\{}_"'
        face = _FALLBACK if not is_plain else face if character.isalpha() or face == BOLD else ROMAN
        index = _font(face).get_char_index(ord(character))
        if not index and character.isalpha():
            raise SpecError(f"a figure's labels cannot have the letter `{character}`. Write them in Latin letters.")
    loaded = _font(face).load_glyph(index, LoadFlags.NO_HINTING)
    vertices, codes = _font(face).get_path()
    path = Path(vertices / _EM, codes) if len(vertices) else Path(np.empty((0, 2)))
    return _glyph(path, 0.333 if character == " " else loaded.linearHoriAdvance / 65536 / _EM)


@cache
def formula_glyph(latex: str) -> Glyph:
    """A whole formula from matplotlib's own typesetter. It is slow, so only fractions and the like come here."""
    with matplotlib.rc_context({"mathtext.fontset": "cm"}):
        path = TextPath((0, 0), f"${latex}$", size=1)
    return _glyph(Path(np.array(path.vertices), path.codes), 0)
