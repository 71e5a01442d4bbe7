"""A lightly loaded journal."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, MEDIUM, THIN, Data, Picture, Sketch, arranged, box, polar

from ._journal import Film, end_view, rotation


def draw(data: Data) -> Picture:
    return arranged([(_journal(), "Concentric journal"), (_unrolled(), "The film, unrolled")], gap=4)


def _journal() -> Sketch:
    sketch, film = Sketch(), Film(15, 3, 2.5)
    end_view(sketch, film)
    rotation(sketch, film, 170, 100)
    sketch.text(polar(0.38 * film.radius, 135), "$n_s$")
    sketch.arrow((0, 0), polar(film.radius, 320), pen=THIN)
    sketch.text(polar(0.55 * film.radius, 298), "$r$")
    sketch.height((0, film.radius), (0, film.bore), "$c_r$", "right", 0.7)
    sketch.leader(film.in_oil(220), "Oil", 220, 6, end="dot")
    return sketch


def _unrolled() -> Sketch:
    sketch, length, depth = Sketch(), 28, 12
    sketch.shape(box(0, 0, length, depth), None, fill=LIGHT)
    sketch.ground((0, 0), (length, 0))
    sketch.line([(0, depth), (length, depth)])
    sketch.line([(7, depth), (7, 0), (21, depth)], MEDIUM)
    for share in (0.3, 0.55, 0.8):
        sketch.arrow((7, share * depth), (7 + 14 * share, share * depth), pen=THIN)
    sketch.arrow((7, depth + 2), (21, depth + 2), "$U$")
    sketch.text((length / 2, depth + 4), "Journal", 90)
    sketch.text((length / 2, -2.5), "Bush", 270)
    sketch.height((length, 0), (length, depth), "$c_r$", "right", 0.6)
    return sketch
