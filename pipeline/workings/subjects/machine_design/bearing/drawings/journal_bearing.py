"""The journal, with its film enlarged."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, THIN, Data, Picture, Sample, Sketch, arranged, box, polar

from ...shared.parts.shafts import round_bar
from ._journal import Film, end_view, pressure, rotation, running_heading

SAMPLE: dict[str, Sample] = {"d": 80, "l": 90, "c": 0.08, "W": 1, "speed": 1, "epsilon": 0.55, "h_0": 0.018}
# The lengths that are drawn to scale, in diameters.
_SHORTEST, _LONGEST = 0.2, 2.0


def draw(data: Data) -> Picture:
    epsilon = min(data.get("epsilon", 0.55), 0.85)
    film = Film(11.5, 2.5, 2.6, epsilon, running_heading(epsilon))
    return arranged([(_across(data, film), ""), (_along(data, film), "")], gap=1, level=True)


def _across(data: Data, film: Film) -> Sketch:
    sketch = Sketch()
    end_view(sketch, film)
    sketch.label(pressure(sketch, film, 7), "Film pressure", 290)
    rotation(sketch, film, 20, -110)
    top = (film.centre[0], film.outside + 8)
    sketch.force(film.centre, 270, data.label("W"), top[1] - film.centre[1], pushes=True)
    if "h_0" in data:
        sketch.line([film.centre, polar(film.outside, film.heading)], THIN)
        sketch.leader(polar(film.bore, film.heading), data.label("h_0").replace(" = ", " =$\n$"), 170, 7)
    sketch.leader(film.in_oil(50), "Oil", 50, 7, end="dot")
    sketch.leader(polar(film.outside, 140), "Bush", 140, 3)
    return sketch


def _along(data: Data, film: Film) -> Sketch:
    sketch, ratio = Sketch(), data["l"] / data["d"]
    drawn = min(max(ratio, _SHORTEST), _LONGEST)
    length, axis = 2 * film.radius * drawn, film.centre[1]
    sketch.shape(box(0, -film.bore, length, film.bore), THIN, fill=LIGHT)
    for side in (1, -1):
        sketch.shape(box(0, side * film.bore, length, side * film.outside), hatch=45)
    round_bar(sketch, -5, length + 3, 2 * film.radius, axis, broken=(True, False))
    words = data.label("l") + ("" if drawn == ratio else " (not to scale)")
    sketch.width((0, film.outside), (length, film.outside), words, "above")
    sketch.height((length + 3, axis - film.radius), (length + 3, axis + film.radius), data.diameter("d"), "right")
    notes = [f"{words} {data.label(name)}" for name, words in (("c", "Clearance"), ("speed", "Speed")) if name in data]
    if notes:
        sketch.text((length / 2 + 3, -film.outside - 2), "\n".join(notes), 270)
    return sketch
