"""A question and its answer, laid out in parts that every output format can set."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from workings.engine.steps import Figure
from workings.prose.blocks import Block, Inlines, Maths, Styled, Words


@dataclass(frozen=True)
class Row:
    """One line of an equation. `after` runs on ("say 19 mm"), and `remark` is an aside in brackets."""

    sign: Maths | None
    maths: Maths
    after: Inlines = ()
    remark: Inlines = ()


@dataclass(frozen=True)
class Equation:
    """Rows aligned on their signs. `left` stands before the first."""

    left: Maths | None
    rows: tuple[Row, ...]
    marks: float = 0
    # An equation that the next one rearranges, so no page should end between them.
    leads_on: bool = False
    kind: Literal["equation"] = "equation"


@dataclass(frozen=True)
class Prose:
    """`item_marks` go beside the items of a list."""

    block: Block
    marks: float = 0
    item_marks: tuple[float, ...] = ()
    kind: Literal["prose"] = "prose"
    # The formulas of the plot that follows, so no page should end within or after them.
    leads_on: bool = False


@dataclass(frozen=True)
class Drawing:
    """One that `leads` stands ahead of the working or text, and beside its start where there is room."""

    figure: Figure
    caption: Inlines = ()
    marks: float = 0
    kind: Literal["drawing"] = "drawing"
    number: str = ""
    leads: bool = False

    @property
    def full_caption(self) -> Inlines:
        if not self.number:
            return self.caption
        return (
            Styled("strong", (Words(f"Fig.\u00a0{self.number}"),)),
            *((Words(" "), *self.caption) if self.caption else ()),
        )


Part = Equation | Prose | Drawing


@dataclass(frozen=True)
class Stage:
    """A numbered, titled step of the solution. The leading figures have neither."""

    number: int | None
    title: Inlines
    parts: tuple[Part, ...]
    finds: tuple[str, ...] = ()

    @property
    def marks(self) -> float:
        return sum(part.marks + sum(part.item_marks if isinstance(part, Prose) else ()) for part in self.parts)


@dataclass(frozen=True)
class Datum:
    """A given, an assumption or an answer: what it is, and `symbol = value`."""

    name: str
    meaning: Inlines
    value: Inlines


@dataclass(frozen=True)
class PrintedQuestion:
    """A question with its answer. A theory answer is one untitled stage."""

    id: str
    label: str
    title: str
    statement: tuple[Block, ...]
    question_drawings: tuple[Drawing, ...]
    marks: float | None
    asked: tuple[str, ...]
    outcome: str | None
    level: str | None
    is_problem: bool
    stages: tuple[Stage, ...]
    given: tuple[Datum, ...] = ()
    assumed: tuple[Datum, ...] = ()
    answers: tuple[Datum, ...] = ()
    scheme: tuple[tuple[Inlines, float], ...] = ()
    is_safe: bool = True
    is_in_parts: bool = False
    # Each finishes a sentence that starts "Caution:", in the Answer box.
    cautions: tuple[Inlines, ...] = ()
    # Under the box: how a published answer differs.
    difference: Inlines = ()

    @property
    def leading_drawing(self) -> Drawing | None:
        first = self.stages[0].parts[0] if self.stages and self.stages[0].parts else None
        return first if isinstance(first, Drawing) and first.leads else None

    programme_outcome: str | None = None

    @property
    def answer_drawings(self) -> list[Drawing]:
        return [part for stage in self.stages for part in stage.parts if isinstance(part, Drawing)]
