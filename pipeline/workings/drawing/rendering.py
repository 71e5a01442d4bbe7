"""A picture as PDF, SVG or PNG. Paths go straight onto a bare Figure, as an Axes costs several times as much."""

from __future__ import annotations

import io
from collections import defaultdict
from contextlib import nullcontext
from functools import cache
from typing import Any, Literal

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox, Transform

from workings.drawing import geometry
from workings.drawing.geometry import Point
from workings.drawing.glyphs import Glyph
from workings.drawing.picture import Picture, Stroke
from workings.drawing.styles import WHITE

Format = Literal["pdf", "svg", "png"]

_MM = 25.4
_POINTS = 72 / _MM
_NO_DATES: dict[str, dict[str, Any]] = {
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "png": {"Software": None},
}


def rendered(picture: Picture, kind: Format, dots_per_inch: int = 200) -> bytes:
    width, height = picture.size
    figure = Figure(figsize=(width / _MM, height / _MM), frameon=kind == "png", facecolor="white")
    figure.add_artist(_Painter(picture, shares_glyphs=kind != "png"))
    file = io.BytesIO()
    with matplotlib.rc_context({"svg.hashsalt": "workings"}) if kind == "svg" else nullcontext():
        figure.savefig(file, format=kind, dpi=dots_per_inch, metadata=_NO_DATES[kind])
    return file.getvalue()


def _path(stroke: Stroke, corner: Point) -> Path:
    rings = [np.concatenate([ring, ring[:1]]) if stroke.closed else ring for ring in stroke.rings]
    all_codes = []
    for ring in rings:
        codes = np.full(len(ring), Path.LINETO, dtype=Path.code_type)
        codes[:: 2 if stroke.pairs else len(ring)] = Path.MOVETO
        if stroke.closed:
            codes[-1] = Path.CLOSEPOLY
        all_codes.append(codes)
    return Path(((np.concatenate(rings) - corner) * _POINTS).round(2), np.concatenate(all_codes))


class _Outline(Path):
    def get_extents(self, transform: Transform | None = None, **_: Any) -> Bbox:
        """The box round the control points. The exact one, from the curves, would take half of all drawing time."""
        points = np.asarray(self.vertices if transform is None else transform.transform(self.vertices))
        return Bbox([points.min(axis=0), points.max(axis=0)])


@cache
def _sized(glyph: Glyph, size: float, upright: bool) -> Path:
    vertices = np.asarray(glyph.path.vertices) * size * _POINTS
    return _Outline((vertices[:, ::-1] * (-1, 1) if upright else vertices).round(2), glyph.path.codes)


class _Painter(Artist):
    def __init__(self, picture: Picture, shares_glyphs: bool) -> None:
        super().__init__()
        self.picture = picture
        self.shares_glyphs = shares_glyphs

    def draw(self, renderer: RendererBase) -> None:
        to_dots = Affine2D().scale(float(np.asarray(renderer.points_to_pixels(1.0))))
        corner = self.picture.bounds[:2]
        backings = [
            Stroke((np.array(geometry.box(*geometry.grown(words.bounds, 0.4))),), None, True, WHITE)
            for words in self.picture.words
            if words.backed
        ]
        context = renderer.new_gc()
        context.set_snap(False)
        context.set_joinstyle("round")
        context.set_foreground((0, 0, 0, 1), isRGBA=True)
        for stroke in (*self.picture.strokes, *backings):
            dashes = [dash * _POINTS for dash in stroke.pen.dashes] if stroke.pen else []
            context.set_linewidth(stroke.pen.width * _POINTS if stroke.pen else 0)
            context.set_dashes(0, dashes or None)
            context.set_capstyle("butt" if dashes else "round")
            fill = None if stroke.fill is None else (stroke.fill, stroke.fill, stroke.fill)
            renderer.draw_path(context, _path(stroke, corner), to_dots, fill)
        context.set_linewidth(0)
        context.set_dashes(0, None)
        in_full = []
        for outline, places in self._glyph_places(corner).items():
            if self.shares_glyphs and len(places) > 1:
                # As a marker, a letter is stored once however often it is used.
                renderer.draw_markers(context, outline, to_dots, Path(np.array(places).round(2)), to_dots, (0, 0, 0))
            else:
                in_full += [(np.asarray(outline.vertices) + place, np.asarray(outline.codes)) for place in places]
        if in_full:
            vertices, codes = (np.concatenate(part) for part in zip(*in_full, strict=True))
            renderer.draw_path(context, Path(vertices.round(2), codes), to_dots, (0, 0, 0))
        context.restore()

    def _glyph_places(self, corner: Point) -> dict[Path, list[Point]]:
        places: dict[Path, list[Point]] = defaultdict(list)
        for words in self.picture.words:
            left, bottom, right, _ = words.bounds
            for glyph, x, y, size in words.lettering.glyphs:
                x, y = x * words.size, y * words.size
                x, y = (right - y, bottom + x) if words.upright else (left + x, bottom + y)
                outline = _sized(glyph, size * words.size, words.upright)
                places[outline].append(((x - corner[0]) * _POINTS, (y - corner[1]) * _POINTS))
        return places
