"""A figure's record to its picture."""

from __future__ import annotations

from dataclasses import replace

from workings.drawing import Picture, Sketch, with_footnote
from workings.drawing.annotation import own_sketch
from workings.drawing.data import Data
from workings.drawing.rendering import Format, rendered
from workings.engine.steps import Figure
from workings.errors import SpecError
from workings.library.finder import drawing


def picture(figure: Figure) -> Picture:
    try:
        return own_sketch(Data(figure.values).items("shapes")).finish() if figure.name == "sketch" else _drawn(figure)
    except (ArithmeticError, ValueError, LookupError) as error:
        raise SpecError(
            f"the figure `{figure.name}` cannot be drawn from these values ({error}). Check them."
        ) from error


def _drawn(figure: Figure) -> Picture:
    module = drawing(figure.name)
    if figure.values and hasattr(module, "SAMPLE"):
        stated = frozenset(figure.stated) if figure.in_question else None
        data = Data(figure.values, figure.symbols, stated, figure.in_question)
    else:
        data = replace(Data.sample(getattr(module, "SAMPLE", {})), symbols=figure.symbols)
    drawn: Sketch | Picture = module.draw(data)
    finished = drawn.finish() if isinstance(drawn, Sketch) else drawn
    return with_footnote(finished, "Dimensions in mm") if data.left_out_mm else finished


def figure_bytes(figure: Figure, kind: Format) -> bytes:
    return rendered(picture(figure), kind)
