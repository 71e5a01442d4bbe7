"""Prose records as nodes of pandoc's syntax tree. Text in a node is never read as markup."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Any

from workings.formats.gallery import Image
from workings.formats.latex.prose import length
from workings.formats.word.equations import as_words, equation_lines
from workings.prose.blocks import (
    Block,
    Display,
    Grid,
    Inline,
    Inlines,
    Items,
    Maths,
    Paragraph,
    Styled,
    Words,
    plain_text,
)

Node = dict[str, Any]
Cell = list[Node]

_STYLES = {"em": "Emph", "strong": "Strong"}
_COUNTS = {"1": "Decimal", "a": "LowerAlpha", "A": "UpperAlpha", "i": "LowerRoman", "I": "UpperRoman"}
# In mm: the page between its margins, less a narrow column for marks; and the tallest that a figure may be.
_WIDEST_FIGURE, _TALLEST_FIGURE = 155.0, 200.0
# In characters of a table's type.
_PAGE, _PADDING = 92.0, 3.0
# In characters of maths.
_LONGEST_INLINE, _LONGEST_DISPLAY = 40, 85


def node(kind: str, content: Any = None) -> Node:
    return {"t": kind} if content is None else {"t": kind, "c": content}


def attributes(style: str | None = None, anchor: str = "") -> list[Any]:
    return [anchor, [], [["custom-style", style]] if style else []]


TAB = node("RawInline", ["openxml", "<w:r><w:tab/></w:r>"])


def text(words: str) -> Node:
    return node("Str", re.sub(r"[\t-\r]", " ", words))


def strong(*parts: Node) -> Node:
    return node("Strong", list(parts))


def span(style: str, *parts: Node) -> Node:
    return node("Span", [attributes(style), list(parts)])


def paragraph(style: str, *parts: Node) -> Node:
    return node("Div", [attributes(style), [_para(parts)]])


def _para(parts: Sequence[Node]) -> Node:
    """Word centres an equation that has a paragraph to itself, and joins two that touch. A blank run stops both."""
    spaced: list[Node] = []
    for part, following in zip_longest(parts, parts[1:]):
        is_bare = _is_inline_maths(part) and (following is None or _is_inline_maths(following))
        spaced += [part, text("\u200b")] if is_bare else [part]
    return node("Para", spaced)


def _is_inline_maths(part: Node) -> bool:
    return bool(part["t"] == "Math" and part["c"][0] == node("InlineMath"))


def heading(level: int, *parts: Node, anchor: str = "") -> Node:
    return node("Header", [level, attributes(anchor=anchor), list(parts)])


def maths(latex: str, *, display: bool = False) -> Node:
    return node("Math", [node("DisplayMath" if display else "InlineMath"), latex])


def inlines(parts: Inlines) -> list[Node]:
    return [one for part in parts for one in _inline(part)]


def _inline(part: Inline) -> list[Node]:
    match part:
        case Words(words):
            return [text(words)]
        case Maths() if quantity := as_words(part):
            return [text(quantity)]
        case Maths():
            return [maths(line) for line in equation_lines(part, _LONGEST_INLINE)]
        case Styled("code", inner):
            return [node("Code", [attributes(), plain_text(inner)])]
        case Styled(style, inner):
            return [node(_STYLES[style], inlines(inner))]
    return [node("LineBreak")]


def picture(image: Image, tallest: float = _TALLEST_FIGURE, widest: float = _WIDEST_FIGURE) -> Node:
    """It goes in as data, so that pandoc has no file to read."""
    scale = min(1.0, widest / image.width, tallest / image.height)
    size = [["width", f"{image.width * scale:.1f}mm"], ["height", f"{image.height * scale:.1f}mm"]]
    kind = "png" if image.file.endswith(".png") else "jpeg"
    address = f"data:image/{kind};base64,{base64.b64encode(image.data).decode()}"
    return node("Image", [["", [], size], [text(image.description)], [address, ""]])


def table(
    style: str, columns: Sequence[tuple[str, float]], rows: Iterable[Sequence[Cell]], head: Sequence[Cell] = ()
) -> Node:
    """A column is its alignment and its share of the page. A short row's first cell takes up the spare columns."""

    def row(cells: Sequence[Cell]) -> list[Any]:
        spans = [1 + len(columns) - len(cells)] + [1] * (len(cells) - 1)
        aligns = [node("AlignLeft" if across > 1 else "AlignDefault") for across in spans]
        return [
            attributes(),
            [[attributes(), *rest] for rest in zip(aligns, [1] * len(cells), spans, cells, strict=True)],
        ]

    specs = [[node(f"Align{alignment.capitalize()}"), node("ColWidth", share)] for alignment, share in columns]
    body = [attributes(), 0, [], [row(cells) for cells in rows]]
    heads = [attributes(), [row(head)] if head else []]
    return node("Table", [attributes(style), [None, []], specs, heads, [body], [attributes(), []]])


def cell(*parts: Node, style: str = "Cell") -> Cell:
    return [paragraph(style, *parts)]


def blocks(block: Block, ending: Sequence[Node] = (), item_endings: Sequence[Sequence[Node]] = ()) -> list[Node]:
    """An `ending` closes the block's last line, or has a line of its own."""
    own_line = [paragraph("Cell", *ending)] if ending else []
    match block:
        case Paragraph(parts, is_heading):
            content = [*inlines(parts), *ending]
            return [paragraph("Step", *content) if is_heading else _para(content)]
        case Display(formula):
            lines = equation_lines(formula, _LONGEST_DISPLAY)
            return [*(node("Para", [maths(line, display=True)]) for line in lines), *own_line]
        case Items(items, start):
            entries = [
                [one for index, inner in enumerate(item) for one in blocks(inner, own if index == 0 else ())]
                for item, own in zip(items, item_endings or [()] * len(items), strict=True)
            ]
            if start is None:
                return [node("BulletList", entries), *own_line]
            return [node("OrderedList", [[start, *_numbering(block.style)], entries]), *own_line]
        case Grid():
            return [grid(block), *(own_line or [paragraph("After Table", text("\u00a0"))])]


def _numbering(style: str) -> list[Node]:
    after = "TwoParens" if style.startswith("(") else "OneParen" if style.endswith(")") else "Period"
    return [node(_COUNTS[style.strip("().")]), node(after)]


def grid(block: Grid) -> Node:
    """Columns have their natural widths where these fit; otherwise the long ones share the page and wrap."""
    sizes = [[length(one) for one in column] for column in zip(block.headings, *block.rows, strict=True)]
    least = [1.15 * max(piece for _, piece in column) + _PADDING for column in sizes]
    spare = [
        1.15 * max(whole for whole, _ in column) + _PADDING - low for column, low in zip(sizes, least, strict=True)
    ]
    granted = min(1.0, max(_PAGE - sum(least), 0) / (sum(spare) or 1))
    widths = [low + granted * max(more, 0) for low, more in zip(least, spare, strict=True)]
    shares = [round(width / max(_PAGE, sum(widths)), 4) for width in widths]
    rows = [
        [cell(*inlines(one), style="Marked Cell" if index in block.marked_rows else "Cell") for one in row]
        for index, row in enumerate(block.rows)
    ]
    head = [cell(*inlines(one), style="Head Cell") for one in block.headings]
    return table("Ruled", list(zip(block.alignments, shares, strict=True)), rows, head)
