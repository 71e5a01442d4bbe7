"""The picture files of an export, each made once and only if it is shown."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import PIL.Image

from workings.engine.steps import Figure, Text
from workings.errors import SpecError, located
from workings.library.finder import caption
from workings.library.pictures import figure_bytes
from workings.page.figure_files import figure_file, figure_stem
from workings.prose.blocks import plain_text
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion
from workings.spec.images import upright_bytes

MM_AN_INCH = 25.4
# In mm, as in the PDF.
_TALLEST_IMAGE = 90.0
# A compact image has about a third more dots than a screen shows, so that it stays sharp when enlarged a little.
_COMPACT_DOTS_AN_INCH, _LONGEST_COMPACT_SIDE, _LARGEST_LEFT_ALONE = 150, 1200, 100_000


@dataclass(frozen=True)
class Image:
    """Its size is that on a printed page, in mm. `description` is for a reader who cannot see it."""

    file: str
    data: bytes
    width: float
    height: float
    description: str


def is_pdf(figure: Figure) -> bool:
    return figure.is_image and figure.name.lower().endswith(".pdf")


class Gallery:
    """`is_compact` is for a file that must be uploaded, and is only ever read on a screen."""

    def __init__(
        self, drawn_as: Literal["svg", "png"], questions: Iterable[SolvedQuestion], *, is_compact: bool = False
    ) -> None:
        self.drawn_as, self.is_compact = drawn_as, is_compact
        self.places = {figure_stem(figure): one.question.where.at() for one in questions for figure in one.figures}
        self.images: dict[str, Image] = {}

    def image(self, figure: Figure) -> Image:
        file = figure_file(figure, self.drawn_as)
        if file not in self.images:
            with located(self.places.get(Path(file).stem)):
                self.images[file] = self._supplied(file, figure) if figure.is_image else self._drawn(file, figure)
        return self.images[file]

    def _drawn(self, file: str, figure: Figure) -> Image:
        data = figure_bytes(figure, self.drawn_as)
        in_points = re.search(rb'<svg[^>]* width="([\d.]+)pt" height="([\d.]+)pt"', data)
        width, height = (float(side) * MM_AN_INCH / 72 for side in in_points.groups()) if in_points else _size(data)
        if not in_points:
            dots = round(width / MM_AN_INCH * _COMPACT_DOTS_AN_INCH)
            data = _in_greys(data, 3, dots) if self.is_compact else _in_greys(data, 4)
        words = figure.caption or Text("Sketch of the problem." if figure.name == "sketch" else caption(figure.name))
        return Image(file, data, width, height, plain_text(read_line(words)))

    def _supplied(self, file: str, figure: Figure) -> Image:
        path = Path(figure.name)
        if is_pdf(figure):
            raise SpecError(f"`{path.name}` is a PDF, which only the printed pages can show. Save it as a PNG or JPEG.")
        try:
            data = upright_bytes(path)
            width, height = _size(data)
            data = _shrunk(data) if self.is_compact and len(data) > _LARGEST_LEFT_ALONE else data
        except (OSError, ValueError):
            raise SpecError(f"the image `{path.name}` cannot be read. Save it again as a PNG or JPEG.") from None
        scale = min(1.0, _TALLEST_IMAGE / height)
        return Image(file, data, width * scale, height * scale, f"Figure: {re.sub(r'[-_]+', ' ', path.stem)}")


def _in_greys(png: bytes, bits: int, width: int | None = None) -> bytes:
    """A few greys are enough for a line drawing."""
    drawing, white = PIL.Image.open(io.BytesIO(png)).convert("L"), 2**bits - 1
    if width:
        drawing.thumbnail((width, drawing.height), PIL.Image.Resampling.HAMMING)
    levels = drawing.point([round(grey * white / 255) for grey in range(256)])
    levels.putpalette([round(255 * level / white) for level in range(white + 1) for _ in "RGB"])
    smaller = io.BytesIO()
    levels.save(smaller, "PNG", bits=4)
    return smaller.getvalue()


def _shrunk(data: bytes) -> bytes:
    """A photograph or scan at a screen's size, in the format that it came in."""
    opened: PIL.Image.Image = PIL.Image.open(io.BytesIO(data))
    smaller = io.BytesIO()
    is_png = opened.format == "PNG"
    if opened.mode.startswith("I"):
        opened = opened.point(lambda level: level / 257).convert("L")
    picture = opened.convert("RGBA" if is_png else "RGB")
    picture.thumbnail((_LONGEST_COMPACT_SIDE, _LONGEST_COMPACT_SIDE))
    if is_png:
        picture.quantize().save(smaller, "PNG")
    else:
        picture.save(smaller, "JPEG", quality=80)
    return min(data, smaller.getvalue(), key=len)


def _size(data: bytes) -> tuple[float, float]:
    try:
        opened = PIL.Image.open(io.BytesIO(data))
    except PIL.Image.DecompressionBombError as error:
        raise ValueError(error) from None
    dot = MM_AN_INCH / max(float(opened.info.get("dpi", (0,))[0]), 72)
    return opened.width * dot, opened.height * dot
