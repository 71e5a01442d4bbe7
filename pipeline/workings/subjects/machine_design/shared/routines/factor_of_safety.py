"""Find `fos` from the stresses under `of`, where those were found and a strength is known."""

from __future__ import annotations

from workings.authoring.plugin import Routine

from .. import materials


def routine(*stresses: str) -> Routine:
    return Routine(lambda sheet: materials.factor_of_safety(sheet, *stresses), materials.inputs(*stresses))
