"""After `gear-module`: the dimensions, the Lewis beam strength, and the check in bending or the rating."""

from __future__ import annotations

from workings.authoring.plugin import Routine

from .. import _lewis, _strength
from .._pair import Pair


def routine(kind: str) -> Routine:
    return Routine(lambda sheet: _strength.strength_and_load(Pair(sheet, kind)), (), _lewis.RESULTS, _lewis.SYMBOLS)
