"""Distribution of stress across the section."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture

from ...shared.parts.stresses import in_stress_units
from . import _eccentric

SAMPLE = _eccentric.SAMPLE


def draw(data: Data) -> Picture:
    return in_stress_units(data, _eccentric.diagrams(data))
