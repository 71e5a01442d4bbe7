"""The shapes of a `sketch` step: their names, their options, and the ways in which each may be written."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from workings.errors import SpecError, did_you_mean, listed, quoted
from workings.spec.document import Raw

MOST_SHAPES = 200


@dataclass(frozen=True)
class Kind:
    """`example` is what follows the shape's name, and `points` the fewest and most that it takes."""

    example: str
    points: tuple[int, int]
    options: str
    other_names: str = ""


_SOLID = "hatch shade style label side"
KINDS = {
    "line": Kind("[[0, 0], [L, h]]", (2, MOST_SHAPES), "style label side", "lines, polyline, path, member, members"),
    "beam": Kind("[0, L]", (2, MOST_SHAPES), "label side", "bar, rod, link"),
    "rectangle": Kind("[[0, 0], [b, h]]", (1, 2), f"width height centre {_SOLID}", "rect, box"),
    "circle": Kind("[0, 0], diameter: d", (1, 1), f"diameter radius {_SOLID}", "hole"),
    "arc": Kind("[0, 0], radius: r, from: 0, to: 90", (1, 1), "diameter radius from to style label side"),
    "polygon": Kind("[[0, 0], [b, 0], [0, h]]", (3, MOST_SHAPES), _SOLID, "triangle, outline"),
    "hatch": Kind("[[0, 0], [b, h]]", (2, MOST_SHAPES), "direction label side", "hatching"),
    "centre line": Kind("[[0, 0], [L, 0]]", (1, 2), "label side", "center line, axis, centre mark, center mark"),
    "spring": Kind("[[0, 0], [0, h]]", (2, 2), "label side"),
    "wall": Kind("[[0, 0], [0, h]]", (2, 2), "side label", "ground, floor"),
    "support": Kind("[0, 0], type: roller", (1, 1), "type side label name"),
    "joint": Kind("[0, 0], name: A", (1, 1), "name label side", "hinge, node, pin joint"),
    "point": Kind("[0, 0], name: G", (1, 1), "name label side", "dot"),
    "arrow": Kind("[a, 0], direction: down, label: P", (1, 2), "direction pull label name", "force, load, point load"),
    "reaction": Kind("[0, 0], label: R_A", (1, 1), "direction pull label"),
    "spread load": Kind(
        "[0, L], label: w", (2, 2), "direction values label", "udl, uvl, distributed load, uniform load, spread"
    ),
    "moment": Kind("[a, 0], direction: clockwise, label: M", (1, 1), "direction label name", "couple, torque"),
    "angle": Kind("[B, A, C], label: theta", (1, 3), "from to label"),
    "dimension": Kind(
        "[[0, 0], [L, 0]], label: L", (2, MOST_SHAPES), "label side direction offset diameter", "dim, dimensions"
    ),
    "label": Kind("Web, at: [0, h/2]", (1, 1), "label side leader", "text, note"),
}
SUPPORTS = {"pin": "pinned, hinge, hinged, simple, fulcrum, pivot", "roller": "rollers", "fixed": "built in, clamped"}
STYLES = {"solid": "outline", "thin": "", "thick": "heavy, bold", "dashed": "hidden", "dotted": "", "centre": "center"}
OPTIONS = {
    "at": "points, point, position, corner, corners, between, vertex, vertices, through, over",
    "centre": "center",
    "from": "start, start angle",
    "to": "end, end angle",
    "label": "text, labels",
    "diameter": "d, dia",
    "radius": "r",
    "width": "w",
    "height": "h",
    "hatch": "hatched",
    "shade": "shaded, fill, filled",
    "type": "kind",
    "side": "towards, place",
    "direction": "angle, dir, sense",
    "values": "intensity, intensities",
    **dict.fromkeys(("style", "name", "pull", "offset", "leader"), ""),
}
# Each of these is a shape where no other is named, and otherwise an option.
_ALSO_OPTIONS = ("hatch", "label", "angle", "point")
_YES, _NO = ("true", "yes", "on"), ("false", "no", "off")


@dataclass(frozen=True)
class Shape:
    """As it was typed, but under standard names. Its points are the option `at`."""

    kind: str
    options: dict[str, Raw]

    @property
    def advice(self) -> str:
        return f"Write it as in `{{{self.kind}: {KINDS[self.kind].example}}}`."

    def word(self, option: str) -> str:
        raw = self.options.get(option, "")
        if not isinstance(raw, str):
            raise SpecError(f"`{option}` takes one value here, not a list or table. Put text with braces in quotes.")
        return raw.strip()

    def switch(self, option: str) -> bool:
        if self.word(option).lower() not in ("", *_YES, *_NO):
            raise SpecError(f"`{option}` is {quoted(self.word(option))}, but must be `true` or `false`.")
        return self.word(option).lower() in _YES

    def choice(self, option: str, choices: Mapping[str, str]) -> str:
        """The first is the default."""
        typed = self.word(option)
        found = standard(typed, choices) if typed else next(iter(choices))
        if found is None:
            raise SpecError(f"`{option}` cannot be {quoted(typed)}. It is {listed(choices, 'or')}.")
        return found


def squeezed(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.lower())


def spellings(name: str, other_names: str) -> list[str]:
    return [name, *filter(None, other_names.split(", "))]


