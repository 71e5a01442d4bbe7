"""The forms of screw thread."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from ...shared.parts.profiles import METRIC, SQUARE, Form, panel

_FORMS = {
    "ISO metric": METRIC,
    "Whitworth": Form(27.5, 27.5, 0.64, rounded=True),
    "British Association": Form(23.75, 23.75, 0.6, rounded=True),
    "American national": Form(30, 30, 0.65),
    "Unified": Form(30, 30, 0.613, rounded=True),
    "Square": SQUARE,
    "Trapezoidal": Form(15, 15, 0.5),
    "Acme": Form(14.5, 14.5, 0.5),
    "Buttress": Form(45, 0, 0.75),
}


def draw(_: Data) -> Picture:
    return arranged([(panel(form), name) for name, form in _FORMS.items()], 3, 8, letters=False)
