"""The types of sunk key."""

from __future__ import annotations

from workings.authoring.plugin import DARK, Data, Picture, Point, Sketch, arranged, box

from ...shared.parts.shafts import broken_out, hub_along, key_dimensions, keyed_hub, round_bar

_SHAFT, _HUB = 14, 26
_BOTTOM, _TOP = 5.2, 8.8


def draw(_: Data) -> Picture:
    parallel = _along(0, 18, box(0, _BOTTOM, 18, _TOP), (0, 18))

    gib_key = [(0, _BOTTOM), (25, _BOTTOM), (25, 12.2), (23, 12.2), (21.5, 10.7), (21.5, 9.5), (0, 8.1)]
    # The keyway is open at the shaft's end and runs on past the point, so the key can be entered and driven home.
    gib = _along(0, 18, gib_key, (-4, 23), is_open=True)
    gib.force((25, 9.5), 180, "Drive", 7, pushes=True)
    gib.leader((23.6, 12.2), "Head", 70, 4)
    gib.leader((8, 8.6), "Taper 1 in 100", 100, 7)

    feather = _along(8, 20, box(0, _BOTTOM, 28, _TOP), (0, 28))
    for x in (3.5, 24.5):
        feather.shape(
            [(x - 0.6, 3.8), (x + 0.6, 3.8), (x + 0.6, 7.6), (x + 1.3, _TOP), (x - 1.3, _TOP), (x - 0.6, 7.6)]
        )
    feather.arrow((8, 15), (20, 15), both=True)
    feather.text((14, 15.5), "Hub slides", 90)
    feather.leader((24.5, _TOP), "Screw", 70, 4)

    across = arranged([(_across(4.6, 3), "(a) Rectangular"), (_across(4, 4), "(b) Square")], gap=14, letters=False)
    along = [(parallel, "(c) Parallel"), (gib, "(d) Gib-head"), (feather, "(e) Feather")]
    return arranged([(across, ""), (arranged(along, gap=4, letters=False, level=True), "")], 1, 3)


def _across(width: float, thickness: float) -> Sketch:
    sketch = Sketch(0.8)
    keyed_hub(sketch, _SHAFT, _HUB, width, thickness)
    key_dimensions(Data.sample({"d": _SHAFT, "w": width, "t": thickness}), sketch)
    return sketch


def _along(left: float, right: float, key: list[Point], keyway: Point, *, is_open: bool = False) -> Sketch:
    """A hub from `left` to `right`, and a key in a keyway between the two ends given. An open one ends the shaft."""
    sketch = Sketch()
    round_bar(sketch, keyway[0] - 6, keyway[1] + (0 if is_open else 6), _SHAFT, broken=(True, not is_open))
    broken_out(sketch, *keyway, _SHAFT, _BOTTOM - 0.6, (2.5, 0 if is_open else 2.5))
    sketch.shape(box(keyway[0], _BOTTOM, keyway[1], _SHAFT / 2))
    hub_along(sketch, left, right, _SHAFT, _HUB, _SHAFT / 2)
    sketch.shape(key, fill=DARK)
    return sketch
