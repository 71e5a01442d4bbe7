"""Lever keyed to its shaft (lengths not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import DARK, MEDIUM, Data, Picture, Sample, Sketch, arranged, box, mirrored, moved

from ...shared.parts.shafts import round_bar
from . import _lever

SAMPLE: dict[str, Sample] = {"d": 36, "d_1": 40, "d_2": 58, "l_2": 45, "t": 15, "h": 45, "overhang": 100}
_LENGTH, _BOSS, _GRIP = 31.0, 7.5, 4.5


def draw(data: Data) -> Picture:
    scale = 2 * _BOSS / data["d_2"]
    views = [_front(data, scale), _side(data, scale), _lever.section(data)]
    return arranged([(view, "") for view in views], gap=3, level=True)


def _shaft_radius(data: Data, scale: float) -> float:
    return _lever.within(2.5, scale * data["d"] / 2, _BOSS - 2)


def _front(data: Data, scale: float) -> Sketch:
    sketch, r = Sketch(), _shaft_radius(data, scale)
    depth = _lever.within(5, scale * data["h"], 1.7 * _BOSS)
    _lever.arm(sketch, (0, 0), 90, _LENGTH - _GRIP, (depth, 0.45 * depth))
    _handle(sketch)
    sketch.circle((0, 0), _BOSS)
    sketch.circle((0, 0), r, hatch=45)
    sketch.shape(box(-0.28 * r, 0.75 * r, 0.28 * r, 1.2 * r), fill=DARK)
    sketch.centre_line((0, -_BOSS), (0, _LENGTH + _GRIP), 1.5)
    sketch.centre_line((-_BOSS, 0), (_BOSS, 0), 1.5)
    sketch.force((0, _LENGTH), 0, length=11)
    sketch.label((8, _LENGTH + 1.5), data.label("P"), 60)
    sketch.height((0, 0), (0, _LENGTH), data.label("L"), "left", 0.6)
    sketch.width((-_BOSS, 0), (_BOSS, 0), data.diameter("d_2"), "below", 0.8)
    if cut := _lever.section_distance(data, scale, _BOSS):
        e, label = cut
        sketch.line([(-depth / 2 - 1, e), (depth / 2 + 1, e)], MEDIUM)
        sketch.height((_BOSS, 0), (depth / 2 + 1, e), label, "right", 0.6, clear=_BOSS)
    if data.is_symbolic:
        sketch.leader((1.2, 0.65 * _LENGTH), "Arm", 20, 6, end="dot")
    return sketch


def _handle(sketch: Sketch) -> None:
    """It is in line with the arm, so the effort has the arm's overhang."""
    edge = [(1.0, -_GRIP), (2.0, 0.4 * _GRIP), (1.7, 0.85 * _GRIP), (0.8, _GRIP)]
    sketch.shape(moved(edge + mirrored(edge, x=0), 0, _LENGTH))


def _side(data: Data, scale: float) -> Sketch:
    sketch, r = Sketch(), _shaft_radius(data, scale)
    boss = _lever.within(4, scale * data["l_2"] / 2, 9)
    half = _lever.within(1, scale * data["t"] / 2, boss - 1.5)
    bearing = boss + 12
    has_journal = "d_1" in data and "overhang" in data
    journal = _lever.within(r, scale * data["d_1"] / 2, _BOSS) if has_journal else r
    sketch.shape(box(-half, 0, half, _LENGTH - _GRIP))
    _handle(sketch)
    round_bar(sketch, boss, bearing + 9, 2 * journal, broken=(False, True))
    round_bar(sketch, -boss - 1, boss, 2 * r, broken=(False, False))
    for sign in (1, -1):
        sketch.shape(box(-boss, sign * r, boss, sign * _BOSS), hatch=45)
        sketch.shape(box(bearing - 4, sign * journal, bearing + 4, sign * (journal + 2.5)), hatch=-45, hatch_gap=1)
    sketch.shape(box(-boss, 0.75 * r, boss, 1.2 * r), fill=DARK)
    sketch.width((-boss, -_BOSS), (boss, -_BOSS), data.label("l_2"), "below", 0.8, clear=-_BOSS)
    sketch.height((-boss - 1, -r), (-boss - 1, r), data.diameter("d"), "left", 0.5)
    if has_journal:
        sketch.centre_line((0, _BOSS), (0, _LENGTH + _GRIP), 1)
        overhang = "$x$" if data.is_symbolic else data.label("overhang")
        sketch.width((0, 17), (bearing, journal + 2.5), overhang, "above", 0, clear=17)
        sketch.height((bearing, -journal), (bearing, journal), "", level=0, clear=bearing)
        sketch.leader((bearing, -journal), data.diameter("d_1"), -75, 8, end="dot")
    if data.is_symbolic:
        sketch.leader((-boss + 1, _BOSS), "Boss", 120, 6)
        sketch.leader((bearing + 3, journal + 2.5), "Bearing", 70, 5)
        sketch.leader((1.8, _LENGTH), "Handle", 20, 5)
        sketch.leader((boss - 1, r), "Key", 75, 8, end="dot")
    return sketch
