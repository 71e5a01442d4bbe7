"""Find the permissible stresses under `of` from a strength and `fos`, where they are not given and can be found."""

from __future__ import annotations

from workings.authoring.plugin import Routine

from .. import materials


def routine(*stresses: str) -> Routine:
    return Routine(lambda sheet: materials.permissible_stresses(sheet, wanted=stresses), materials.inputs(*stresses))
