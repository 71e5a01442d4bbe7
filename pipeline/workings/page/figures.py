"""The figures of a question: their captions, their numbers, and which of them come first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, repeat
from string import ascii_uppercase

from workings.engine.steps import Figure, Step, Text, names_found
from workings.library.finder import caption
from workings.page.parts import Drawing, PrintedQuestion
from workings.prose.reader import read_line


def drawing(figure: Figure, marks: float = 0, *, leads: bool = False) -> Drawing:
    if figure.caption:
        return Drawing(figure, read_line(figure.caption), marks, leads=leads)
    uncaptioned = figure.is_image or figure.name in ("plot", "sketch")
    return Drawing(figure, () if uncaptioned else read_line(Text(caption(figure.name))), marks, leads=leads)


def leading_figures(steps: Sequence[Step]) -> dict[int, Figure]:
    """The drawings of the part, whose symbols the working uses, by their places.

    A graph, a result or an image stays where it is, and so does a sketch in the midst of the working.
    """
    worked = [index for index, step in enumerate(steps) if names_found(step)]
    midst = range(worked[0], worked[-1]) if worked else range(0)
    figures = {index: step for index, step in enumerate(steps) if isinstance(step, Figure)}
    return {
        index: one
        for index, one in figures.items()
        if not (one.in_question or one.in_place or one.is_image or one.name == "plot")
        and not (one.name == "sketch" and index in midst)
    }


def numbered(question: PrintedQuestion) -> PrintedQuestion:
    """Figures take their question's number, which is the same in every edition: 4.12, then 4.12A and 4.12B."""
    if not question.label:
        return question
    numbers: Iterator[str] = (question.label + letter for letter in chain([""], ascii_uppercase, repeat("Z")))
    asked = tuple(replace(one, number=next(numbers)) for one in question.question_drawings)
    stages = tuple(
        replace(
            stage,
            parts=tuple(replace(one, number=next(numbers)) if isinstance(one, Drawing) else one for one in stage.parts),
        )
        for stage in question.stages
    )
    return replace(question, question_drawings=asked, stages=stages)
