"""The load and the section, with the direct, bending and resultant stresses across it."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from ...shared.parts.stresses import in_stress_units
from . import _eccentric

SAMPLE = _eccentric.SAMPLE


def draw(data: Data) -> Picture:
    rows = [(_eccentric.beside_its_section(data, _eccentric.member(data)), ""), (_eccentric.diagrams(data), "")]
    return in_stress_units(data, arranged(rows, 1, 3))
