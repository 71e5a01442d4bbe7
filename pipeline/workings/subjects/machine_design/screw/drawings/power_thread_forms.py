"""The threads of power screws."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from ...shared.parts.profiles import Form, panel
from ._parts import FORMS


def draw(_: Data) -> Picture:
    forms = {**FORMS, "buttress": Form(45, 0, 0.75)}
    return arranged([(panel(form), name.capitalize()) for name, form in forms.items()], 2, 6, letters=False)
