"""A question in parts, laid out as one question, so that every format and template can set it."""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import replace

from workings.course.marks import marks_in_words
from workings.page.equations import in_series
from workings.page.parts import Datum, PrintedQuestion, Prose, Stage
from workings.prose.blocks import Block, Inline, Inlines, Items, Paragraph, Styled, Words


def with_parts(
    whole: PrintedQuestion, parts: Sequence[PrintedQuestion], shared: Sequence[Container[str]]
) -> PrintedQuestion:
    """Each part is labelled as in (a). `shared` has, for each, the givens that the whole question states."""
    style, outer = parts[0].label, whole.label if parts[0].label == "(i)" else ""
    return replace(
        whole,
        is_in_parts=True,
        statement=(*whole.statement, Items(tuple(map(_asked, parts)), 1, style)),
        question_drawings=whole.question_drawings + tuple(one for part in parts for one in part.question_drawings),
        stages=tuple(
            stage for part, stated in zip(parts, shared, strict=True) for stage in _answered(part, stated, outer)
        ),
        answers=tuple(_labelled(datum, part.label) for part in parts for datum in part.answers),
        scheme=tuple(((Words(f"{part.label} "), *point), marks) for part in parts for point, marks in part.scheme),
        cautions=tuple((Words(f"in {part.label}, "), *words) for part in parts for words in part.cautions),
        difference=in_series([(Words(f"{one.label} "), *one.difference) for one in parts if one.difference], " ", " "),
        is_safe=all(part.is_safe for part in parts),
    )


def _asked(part: PrintedQuestion) -> tuple[Block, ...]:
    """A part that is itself in parts shows their marks, and not their sum."""
    *before, last = part.statement or (Paragraph(()),)
    if not part.marks or part.is_in_parts:
        return (*before, last)
    marks = Words(f"\u00a0[{marks_in_words(part.marks)}]")
    if isinstance(last, Paragraph):
        return (*before, replace(last, parts=(*last.parts, marks)))
    return (*before, last, Paragraph((marks,)))


def _answered(part: PrintedQuestion, shared: Container[str], outer: str) -> list[Stage]:
    opening = [] if part.is_in_parts else [Prose(Paragraph((Words(f"Part {outer}{part.label}"),), is_heading=True))]
    for title, data in (("Given", [one for one in part.given if one.name not in shared]), ("Assume", part.assumed)):
        if data:
            opening.append(Prose(Paragraph((Styled("strong", (Words(f"{title}: "),)), *_run_in(data)))))
    return [Stage(None, (), tuple(opening)), *part.stages] if opening else list(part.stages)


def _run_in(data: Sequence[Datum]) -> Inlines:
    words: list[Inline] = []
    for datum in data:
        words += [*datum.meaning, Words(": ")] if datum.meaning else []
        words += [*datum.value, Words("." if datum is data[-1] else "; ")]
    return tuple(words)


def _labelled(datum: Datum, label: str) -> Datum:
    name = f"{label.strip('()')}.{datum.name}"
    if datum.meaning:
        return replace(datum, name=name, meaning=(Words(f"{label} "), *datum.meaning))
    return replace(datum, name=name, value=(Words(f"{label} "), *datum.value))
