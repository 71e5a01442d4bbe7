"""The forms of screw thread."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Picture, Sketch, arranged, polar

from ._profiles import METRIC, SQUARE, Form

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
_PITCH = 11


def draw(_: Data) -> Picture:
    return arranged([(_panel(form), name) for name, form in _FORMS.items()], 3, 8, letters=False)


def _panel(form: Form) -> Sketch:
    sketch, depth = Sketch(), form.depth * _PITCH
    sketch.shape([*form.profile(_PITCH, 3), (3 * _PITCH, -2.5), (0, -2.5)], None, hatch=45)
    sketch.line(form.profile(_PITCH, 3))
    corners = Form(form.rising, form.falling, form.depth).profile(_PITCH, 3)
    left, right, angle = corners[3], corners[6], form.rising + form.falling
    if angle:
        sketch.line([left, polar(3, 90 + form.falling, left)], THIN)
        sketch.line([right, polar(3, 90 - form.rising, right)], THIN)
        sketch.text(((left[0] + right[0]) / 2, depth + 0.6), f"{angle:g}°", 90, size=2.75)
    else:
        sketch.width(corners[2], right, "$p$", "above", 0.25)
    return sketch
