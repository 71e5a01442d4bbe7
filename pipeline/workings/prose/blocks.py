"""The parts of a piece of prose."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from workings.prose import lists
from workings.prose.plain import plain_maths


@dataclass(frozen=True)
class Words:
    text: str


@dataclass(frozen=True)
class Maths:
    """Checked LaTeX maths."""

    latex: str

    @property
    def plain(self) -> str:
        return plain_maths(self.latex)


@dataclass(frozen=True)
class Styled:
    style: Literal["em", "strong", "code"]
    parts: tuple[Inline, ...]


@dataclass(frozen=True)
class LineBreak:
    pass


Inline = Words | Maths | Styled | LineBreak
Inlines = tuple[Inline, ...]


@dataclass(frozen=True)
class Paragraph:
    parts: Inlines
    is_heading: bool = False


@dataclass(frozen=True)
class Display:
    maths: Maths


@dataclass(frozen=True)
class Items:
    """A list. `start` is the first number of a numbered one, and `style` its label for 1, such as `(a)` or `i)`."""

    items: tuple[tuple[Block, ...], ...]
    start: int | None = None
    style: str = "1."

    def label(self, index: int) -> str:
        return "" if self.start is None else lists.label(self.style, self.start + index)


@dataclass(frozen=True)
class Grid:
    """A table, with "left", "center" or "right" for each column."""

    headings: tuple[Inlines, ...]
    rows: tuple[tuple[Inlines, ...], ...]
    alignments: tuple[str, ...]
    marked_rows: tuple[int, ...] = ()
    # Set where a long table is cut into lengths that stand side by side, each of this many columns.
    repeats_every: int = 0
    # How many columns name the row, and so are repeated where a wide table is cut.
    key_columns: int = 1


Block = Paragraph | Display | Items | Grid


def plain_text(parts: Inlines) -> str:
    def plain(part: Inline) -> str:
        match part:
            case Words(text):
                return text
            case Maths():
                return part.plain
            case Styled(_, inner):
                return plain_text(inner)
        return " "

    return "".join(map(plain, parts))
