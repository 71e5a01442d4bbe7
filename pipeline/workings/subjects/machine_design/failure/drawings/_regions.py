"""Each theory's region of safety, in the plane of the two principal stresses. The tensile strength is 1."""

from __future__ import annotations

import math

from workings.authoring.plugin import LIGHT, THIN, Point, Sketch, polar


def boundary(theory: str, nu: float = 0.3, compressive: float = 1) -> list[Point]:
    if theory == "rankine":
        return [(1, 1), (-compressive, 1), (-compressive, -compressive), (1, -compressive)]
    if theory == "tresca":
        return [(1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)]
    if theory == "st_venant":
        alike, opposed = 1 / (1 - nu), 1 / (1 + nu)
        return [(alike, alike), (-opposed, opposed), (-alike, -alike), (opposed, -opposed)]
    cross = 2 * nu if theory == "haigh" else 1
    directions = [polar(1, angle) for angle in range(0, 360, 3)]
    return [(x / (size := math.sqrt(1 - cross * x * y)), y / size) for x, y in directions]


def axes(sketch: Sketch, low: Point, high: Point) -> None:
    beyond = sketch.mm(6)
    sketch.arrow((low[0] - beyond / 2, 0), (high[0] + beyond, 0), r"$\sigma_1$")
    sketch.arrow((0, low[1] - beyond / 2), (0, high[1] + beyond), r"$\sigma_2$")


def one_region(theory: str, shear_strength: str) -> Sketch:
    """The region alone, with the point at which it puts failure in pure shear."""
    sketch, outline = Sketch(14), boundary(theory)
    sketch.shape(outline, fill=LIGHT)
    reach = max(1.3, *(x for x, _ in outline))
    axes(sketch, (-reach, -reach), (reach, reach))
    for angle, towards, sign in ((0, -35, ""), (90, 145, ""), (180, 145, "-"), (270, -35, "-")):
        sketch.dot(polar(1, angle))
        sketch.label(polar(1, angle), f"${sign}S_{{yt}}$", towards)
    shear = min(outline, key=lambda point: abs(point[0] + point[1]) + (point[0] <= 0))
    shear = (0.5, -0.5) if theory == "tresca" else shear
    sketch.line([(0, 0), shear], THIN)
    sketch.dot(shear)
    sketch.leader(shear, f"Pure shear:\n$\\tau = {shear_strength}S_{{yt}}$", -50, 5 if theory == "rankine" else 10)
    sketch.text((0.48, 0.45), "Safe")
    return sketch
