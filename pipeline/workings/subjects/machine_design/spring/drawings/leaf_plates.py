"""Half the spring in plan, with each group of leaves laid side by side as one cantilever plate."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, THIN, Data, Picture, Sketch, arranged, box

_LENGTH, _LEAF, _GRADUATED, _EXTRA = 48, 7, 4, 2


def draw(data: Data) -> Picture:
    return arranged([(_graduated(), "Graduated leaves"), (_full_length(), "Full-length leaves")], gap=12, level=True)


def _graduated() -> Sketch:
    """The master leaf is in the middle. Each of the others is split, with a half on either side."""
    sketch, half = Sketch(), _GRADUATED * _LEAF / 2
    sketch.shape([(0, -half), (_LENGTH, 0), (0, half)])
    for leaf in range(1, _GRADUATED):
        for y in (leaf * _LEAF / 2, -leaf * _LEAF / 2):
            sketch.line([(0, y), (_LENGTH * (1 - leaf / _GRADUATED), y)], THIN)
    _mark(sketch, half, 0, "g")
    return sketch


def _full_length() -> Sketch:
    sketch, half = Sketch(), _EXTRA * _LEAF / 2
    sketch.shape(box(0, -half, _LENGTH, half), fill=LIGHT)
    sketch.line([(0, 0), (_LENGTH, 0)], THIN)
    _mark(sketch, half, half, "f")
    return sketch


def _mark(sketch: Sketch, root: float, tip: float, group: str) -> None:
    """`root` and `tip` are half the plate's width at its two ends."""
    sketch.ground((0, root + 2), (0, -root - 2))
    sketch.height((-3, -root), (-3, root), f"$n_{group} b$", "left", clear=-3)
    sketch.width((0, -root - 2), (_LENGTH, -tip), "$L$", "below", clear=-_GRADUATED * _LEAF / 2)
    sketch.dot((_LENGTH, 0))
    sketch.label((_LENGTH, 0), f"$P_{group}$", 0)
