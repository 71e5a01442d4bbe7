"""What the drawings of notched shafts and plates share, in page millimetres."""

from __future__ import annotations

from workings.authoring.plugin import TEXT, Data, Sketch, lettered

HALF, LENGTH = 13, 27


def across(sketch: Sketch, x: float, radius: float, text: str, measured_at: float | None = None) -> None:
    """A dimension that runs across the part at `x`."""
    edge = x if measured_at is None else measured_at
    sketch.height((edge, -radius), (edge, radius), "", "left", 0, clear=x)
    if 2 * radius > lettered(text).width * TEXT + 3:
        sketch.text((x, 0), text, 180, upright=True, backed=True)
    else:
        sketch.leader((x, radius), text, 70, 7)


def load(sketch: Sketch, data: Data, right: float) -> None:
    """The load at both ends. `right` is the radius of the right end."""
    if "P" in data:
        sketch.force((-LENGTH - 2, 0), 180, data.symbol("P"), 5)
        sketch.force((LENGTH + 2, 0), 0, data.symbol("P"), 5)
    elif "M" in data:
        sketch.moment((-LENGTH + 6, 0), 13, 225, 135, data.symbol("M"))
        sketch.moment((LENGTH - 6, 0), 13, -45, 45, data.symbol("M"))
    elif "T" in data:
        sketch.moment((-LENGTH + 7, 0), HALF + 4, 125, -125, squash=0.2)
        sketch.moment((LENGTH - 7, 0), right + 4, -125, 125, squash=0.2)
        sketch.label((-LENGTH - 3, 0), data.symbol("T"), 180)
        sketch.label((LENGTH + 3, 0), data.symbol("T"), 0)