def standard(typed: str, names: Mapping[str, str]) -> str | None:
    """`names` gives the other names of each."""
    wanted = squeezed(typed)
    return next((name for name in names if wanted in map(squeezed, spellings(name, names[name]))), None)


def _kind(typed: str) -> str | None:
    found = standard(typed, {name: kind.other_names for name, kind in KINDS.items()})
    return found or ("support" if _support(typed) else None)


def _support(typed: str) -> str | None:
    return standard(re.sub("(support|end)$", "", squeezed(typed)), SUPPORTS)


def read_shape(raw: Raw) -> Shape:
    if not isinstance(raw, dict) or not raw:
        raise SpecError("each shape of a sketch is a table in braces, as in `- {line: [[0, 0], [L, 0]]}`.")
    typed = dict(raw)
    name = _name_in(typed)
    kind, first = _kind(name) or "", typed.pop(name, None)
    if isinstance(first, dict) and set(first) != {"x", "y"}:
        typed, first = first | typed, None
    shape = Shape(kind, {})
    if kind == "support" and _support(name):
        shape.options["type"] = name if standard(name, SUPPORTS) else _support(name)
    for key, value in typed.items():
        if value is not None:
            _add_option(shape, key, value)
    if first is not None:
        _add_first(shape, first)
    _gather_points(shape)
    return shape


def _name_in(typed: dict[str, Raw]) -> str:
    """The key that names the shape. `shape: circle` and `type: circle` name it by their value, and are taken out."""
    named = [key for key in typed if _kind(key)]
    plain = [key for key in named if _kind(key) not in _ALSO_OPTIONS]
    if len(plain) > 1:
        raise SpecError(f"this has {listed(plain)}, but is one shape. Start each with its own `- `.")
    for key, value in typed.items():
        if not plain and key.lower() in ("shape", "type", "kind") and isinstance(value, str) and _kind(value):
            del typed[key]
            return value
    # A key that is no option either is most likely the shape's name, misspelt.
    strange = [key for key in typed if key not in named and not standard(key, OPTIONS)]
    if plain or (named and next(iter(typed)) not in strange):
        return (plain or named)[0]
    key = (strange or list(typed))[0]
    raise SpecError(f"{quoted(key)} is not a shape.{did_you_mean(key, KINDS) or f' The shapes are {listed(KINDS)}.'}")


def _add_option(shape: Shape, key: str, value: Raw) -> None:
    allowed, option = KINDS[shape.kind].options.split(), standard(key, OPTIONS)
    if option is None and (flag := _flag(shape, key, value, allowed)):
        shape.options.update(flag)
        return
    if squeezed(key) in ("angles", "size") and isinstance(value, list) and len(value) == 2:
        for part, item in zip(("width", "height") if squeezed(key) == "size" else ("from", "to"), value, strict=True):
            _add_option(shape, part, item)
        return
    if option == "centre" and option not in allowed:
        option = "at"
    elif option == "direction" and option not in allowed and "side" in allowed:
        option = "side"
    if option is None or option not in (*allowed, "at", "from", "to"):
        hint = did_you_mean(key, allowed) or f" Its options are {listed(allowed)}."
        raise SpecError(f"{quoted(key)} is not an option of `{shape.kind}`.{hint}")
    if option in shape.options:
        raise SpecError(f"this `{shape.kind}` has its `{option}` twice. Keep the one you mean.")
    shape.options[option] = value


def _flag(shape: Shape, key: str, value: Raw, allowed: Iterable[str]) -> dict[str, Raw]:
    """`dashed: true` is `style: dashed`, and `clockwise: true` a direction."""
    if not isinstance(value, str) or value.lower() not in _YES + _NO:
        return {}
    is_on = value.lower() in _YES
    if "style" in allowed and standard(key, STYLES):
        return {"style": key if is_on else "solid"}
    if shape.kind == "moment" and squeezed(key) == "clockwise":
        return {"direction": "clockwise" if is_on else "anticlockwise"}
    return {}


def _add_first(shape: Shape, first: Raw) -> None:
    """What follows the shape's name is its points or, where those have a key of their own, its type or label."""
    has_points = "at" in shape.options or ("to" in shape.options and "from" in shape.options)
    if shape.kind in ("arc", "angle"):
        has_points = "at" in shape.options
    if shape.kind == "support" and isinstance(first, str) and _support(first):
        _add_option(shape, "type", first)
    elif isinstance(first, str) and (has_points or (shape.kind == "label" and "label" not in shape.options)):
        _add_option(shape, "name" if shape.kind in ("joint", "point") else "label", first)
    else:
        _add_option(shape, "at", first)


def _gather_points(shape: Shape) -> None:
    options = shape.options
    if "centre" in options:
        options["at"], options["centre"] = options["centre"], "true"
    if "from" not in KINDS[shape.kind].options.split() and (ends := [end for end in ("from", "to") if end in options]):
        points = [options.pop(key) for key in ("from", "at", "to") if key in options]
        options["at"] = points
        if shape.kind == "arrow" and len(points) == 1:
            options["pull"] = "true" if ends == ["from"] else "false"
    if "at" not in options:
        raise SpecError(f"this `{shape.kind}` does not say where it is. {shape.advice}")
