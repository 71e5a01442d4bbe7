"""The shaft in torsion; its twist is exaggerated."""

from __future__ import annotations

import math

from workings.authoring.plugin import DASHED, MEDIUM, THIN, Data, Picture, Sample, Sketch, arranged, polar

from ...shared.parts.shafts import movement, round_bar, shaft_section, torque_ring

SAMPLE: dict[str, Sample] = {"d": 50}
_SHOWN_TWIST = 40


def draw(data: Data) -> Picture:
    d = data["d"]
    side, length = Sketch(14 / d), 3.2 * d
    round_bar(side, 0, length, d, broken=(False, False))
    side.ground((0, 0.8 * d), (0, -0.8 * d))
    turns = [step / 20 for step in range(21)]
    side.line([(length * turn, d / 2 * math.sin(math.radians(_SHOWN_TWIST * turn))) for turn in turns], DASHED)
    torque_ring(side, 0.86 * length, d, downwards=False)
    side.label((0.86 * length, 0.8 * d), data.label("T"), 90)
    side.width((0, -d / 2), (length, -d / 2), f"{data.label('l')} (not to scale)", "below", 0.8)

    end = shaft_section(data, Sketch(14 / d))
    for angle, pen in ((0, THIN), (_SHOWN_TWIST, MEDIUM)):
        end.line([(0, 0), polar(0.95 * d, angle)], pen)
    end.angle((0, 0), 0, _SHOWN_TWIST, movement(data, "theta"), 11.5)
    return arranged([(side, ""), (end, "")], gap=4, level=True)
