"""How the film forms in a journal bearing."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Picture, Sketch, arranged, polar

from ._journal import Film, end_view, pressure, rotation


def draw(data: Data) -> Picture:
    resting, starting = Film(11, 3, 2.2, 1), Film(11, 3, 2.2, 1, 305)
    panels = [(_touching(resting), "At rest"), (_touching(starting), "Starting"), (_running(), "At full speed")]
    return arranged(panels, level=True)


def _loaded(film: Film) -> Sketch:
    sketch = Sketch()
    end_view(sketch, film)
    sketch.force(film.centre, 270, "$W$", film.outside + 7 - film.centre[1], pushes=True)
    return sketch


def _touching(film: Film) -> Sketch:
    sketch = _loaded(film)
    if film.heading == 270:
        sketch.leader(film.in_oil(55), "Oil", 55, 7, end="dot")
    else:
        rotation(sketch, film, 20, -150)
    sketch.leader(polar(film.bore, film.heading), "Contact", 300, 7)
    return sketch


def _running() -> Sketch:
    film = Film(18, 6.5, 2.2, 0.65, 222)
    sketch = _loaded(film)
    sketch.label(pressure(sketch, film, 8), r"$p_\mathrm{max}$", 250)
    sketch.leader(polar(film.outside + 3.2, 320), "Pressure\ndistribution", 330, 5)
    rotation(sketch, film, 160, 105)
    sketch.line([(0, 0), polar(film.outside + 3, film.heading)], THIN)
    sketch.dot((0, 0), 0.45)
    sketch.angle((0, 0), film.heading, 270, "", 8)
    sketch.text(polar(10.8, 246), r"$\phi$")
    sketch.text((0.3, 0.3), "$O$", 45)
    sketch.text((film.centre[0] - 3.4, film.centre[1] + 0.6), "$O'$")
    sketch.text(polar(film.outside + 1, 40), "$e = OO'$", 40)
    sketch.leader(film.in_oil(film.heading), "$h_0$", 190, 8, end="dot")
    return sketch
