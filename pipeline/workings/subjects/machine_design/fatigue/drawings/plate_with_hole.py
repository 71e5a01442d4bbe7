"""The plate with its hole, and the stress across the net section."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, Data, Picture, Sample, Sketch, arranged, break_line

from ...shared.parts.stresses import flat_section, stress_block
from ._notched import across

SAMPLE: dict[str, Sample] = {"b": 80, "d": 24, "t": 8, "P": 1, "K_t": 2.35}
_HALF, _LENGTH = 15, 20


def draw(data: Data) -> Picture:
    sketch, r = Sketch(), _HALF * data["d"] / data["b"]
    ends = [((_LENGTH, -_HALF), (_LENGTH, _HALF)), ((-_LENGTH, _HALF), (-_LENGTH, -_HALF))]
    sketch.shape([point for start, end in ends for point in break_line(start, end, 1.2)])
    sketch.circle((0, 0), r)
    sketch.centre_line((-_LENGTH, 0), (_LENGTH, 0), 0)
    factor, peak = data.get("K_t", 2.5), 16
    nominal = peak / factor
    # The stress falls away from the hole, and its mean over the net section is the nominal stress.
    rim, shares = 0.7 * nominal, [step / 24 for step in range(25)]
    power = max((peak - rim) / (nominal - rim) - 1, 0)
    profile = [(rim + (peak - rim) * (1 - share) ** power, r + (_HALF - r) * share) for share in shares]
    for side in (1, -1):
        stress_block(sketch, 0, [(reach, side * y) for reach, y in profile], max(1, min(4, int((_HALF - r) / 3))))
    sketch.line([(nominal, -r), (nominal, -_HALF - 2)], HIDDEN)
    sketch.leader((peak, r), data.label("sigma_max"), 100, _HALF - r + 4)
    sketch.label((nominal, -_HALF - 2), data.label("sigma_0"), 270)
    if r > 9:
        across(sketch, 0, r, data.diameter("d"))
    else:
        sketch.height((0, -r), (0, r), data.diameter("d"), "left", clear=-r)
    sketch.force((_LENGTH, 0), 0, data.symbol("P"), 6)
    sketch.force((-_LENGTH, 0), 180, data.symbol("P"), 6)
    return arranged([(sketch, ""), (flat_section(data, "t", "b", 2 * _HALF, 12, hole=r), "")], gap=1, level=True)
