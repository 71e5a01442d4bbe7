"""The shaft on its bearings, and each load as seen from the end."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase

from workings.authoring.plugin import (
    ANGLE,
    LIGHT,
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

from ...shared.parts.shafts import crossed_centre_lines

SAMPLE: dict[str, Sample] = {
    "span": 1000,
    "loads": [{"x": 300, "diameter": 500, "mu": 0.3, "weight": 1}, {"x": 750, "P": 1, "angle": 90}],
}
_LENGTH, _RADIUS, _PULLEY = 120, 1.6, 6.5


@dataclass(frozen=True)
class _Load:
    letter: str
    fields: Mapping[str, Quantity]

    def get(self, name: str, default: float = 0) -> float:
        return self.fields[name].working.number if name in self.fields else default

    @property
    def is_pulley(self) -> bool:
        return "P" not in self.fields


def draw(data: Data) -> Picture:
    records = [item for item in data.items("loads") if isinstance(item, dict)]
    if not records:
        raise SpecError("this figure needs `loads` to be a list such as `[{x: 300 mm, P: 2 kN}]`.")
    letters = data.items("letters") if "letters" in data else ascii_uppercase[2:]
    loads = [
        _Load(str(letter), {name: value for name, value in record.items() if isinstance(value, Quantity)})
        for letter, record in zip(letters, records, strict=False)
    ]
    # The first pulley drives the shaft, so the others pull round it the opposite way.
    driver = next((load for load in loads if load.is_pulley), None)
    ends = [(_from_the_end(data, load, 1 if load is driver else -1), _title(data, load)) for load in loads]
    ends_in_rows = arranged(ends, min(len(ends), 3), 6, letters=False, level=True)
    return arranged([(_side(data, loads), ""), (ends_in_rows, "")], 1, 5)


def _side(data: Data, loads: list[_Load]) -> Sketch:
    names: dict[float, list[str]] = {0: ["A"], data["span"]: ["B"]}
    for load in loads:
        names.setdefault(load.get("x"), []).append(load.letter)
    xs = sorted(names)
    sketch = Sketch(_LENGTH / (xs[-1] - xs[0]))
    mm = sketch.mm
    sketch.shape(box(xs[0] - mm(5), -mm(_RADIUS), xs[-1] + mm(5), mm(_RADIUS)))
    heights = dict.fromkeys(xs, mm(4))
    for x in (0, data["span"]):
        for side in (1, -1):
            sketch.shape(box(x - mm(2.5), side * mm(_RADIUS), x + mm(2.5), side * mm(4)), hatch=45, hatch_gap=0.8)
    largest = max(load.get("diameter") for load in loads)
    for load in sorted(loads, key=lambda load: -load.get("diameter")):
        x = load.get("x")
        radius, half = (max(11 * load.get("diameter") / largest, 5), 2.2) if load.is_pulley else (5.5, 1.2)
        sketch.shape(box(x - mm(half), -mm(radius), x + mm(half), mm(radius)), fill=LIGHT)
        heights[x] = max(heights[x], mm(radius))
    sketch.centre_line((xs[0] - mm(5), 0), (xs[-1] + mm(5), 0))
    for x in xs:
        sketch.label((x, heights[x]), ", ".join(names[x]))
    gaps = [gap for gap in pairwise(xs) if gap != (0, data["span"])]
    for left, right in gaps:
        text = data.amount(right - left) if data.shows("loads") else ""
        sketch.width((left, -heights[left]), (right, -heights[right]), text, "below")
    level = 2 if any(0 < x < data["span"] for x in xs) else 1
    sketch.width((0, -heights[0]), (data["span"], -heights[data["span"]]), data.label("span"), "below", level)
    return sketch


def _from_the_end(data: Data, load: _Load, tight_side: int) -> Sketch:
    """Angles run from straight down towards the right."""
    sketch, angle = Sketch(), load.get("angle")
    direction, radius = 270 + angle, _PULLEY if load.is_pulley else 2.5
    sketch.circle((0, 0), radius, fill=LIGHT)
    sketch.circle((0, 0), 1.2)
    crossed_centre_lines(sketch, radius - 1)
    if load.is_pulley:
        for side, name in ((tight_side, "$T_1$"), (-tight_side, "$T_2$")):
            # Each strand is drawn as it is worked: parallel to the other, whatever the wrap.
            sketch.force(polar(radius, direction + side * 90), direction, name, 18 if angle % 90 else 12)
    else:
        sketch.force(polar(radius, direction), direction, _value(data, load, "P", "P"), 11)
    if load.get("weight"):
        sketch.force(
            (0, -1.2), 270, "$W$" if load.is_pulley or angle % 360 else "", radius + (1.5 if angle % 90 else 3.5)
        )
    if angle % 90:
        sketch.line([(0, 0), (0, -radius - 8)], THIN)
        sketch.line([(0, 0), polar(radius + 8, direction)], THIN)
        turn = (angle + 180) % 360 - 180
        sketch.angle((0, 0), 270, 270 + turn, "", radius + 6)
    return sketch


def _value(data: Data, load: _Load, name: str, symbol: str) -> str:
    symbol = f"{symbol}_{load.letter}"
    if not data.shows("loads"):
        return f"${symbol}$"
    value = load.fields[name].working
    return f"${symbol} = {data.amount(value.number, value.unit).strip('$')}$"


def _title(data: Data, load: _Load) -> str:
    lines = [f"{'Pulley' if load.is_pulley else 'Load at'} {load.letter}"]
    if data.shows("loads"):
        pulley = {"diameter": "D", "mu": r"\mu"} if load.is_pulley else {}
        if pulley:
            lines.append(", ".join(_value(data, load, name, symbol) for name, symbol in pulley.items()))
        if load.is_pulley and "wrap" in load.fields:
            lines.append("wrap " + _value(data, load, "wrap", r"\theta"))
        if load.get("weight"):
            lines.append("weight " + _value(data, load, "weight", "W"))
        if load.get("angle") % 90:
            lines.append(f"{data.amount(load.get('angle'), ANGLE)} from straight down")
    return "\n".join(lines)
