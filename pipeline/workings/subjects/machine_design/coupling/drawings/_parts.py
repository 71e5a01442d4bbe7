"""What the drawings of couplings share."""

from __future__ import annotations

from workings.authoring.plugin import DARK, Data, Sketch, box

from ...shared.parts.shafts import broken_out, key_seat, round_bar


def shaft_ends(data: Data, sketch: Sketch, reach: float) -> float:
    """Two shafts that meet at x = 0 and stand out beyond `reach`. Return where they are broken off."""
    d, bore = data["d"], data.get("d_i", 0)
    end = reach + max(0.45 * d, sketch.mm(7))
    round_bar(sketch, -end, 0, d, broken=(True, False), bore=bore)
    round_bar(sketch, 0, end, d, broken=(False, True), bore=bore)
    return end


def keys(data: Data, sketch: Sketch, length: float) -> None:
    """A key in each shaft's end. Draw them after the sleeve or hubs."""
    d = data["d"]
    bottom, top = key_seat(d, data["w"], data["t"])
    lip = max(0.18 * d, sketch.mm(2.5))
    broken_out(sketch, -length, length, d, bottom, (lip, lip))
    sketch.line([(0, -d / 2), (0, d / 2)])
    for end in (-length, length):
        sketch.shape(box(0, bottom, end, top), fill=DARK)


def diameters(data: Data, sketch: Sketch, reaches: dict[str, float]) -> None:
    """Diameters on the left, each further out than the last, as {name: where its feature ends}."""
    for level, (name, x) in enumerate(reaches.items(), 1):
        radius = data[name] / 2
        sketch.height((x, -radius), (x, radius), data.diameter(name), "left", level + (0.3 if level > 1 else 0))


def key_size(data: Data) -> str:
    return f"Key ${data['w']:g} \\times {data['t']:g}$" if data.shows("w") else "Key"


def bolts(data: Data) -> str:
    """Such as "4 bolts, M12"."""
    if not data.shows("n"):
        return "Bolt"
    return f"{data['n']:g} bolts" + (f", {data.choice('size')}" if "size" in data else "")
