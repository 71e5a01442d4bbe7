"""An element of a curved beam, whose end turns about the neutral axis."""

from __future__ import annotations

from workings.authoring.plugin import CENTRE, DASHED, HEAVY, HIDDEN, LIGHT, THIN, Data, Sketch, arc, polar

_INNER, _FIBRE, _NEUTRAL, _CENTROID, _OUTER = 24, 29, 35.5, 38.5, 53
_LEFT, _RIGHT, _TURN = 118, 62, 15
_O = (0, 0)


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    sketch.shape(arc(_O, _INNER, _RIGHT, _LEFT) + arc(_O, _OUTER, _LEFT, _RIGHT), fill=LIGHT)
    sketch.line([polar(_INNER, _LEFT), _O, polar(_INNER, _RIGHT)], THIN)
    sketch.dot(_O)
    sketch.label(_O, "O", 270)
    sketch.angle(_O, _RIGHT, _LEFT, r"$\theta$", 9)
    for radius, pen in ((_FIBRE, HEAVY), (_NEUTRAL, DASHED), (_CENTROID, CENTRE)):
        sketch.line(arc(_O, radius, _RIGHT, _LEFT), pen)
    for radius, words in ((_INNER, "$R_i$"), (_FIBRE, "Fibre, $r$"), (_NEUTRAL, "Neutral axis, $R_n$")):
        sketch.leader(polar(radius, _LEFT), words, 208, 7)
    sketch.leader(polar(_CENTROID, _LEFT), "Centroidal axis, $R$", 170, 9)
    sketch.leader(polar(_OUTER, _LEFT), "$R_o$", 170, 6)
    pivot, turned = polar(_NEUTRAL, _RIGHT), _RIGHT + _TURN
    sketch.line([polar(_INNER - _NEUTRAL, turned, pivot), polar(_OUTER - _NEUTRAL + 6, turned, pivot)], HIDDEN)
    sketch.line([polar(_OUTER, _RIGHT), polar(_OUTER + 6, _RIGHT)], THIN)
    sketch.angle(pivot, _RIGHT, turned, r"$d\theta$", _OUTER - _NEUTRAL + 4.5)
    sketch.dot(pivot)
    sketch.distance(polar(_FIBRE, 90), polar(_NEUTRAL, 90), "$y$")
    sketch.moment(pivot, 9, -70, 15, "$M$")
    return sketch
