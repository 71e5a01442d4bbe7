"""Markdown to prose records. Placeholders are filled in here, and nothing else in a text is ever acted on."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from workings.engine import names, parser, tree
from workings.engine.items import name_in, picked, split
from workings.engine.lines import bound
from workings.engine.sheet import PLACEHOLDER
from workings.engine.steps import Text
from workings.engine.units import Value
from workings.errors import Place, SpecError, did_you_mean, quoted
from workings.notation.formulas import OPERATORS, formula_latex
from workings.notation.symbols import Symbols
from workings.notation.values import in_words, is_numeric, value_latex
from workings.prose import brackets, lists
from workings.prose.blocks import (
    Block,
    Display,
    Grid,
    Inline,
    Inlines,
    Items,
    LineBreak,
    Maths,
    Paragraph,
    Styled,
    Words,
)
from workings.prose.characters import text_latex
from workings.prose.maths import checked_maths

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.tree import SyntaxTreeNode

# A line with none of these is read without the Markdown parser, which most steps' words are.
_MARKUP = re.compile(r"[\n$*`\\\"'|]|(?<![A-Za-z0-9])_|^\s*(?:[-+#>•●▪]|\d+[.)])")
_PASTED_BULLET = re.compile(r"^( *)[•●▪][ \t\u00a0]*", re.MULTILINE)
_CELL_WALL = re.compile(r"(?<!\\)\|")
# markdown-it drops what lies deeper than this, and says nothing.
_DEEPEST = 20
_MOST_DISPLAYS = 200
_IN_DEGREES = re.compile(r"\d\s*\*\s*deg\b")
_CODE_ONLY = re.compile(r"`([^`]+)`")
# The stars of 2*d*t are signs, not emphasis.
_PRODUCT_STAR = re.compile(r"(\$\$.+?\$\$|\$[^$]+\$|`[^`]+`)|(?<=[\w)])\*{1,2}(?=[\w(])", re.DOTALL)


@cache
def _markdown() -> MarkdownIt:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    rules = ["list", "table", "heading", "emphasis", "backticks", "escape", "newline", "smartquotes"]
    markdown = MarkdownIt("zero", {"typographer": True, "maxNesting": _DEEPEST}).enable(rules)
    return markdown.use(
        dollarmath_plugin, allow_labels=False, allow_space=False, allow_digits=False, double_inline=True
    )


@lru_cache(maxsize=4096)
def _syntax(source: str) -> SyntaxTreeNode:
    from markdown_it.tree import SyntaxTreeNode

    if source.count("$$") > 2 * _MOST_DISPLAYS:
        raise SpecError(f"this passes the limit of {_MOST_DISPLAYS} displayed formulas in a text. Split it.")
    source = _PRODUCT_STAR.sub(lambda match: match[1] or r"\*" * len(match[0]), source)
    source = _PASTED_BULLET.sub(r"\1- ", source)
    source, numbering = lists.as_markdown(source)
    tokens, lines = _markdown().parse(source), source.split("\n")
    columns = 0
    for token in tokens:
        if token.level >= _DEEPEST - 1 or any(inner.level >= _DEEPEST for inner in token.children or ()):
            raise SpecError(f"this passes the limit of {_DEEPEST // 2 - 1} levels of nesting in a text. Flatten it.")
        if token.type == "list_item_open" and token.map and token.markup == "+" and token.map[0] in numbering:
            token.meta["numbering"] = numbering.pop(token.map[0])
        if token.type == "tr_open" and token.map:
            row = lines[token.map[0]].strip()
            cells = len(_CELL_WALL.split(row.removeprefix("|").removesuffix("|")))
            if 0 < columns < cells:
                advice = r"Inside a cell, write `\|` for a bar, or `\lvert x \rvert` in maths."
                raise SpecError(f"the row {quoted(row)} has more cells than its table. {advice}", about=row[:30])
            columns = columns or cells
        columns *= token.type != "table_close"
    return SyntaxTreeNode(tokens)


def read_prose(
    text: Text, symbols: Symbols | None = None, meanings: Mapping[str, str] | None = None
) -> tuple[Block, ...]:
    try:
        if "{{" in text.source or (text.has_formulas and "`" in text.source):
            return _read(text, symbols or {}, meanings or {})
        return _read_fixed(text.source, text.has_formulas, text.place)
    except SpecError as error:
        error.place = error.place or text.place
        raise


@lru_cache(maxsize=8192)
def _read_fixed(source: str, has_formulas: bool, place: Place | None) -> tuple[Block, ...]:
    """Words with no value or symbol in them read the same in every solution, edition and variant."""
    return _read(Text(source, has_formulas=has_formulas, place=place), {}, {})


def _read(text: Text, symbols: Symbols, meanings: Mapping[str, str]) -> tuple[Block, ...]:
    reader = _Reader(text, symbols, meanings)
    simple = _CODE_ONLY.sub("", text.source).replace("'", "") if text.has_formulas else text.source
    if not _MARKUP.search(simple):
        return (Paragraph(tuple(reader.simple(text.source))),) if text.source.strip() else ()
    return reader.blocks(_syntax(text.source))


def read_line(text: Text, symbols: Symbols | None = None, meanings: Mapping[str, str] | None = None) -> Inlines:
    """A title, cell or remark: its paragraphs run together."""
    return _run_together(read_prose(text, symbols, meanings))


def _run_together(blocks: tuple[Block, ...]) -> Inlines:
    if len(blocks) == 1 and isinstance(blocks[0], Paragraph):
        return blocks[0].parts
    parts: list[Inline] = []
    for block in blocks:
        parts += [Words(" ")] if parts else []
        if isinstance(block, Items):
            for index, item in enumerate(block.items):
                parts += [Words(f"{' ' if index else ''}{block.label(index) or '-'} "), *_run_together(item)]
        elif not isinstance(block, Grid):
            parts += block.parts if isinstance(block, Paragraph) else [block.maths]
    return tuple(parts)


def _as_typed(name: str, source: str) -> str | None:
    return next((match[0] for match in PLACEHOLDER.finditer(source) if match[1] == name), None)


@dataclass(frozen=True)
class _Reader:
    text: Text
    symbols: Symbols = field(default_factory=dict)
    meanings: Mapping[str, str] = field(default_factory=dict)

    def blocks(self, parent: SyntaxTreeNode) -> tuple[Block, ...]:
        return tuple(block for node in parent.children for block in self.block(node))

    def block(self, node: SyntaxTreeNode) -> Iterator[Block]:
        if node.type == "math_block":
            yield Display(self.maths(node.content))
        elif node.type in ("bullet_list", "ordered_list"):
            yield from self.lists(node)
        elif node.type == "table":
            rows = [row.children for part in node.children for row in part.children]
            head, *body = (tuple(self.inlines(cell.children[0].children) for cell in row) for row in rows)
            alignments = tuple(str(cell.attrs.get("style", ":left")).split(":")[1] for cell in rows[0])
            yield Grid(head, tuple(body), alignments)
        else:
            yield from self.paragraphs(node.children[0].children, node.type == "heading")

    def lists(self, node: SyntaxTreeNode) -> Iterator[Items]:
        """Markdown takes lettered lists that follow one another for a single one."""
        start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
        found: list[Items] = []
        for item in node.children:
            style, number = item.meta.get("numbering", ("1.", start))
            if not found or found[-1].style != style or (item.meta and number == 1):
                found.append(Items((), number, style))
            found[-1] = replace(found[-1], items=(*found[-1].items, self.blocks(item)))
        yield from found

    def paragraphs(self, nodes: list[SyntaxTreeNode], is_heading: bool) -> Iterator[Block]:
        """A `$$…$$` inside a paragraph splits it."""
        run: list[SyntaxTreeNode] = []
        for node in [*nodes, None]:
            if node is not None and node.type != "math_inline_double":
                run.append(node)
                continue
            if any(part.type != "softbreak" and (part.type != "text" or part.content.strip()) for part in run):
                yield Paragraph(self.inlines(run), is_heading)
            if node is not None:
                yield Display(self.maths(node.content))
            run = []

    def inlines(self, nodes: list[SyntaxTreeNode]) -> Inlines:
        parts: list[Inline] = []
        words = ""
        for node in nodes:
            if node.type in ("text", "softbreak"):
                words += node.content if node.type == "text" else " "
                continue
            parts += [*self.words(words), self.inline(node)]
            words = ""
        return (*parts, *self.words(words))

    def inline(self, node: SyntaxTreeNode) -> Inline:
        if node.type in ("em", "strong"):
            return Styled("em" if node.type == "em" else "strong", self.inlines(node.children))
        if node.type == "code_inline":
            return self.code(node.content)
        return LineBreak() if node.type == "hardbreak" else self.maths(node.content)

    def simple(self, source: str) -> Iterator[Inline]:
        for index, part in enumerate(_CODE_ONLY.split(source.strip().replace("'", "’"))):
            yield from [self.code(part)] if index % 2 else self.words(part)

    def words(self, source: str) -> Iterator[Inline]:
        parts = PLACEHOLDER.split(source)
        for index, part in enumerate(parts):
            if index % 2:
                value = self.value(part)
                words = in_words(name_in(part), value, self.meanings) if not is_numeric(value) else None
                if brackets.in_words(value, parts[index - 1], parts[index + 1]):
                    yield Maths(f"({value_latex(value)})")
                else:
                    yield Maths(value_latex(value)) if words is None else Words(words)
            elif part:
                text_latex(part)
                yield Words(part)

    def value(self, slot: str) -> Value:
        name = split(slot)[0]
        if names.spelt(name) not in self.text.values:
            hint = did_you_mean(name, self.text.values) or " Only a name under `given` can go between the braces."
            raise SpecError(f"`{{{{ {slot} }}}}` is not a given.{hint}", about=_as_typed(slot, self.text.source))
        try:
            value: Value = picked(self.text.values[names.spelt(name)], slot)
        except SpecError as error:
            error.about = _as_typed(slot, self.text.source)
            raise
        return value

    def code(self, source: str) -> Inline:
        if not self.text.has_formulas:
            text_latex(source)
            return Styled("code", (Words(source),))
        sides, operators = parser.parse_chain(source)
        if _IN_DEGREES.search(source):
            sides = tuple(bound(side, set(tree.names_in(side)) - {"deg"}) for side in sides)
        latex = formula_latex(sides[0], self.symbols, inline=True)
        for operator, side in zip(operators, sides[1:], strict=True):
            latex += f" {OPERATORS[operator]} {formula_latex(side, self.symbols, inline=True)}"
        return Maths(latex)

    def maths(self, source: str) -> Maths:
        def filled(match: re.Match[str]) -> str:
            spaced = match[0][2].isspace()
            if not spaced and name_in(match[1]) not in self.text.values:
                return match[0]
            value = self.value(match[1])
            latex = value_latex(value).replace(r"\allowbreak", "")
            is_bracketed = brackets.in_maths(value, source[: match.start()], source[match.end() :])
            return f"({latex})" if is_bracketed else f"{{{latex}}}"

        return Maths(checked_maths(PLACEHOLDER.sub(filled, source)))
