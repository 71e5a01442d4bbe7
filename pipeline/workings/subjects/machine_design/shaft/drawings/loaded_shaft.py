"""The shaft on its bearings, and each load as seen from the end."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase

from workings.authoring.plugin import (
    ANGLE,
    CENTRE,
    LIGHT,
    OUTLINE,
    PAGE_WIDTH,
    THIN,
    Data,
    Picture,
    Quantity,
    Sample,
    Sketch,
    SpecError,
    arranged,
    box,
    polar,
)

from ...shared.parts.shafts import crossed_centre_lines, round_bar

SAMPLE: dict[str, Sample] = {
    "span": 1000,
    "loads": [{"x": 300, "diameter": 500, "mu": 0.3, "weight": 1}, {"x": 750, "P": 1, "angle": 90}],
}
_RADIUS, _PULLEY = 1.6, 6.5
# The symbols of the data that stand under an end view.
_LISTED = {
    "diameter": "D",
    "mu": r"\mu",
    "wrap": r"\theta",
    "ratio": "T_1/T_2",
    "T_1": "T_1",
    "T_2": "T_2",
    "pressure_angle": r"\phi",
    "weight": "W",
}


@dataclass(frozen=True)
class _Load:
    letter: str
    fields: Mapping[str, Quantity]

    def get(self, name: str, default: float = 0) -> float:
        return self.fields[name].working.number if name in self.fields else default

    @property
    def is_pulley(self) -> bool:
        return "P" not in self.fields and not self.is_gear

    @property
    def is_gear(self) -> bool:
        return "pressure_angle" in self.fields


def draw(data: Data) -> Picture:
    records = [item for item in data.items("loads") if isinstance(item, dict)]
    if not records:
        raise SpecError("this figure needs `loads` to be a list such as `[{x: 300 mm, P: 2 kN}]`.")
    letters = data.items("letters") if "letters" in data else ascii_uppercase[2:]
    loads = [
        _Load(str(letter), {name: value for name, value in record.items() if isinstance(value, Quantity)})
        for letter, record in zip(letters, records, strict=False)
    ]
    # The first pulley or gear drives the shaft, so the others turn it the opposite way.
    driver = next((load for load in loads if "P" not in load.fields), None)
    ends = [(_from_the_end(data, load, 1 if load is driver else -1), _title(data, load)) for load in loads]
    ends_in_rows = arranged(ends, min(len(ends), 3), 4, letters=False, level=True)
    room = min(PAGE_WIDTH - 24 - ends_in_rows.size[0], 90 if "span" in data else 30)
    if (room >= 60 and len(ends) < 3) or "span" not in data:
        beside = arranged([(_side(data, loads, room), ""), *ends], gap=4, letters=False, level=True)
        if not beside.faults:
            return beside
    return arranged([(_side(data, loads, 120), ""), (ends_in_rows, "")], 1, 5)


def _side(data: Data, loads: list[_Load], length: float) -> Sketch:
    span = data.get("span", 0)
    bearings = {0: "A", span: "B"} if span else {0.0: "A"}
    names = {x: [name] for x, name in bearings.items()}
    for load in loads:
        names.setdefault(load.get("x"), []).append(load.letter)
    xs = sorted(names)
    sketch = Sketch(length / (xs[-1] - xs[0]))
    mm = sketch.mm
    # With one bearing shown, the shaft carries on beyond it.
    broken = (not span and xs[0] == 0, not span and xs[-1] == 0)
    left, right = (mm(10 if is_broken else 5) for is_broken in broken)
    round_bar(sketch, xs[0] - left, xs[-1] + right, 2 * mm(_RADIUS), broken=broken)
    heights = dict.fromkeys(xs, mm(4))
    for x in bearings:
        for side in (1, -1):
            sketch.shape(box(x - mm(2.5), side * mm(_RADIUS), x + mm(2.5), side * mm(4)), hatch=45, hatch_gap=0.8)
    largest = max(load.get("diameter") for load in loads) or 1
    for load in sorted(loads, key=lambda load: -load.get("diameter")):
        x = load.get("x")
        radius, half = (5.5, 1.2) if "P" in load.fields else (max(11 * load.get("diameter") / largest, 5), 2.2)
        sketch.shape(box(x - mm(half), -mm(radius), x + mm(half), mm(radius)), fill=LIGHT)
        for pitch in (mm(radius - 1), -mm(radius - 1)) if load.is_gear else ():
            sketch.line([(x - mm(half + 1), pitch), (x + mm(half + 1), pitch)], THIN)
        heights[x] = max(heights[x], mm(radius))
    sketch.centre_line((xs[0] - left, 0), (xs[-1] + right, 0))
    for x in xs:
        sketch.label((x, heights[x]), ", ".join(names[x]))
    for left, right in (gap for gap in pairwise(xs) if gap != (0, span)):
        text = data.amount(right - left) if data.shows("loads") else ""
        sketch.width((left, -heights[left]), (right, -heights[right]), text, "below")
    if span:
        level = 2 if any(0 < x < span for x in xs) else 1
        sketch.width((0, -heights[0]), (span, -heights[span]), data.label("span"), "below", level)
    return sketch


def _from_the_end(data: Data, load: _Load, tight_side: int) -> Sketch:
    """Angles run from straight down towards the right."""
    sketch, angle = Sketch(), load.get("angle")
    direction, radius = 270 + angle, 2.5 if "P" in load.fields else _PULLEY
    sketch.circle((0, 0), radius, CENTRE if load.is_gear else OUTLINE, fill=LIGHT)
    sketch.circle((0, 0), 1.2)
    crossed_centre_lines(sketch, radius - 1)
    if load.is_pulley:
        for side, name in ((tight_side, "$T_1$"), (-tight_side, "$T_2$")):
            # Each strand is drawn as it is worked: parallel to the other, whatever the wrap.
            sketch.force(polar(radius, direction + side * 90), direction, name, 18 if angle % 90 else 12)
    elif load.is_gear:
        # The radial force points from the mesh to the axis, which settles where the mesh is.
        inwards = 270 + load.get("radial_angle", angle + 90)
        if not load.get("pressure_angle"):
            inwards = direction - tight_side * 90
        mesh = polar(radius, inwards + 180)
        sketch.force(mesh, direction, "$F_t$", 10)
        if load.get("pressure_angle"):
            sketch.force(mesh, inwards, "$F_r$", 7, pushes=True)
    else:
        sketch.force(polar(radius, direction), direction, _value(data, load, "P", f"P_{load.letter}"), 11)
    if load.get("weight"):
        sketch.force(
            (0, -1.2),
            270,
            "$W$" if "P" not in load.fields or angle % 360 else "",
            radius + (1.5 if angle % 90 else 3.5),
        )
    if angle % 90:
        sketch.line([(0, 0), (0, -radius - 8)], THIN)
        sketch.line([(0, 0), polar(radius + 8, direction)], THIN)
        turn = (angle + 180) % 360 - 180
        sketch.angle((0, 0), 270, 270 + turn, "", radius + 6)
    return sketch


def _value(data: Data, load: _Load, name: str, symbol: str) -> str:
    if not data.shows("loads"):
        return f"${symbol}$"
    value = load.fields[name].working
    sign = "Ø" if name == "diameter" else ""
    return f"${symbol} = {sign}{data.amount(value.number, value.unit).strip('$')}$"


def _title(data: Data, load: _Load) -> str:
    kind = "Gear" if load.is_gear else "Pulley" if load.is_pulley else "Load at"
    lines = [f"{kind} {load.letter}"]
    if data.shows("loads"):
        listed = ["weight"] if "P" in load.fields else list(_LISTED)
        lines += [_value(data, load, name, _LISTED[name]) for name in listed if load.get(name)]
        if load.get("angle") % 90:
            lines.append(f"{data.amount(load.get('angle'), ANGLE)} from the vertical")
        if load.get("radial_angle") % 90:
            lines.append(f"$F_r$ at {data.amount(load.get('radial_angle'), ANGLE)}")
    return "\n".join(lines)
