"""A `sketch` step to its figure: each shape with its points worked out and its label written."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from workings.engine import parser, units
from workings.engine.sheet import Sheet
from workings.engine.steps import Figure, Text
from workings.engine.units import Quantity, Value
from workings.errors import MOST_FAULTS, SpecError, gathered, listed, no_traceback, raise_all
from workings.notation.symbols import with_diameter_sign
from workings.solving.sketch_values import Point, SketchValues
from workings.solving.unrounded import loose_names
from workings.spec.document import Raw
from workings.spec.shapes import KINDS, MOST_SHAPES, STYLES, SUPPORTS, Shape, read_shape
from workings.spec.source import Source

# What the drawing is given for one shape.
Record = dict[str, Value]

_TURNS = {"clockwise": "cw", "anticlockwise": "counterclockwise, ccw, acw"}
_MEASURES = {"along": "aligned", "horizontal": "x", "vertical": "y"}
_LOADS = ("arrow", "spread load", "moment")
_USUAL_DIRECTIONS = {"arrow": 270, "spread load": 270, "reaction": 90, "hatch": 45}


def sketch(
    shapes: Sequence[Raw], source: Source, sheet: Sheet, caption: Text | None = None, in_question: bool = False
) -> Figure:
    """`source` is that of the list of shapes, and `sheet` holds the final values."""
    if not 0 < len(shapes) <= MOST_SHAPES:
        raise SpecError(f"a sketch has from 1 to {MOST_SHAPES} shapes, which is the limit.", source.at())
    values, records, faults = SketchValues(sheet, in_question), list[Record](), list[SpecError]()
    # A number with no unit takes that of the other coordinates, which only a first pass can tell.
    for _ in range(2 if sheet.conventions.typed_units else 1):
        records.clear()
        for index, raw in enumerate(shapes):
            with gathered(faults, source.at(index)), no_traceback():
                shape = read_shape(raw)
                for elements in _repeats(shape, values):
                    values.elements, values.used = elements, set()
                    records += _records(shape, values)
                if len(records) > 5 * MOST_SHAPES:
                    raise SpecError(f"this passes the limit of {5 * MOST_SHAPES} shapes drawn in a sketch.")
        raise_all(faults[:MOST_FAULTS])
    if not records:
        raise SpecError("nothing in this sketch has any size. Check its values.", source.at())
    stated = tuple(dict.fromkeys(values.stated)) if in_question else ()
    return Figure("sketch", {"shapes": tuple(records)}, {}, in_question, stated, caption=caption)


def _texts(raw: Raw) -> Iterator[str]:
    if isinstance(raw, str):
        yield raw
    elif raw is not None:
        yield from (text for item in (raw.values() if isinstance(raw, dict) else raw) for text in _texts(item))


def _repeats(shape: Shape, values: SketchValues) -> list[dict[str, Quantity]]:
    """A shape whose place is a list is drawn once for each element, with the matching element of its label."""

    def lists_in(raw: Raw) -> dict[str, tuple[Quantity, ...]]:
        found = {}
        for text in (text for text in _texts(raw) if text not in values.named_points):
            try:
                formula = parser.parse_expression(text)
            except SpecError:
                continue
            for name in loose_names(formula):
                if isinstance(values.sheet.peek(name), tuple) and isinstance(items := values.as_typed(name), tuple):
                    found[name] = tuple(item for item in items if isinstance(item, Quantity))
        return found

    values.elements = {}
    if not lists_in(shape.options["at"]):
        return [{}]
    lists = lists_in(shape.options)
    if len({len(items) for items in lists.values()}) > 1:
        raise SpecError(f"{listed(lists)} need the same number of values, to be drawn together. Make them agree.")
    return [dict(zip(lists, row, strict=True)) for row in zip(*lists.values(), strict=True)]


def _points(shape: Shape, values: SketchValues) -> list[Point]:
    """Two bare formulas are one point where the shape can do with one, and otherwise two places along the x axis."""
    raw, (least, most) = shape.options["at"], KINDS[shape.kind].points
    items = raw if isinstance(raw, list) else [raw]
    is_flat = all(isinstance(item, str) and item not in values.named_points for item in items)
    if is_flat and len(items) == 2 and least == 1 and shape.kind != "centre line":
        items = [items]
    elif is_flat and len(items) == 4 and not _runs_on(shape, items, values):
        items = [items[:2], items[2:]]
    points = [values.point(item) for item in items]
    if not least <= len(points) <= most or (shape.kind == "angle" and len(points) == 2):
        raise SpecError(f"`{shape.kind}` cannot be drawn from {len(points)} of these points. {shape.advice}")
    return points


def _runs_on(shape: Shape, items: list[Raw], values: SketchValues) -> bool:
    """Whether four formulas are places along a beam, and not x, y, x, y."""
    places = [values.length(item) for item in items]
    return shape.kind in ("dimension", "beam") and places == sorted(places) and not (items[0] == items[1] == "0")


def _records(shape: Shape, values: SketchValues) -> list[Record]:
    points, kind, options = _points(shape, values), shape.kind, shape.options
    if kind == "dimension":
        return list(_dimensions(shape, points, values))
    record: Record = {"kind": kind}
    name, text = shape.word("name"), shape.word("label")
    if kind in ("joint", "point", "support") and not name and re.fullmatch("[A-Z]", text):
        name, text = text, ""
    if name:
        values.name_point(name, points[0])
        record["name"] = values.words(name)
    record["label"], amount = values.label(text)
    is_nothing = kind in _LOADS and amount is not None and amount.number == 0 and "values" not in options
    if is_nothing and values.may_show(values.names_in(text)):
        return [{"kind": "name", "points": _recorded(points), "name": record["name"]}] if name else []
    if kind == "label" and not text:
        raise SpecError(f"this `label` has no words. {shape.advice}")
    if "side" in options:
        record["side"] = Quantity(values.angle(shape.word("side")))
    if kind in _USUAL_DIRECTIONS:
        direction = shape.word("direction")
        record["direction"] = Quantity(values.angle(direction) if direction else _USUAL_DIRECTIONS[kind])
    record |= {option: shape.switch(option) for option in ("shade", "pull", "leader") if option in options}
    record |= {"style": shape.choice("style", STYLES)} if "style" in options else {}
    record |= _hatch(shape, values) | _particulars(shape, points, amount, values)
    if kind == "angle" and not text:
        turn = _sweep(shape, points, values)
        record["label"] = values.measured(Quantity(abs(turn[1] - turn[0]), units.DEGREE))
    return [record | {"points": _recorded(_corners(shape, points, values))}]


def _recorded(points: Sequence[Sequence[float]]) -> Value:
    return tuple(tuple(map(Quantity, point)) for point in points)


def _hatch(shape: Shape, values: SketchValues) -> Record:
    """`true`, or the angle of the lines."""
    if "hatch" not in shape.options:
        return {}
    if not shape.word("hatch").isalpha():
        return {"hatch": Quantity(values.angle(shape.word("hatch")))}
    return {"hatch": Quantity(45)} if shape.switch("hatch") else {}


def _particulars(shape: Shape, points: list[Point], amount: Quantity | None, values: SketchValues) -> Record:
    match shape.kind:
        case "circle":
            return {"radius": _radius(shape, values)}
        case "arc":
            return {"radius": _radius(shape, values), "sweep": tuple(map(Quantity, _sweep(shape, points, values)))}
        case "angle" if len(points) == 1:
            return {"sweep": tuple(map(Quantity, _sweep(shape, points, values)))}
        case "support":
            return {"type": shape.choice("type", SUPPORTS)}
        case "moment":
            return {"clockwise": shape.choice("direction", _TURNS) == "clockwise"}
        case "spread load" if "values" in shape.options:
            ends = [values.quantity(text) for text in _texts(shape.options["values"])]
            if not 1 <= len(ends) <= 2:
                raise SpecError("`values` are the load's intensities at its two ends, as in `values: [0, w]`.")
            return {"values": tuple(Quantity(abs(end.number * end.unit.size)) for end in (ends[0], ends[-1]))}
        case "spread load" if amount is not None:
            return {"values": (Quantity(abs(amount.number * amount.unit.size)),) * 2}
    return {}


def _radius(shape: Shape, values: SketchValues) -> Quantity:
    sizes = [key for key in ("diameter", "radius") if key in shape.options]
    if len(sizes) != 1:
        raise SpecError(f"`{shape.kind}` needs either its `diameter` or its `radius`. {shape.advice}")
    size = values.length(shape.options[sizes[0]])
    if size < 0:
        raise SpecError(f"the {sizes[0]} `{shape.word(sizes[0])}` is negative. Check its formula.")
    return Quantity(size / 2 if sizes == ["diameter"] else size)


def _sweep(shape: Shape, points: list[Point], values: SketchValues) -> Point:
    """The directions between which an arc or angle lies."""
    if len(points) == 3:
        start, end = (math.degrees(math.atan2(y - points[1][1], x - points[1][0])) for x, y in points[::2])
        return start, start + (end - start + 180) % 360 - 180
    if "to" not in shape.options:
        raise SpecError(f"this `{shape.kind}` needs its two directions, as in `from: 0, to: 30 deg`.")
    start, end = values.angle(shape.word("from") or "0"), values.angle(shape.word("to"))
    if abs(end - start) > 360:
        raise SpecError(f"this `{shape.kind}` turns through more than 360°. Check `from` and `to`.")
    return start, end


def _corners(shape: Shape, points: list[Point], values: SketchValues) -> list[Point]:
    sizes = [key for key in ("width", "height") if key in shape.options]
    if shape.kind == "rectangle" and len(sizes) != (2 if len(points) == 1 else 0):
        raise SpecError(f"`rectangle` takes two opposite corners, or one with `width` and `height`. {shape.advice}")
    if sizes:
        (x, y), (width, height) = points[0], (values.length(shape.options[key]) for key in sizes)
        x, y = (x - width / 2, y - height / 2) if "centre" in shape.options else (x, y)
        points = [(x, y), (x + width, y + height)]
    if shape.kind in ("rectangle", "hatch") and len(points) == 2:
        (left, bottom), (right, top) = points
        return [(left, bottom), (right, bottom), (right, top), (left, top)]
    return points


def _dimensions(shape: Shape, points: list[Point], values: SketchValues) -> Iterator[Record]:
    """One between each point and the next."""
    labels = list(_texts(shape.options.get("label"))) or [""] * (len(points) - 1)
    if isinstance(shape.options.get("label"), dict) or len(labels) != len(points) - 1:
        raise SpecError(f"these {len(points)} points need {len(points) - 1} labels, as in `label: [a, b]`, or none.")
    placing: Record = {}
    if "side" in shape.options:
        placing["side"] = Quantity(values.angle(shape.word("side")))
    if "offset" in shape.options:
        placing["offset"] = Quantity(values.length(shape.options["offset"]))
    for (start, end), text in zip(pairwise(points), labels, strict=True):
        sizes = {"along": math.dist(start, end), "horizontal": end[0] - start[0], "vertical": end[1] - start[1]}
        (label, amount), measure = values.label(text), shape.choice("direction", _MEASURES)
        if amount is not None and "direction" not in shape.options:
            # The rise of a sloping member is dimensioned by the member's own two ends.
            size = abs(amount.number * amount.unit.size)
            measure = next((way for way in sizes if math.isclose(abs(sizes[way]), size, rel_tol=2e-3)), measure)
        if not text:
            label = values.measured(values.as_length(abs(sizes[measure])))
        if "diameter" in shape.options and shape.switch("diameter"):
            label = with_diameter_sign(label)
        if sizes[measure]:
            yield {"kind": "dimension", "points": _recorded([start, end]), "label": label, "measure": measure} | placing
