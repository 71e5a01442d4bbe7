"""The plates of a clutch in section, and the face of a lining."""

from __future__ import annotations

from workings.authoring.plugin import DARK, LIGHT, Sketch, arc, box

from ...shared.parts.shafts import round_bar

OUTER = 17.0
MOST_PAIRS = 10
_SHAFT, _HUB, _DRUM, _LINING, _THICK = 2.2, 4.0, OUTER + 2.2, 1.0, 3.0


def inner_radius(ratio: float) -> float:
    """On the page, for this ratio of inner to outer diameter. The hub needs room, and the lining must show."""
    return min(max(OUTER * ratio, _HUB + 4.7), OUTER - 2.5)


def section(sketch: Sketch, pairs: int, inner: float) -> list[float]:
    """The flywheel's face is at x = 0. Returns the middle of each plate after it, and last the back of the stack."""
    thicknesses = [1.3] * (pairs - 1) + [_THICK]
    end = sum(thicknesses) + pairs * _LINING
    round_bar(sketch, -10, -_THICK, 2 * _SHAFT, broken=(True, False))
    round_bar(sketch, 1, end + 10, 2 * _SHAFT, broken=(False, True))
    rim = [(0, _DRUM), (end + 1, _DRUM), (end + 1, _DRUM + 2), (-_THICK, _DRUM + 2)]
    sketch.shape(rim + [(x, -y) for x, y in reversed(rim)], hatch=45)
    middles, x = [], 0.0
    for index, thickness in enumerate(thicknesses):
        is_driven = index % 2 == 0
        low, high = (_HUB, OUTER) if is_driven else (inner - 0.8, _DRUM)
        for sign in (1, -1):
            sketch.shape(box(x, sign * inner, x + _LINING, sign * OUTER), fill=DARK)
            plate = box(x + _LINING, sign * low, x + _LINING + thickness, sign * high)
            sketch.shape(plate, hatch=None if is_driven else -45, hatch_gap=0.9)
        middles.append(x + _LINING + thickness / 2)
        x += _LINING + thickness
    for sign in (1, -1):
        sketch.shape(box(1, sign * _SHAFT, end + 1, sign * _HUB), hatch=-45, hatch_gap=0.9)
    return [*middles, end]


def face(sketch: Sketch, inner: float) -> None:
    sketch.shape(arc((0, 0), OUTER)[:-1], fill=LIGHT, holes=[arc((0, 0), inner)[:-1]])
    sketch.centre_mark((0, 0), OUTER)
