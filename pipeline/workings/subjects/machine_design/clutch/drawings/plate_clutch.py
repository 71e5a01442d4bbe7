"""Plate clutch and its lining."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, THIN, Data, Picture, Sample, Sketch, arranged, polar, with_footnote

from . import _plates
from ._plates import MOST_PAIRS, OUTER

SAMPLE: dict[str, Sample] = {"D": 200, "d": 110, "pairs": 2}


def draw(data: Data) -> Picture:
    inner, pairs = _plates.inner_radius(data["d"] / data["D"]), round(data.get("pairs", 2))
    views = [(_section(data, min(pairs, MOST_PAIRS), inner), ""), (_face(data, inner), "")]
    picture = arranged(views, gap=2, level=True)
    if pairs > MOST_PAIRS:
        return with_footnote(picture, f"{MOST_PAIRS} of the {pairs} pairs of surfaces are drawn")
    return picture


def _section(data: Data, pairs: int, inner: float) -> Sketch:
    sketch = Sketch()
    end, middle = _plates.section(sketch, pairs, inner)[-1], (inner + OUTER) / 2
    for sign in (1, -1):
        sketch.force((end, sign * middle), 180, length=9, pushes=True)
    sketch.label((end + 3, middle + 3), data.label("P"), 0)
    sketch.moment((-6.5, 0), 5.5, -70, 70, squash=0.3)
    sketch.label((-7, 6), data.symbol("T"), 110)
    sketch.leader(
        (0.5, -middle),
        f"{data.label('pairs')} pairs" if data.shows("pairs") and pairs > 1 else "Lining",
        -115,
        13,
        end="dot",
    )
    return sketch


def _face(data: Data, inner: float) -> Sketch:
    sketch, middle = Sketch(), (inner + OUTER) / 2
    _plates.face(sketch, inner)
    sketch.circle((0, 0), middle, HIDDEN, fill=None)
    sketch.arrow((0, 0), polar(middle, 60), pen=THIN)
    sketch.leader(polar(middle, 60), data.label("R_f"), 110, 9, end="dot")
    sketch.width((-inner, 0), (inner, 0), data.diameter("d"), "below", 0.9)
    sketch.width((-OUTER, 0), (OUTER, 0), data.diameter("D"), "below", 1.8)
    return sketch
