"""The records of a scheme, which name no format."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from workings.engine.steps import Figure, Text
from workings.library.finder import caption
from workings.page.equations import in_series
from workings.prose.blocks import Inlines, Maths, Words
from workings.prose.reader import read_line


@dataclass(frozen=True)
class SchemeItem:
    """A row of the scheme. Each formula, value and alternative is a short line of its own.

    A point of a theory answer has only a title. `steps` are the places, in the solution, of the steps whose marks
    these are; where one line of working is marked in parts, the parts have the same place.
    """

    title: Inlines
    marks: float
    formulas: tuple[Maths, ...] = ()
    values: tuple[Inlines, ...] = ()
    also_accept: tuple[Inlines, ...] = ()
    steps: tuple[int, ...] = ()


@dataclass(frozen=True)
class Scheme:
    """The items' marks add up to `total`. A question with no answer or no marks has no items."""

    id: str
    label: str
    is_problem: bool
    items: tuple[SchemeItem, ...]
    total: float | None


def joined(titles: Iterable[Inlines]) -> Inlines:
    return in_series(list(dict.fromkeys(titles)), "; ", "; ")


def drawing_title(figure: Figure) -> Inlines:
    if figure.is_image or figure.name == "plot":
        return (Words("Figure" if figure.is_image else "Graph"),)
    words = caption(figure.name).partition(": ")[0].rstrip(".")
    return (Words("Sketch: "), *read_line(Text(words)))
