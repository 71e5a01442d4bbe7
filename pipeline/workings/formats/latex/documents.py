"""Fill a template and make it a whole LaTeX document."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from markupsafe import Markup

from workings.course.marks import NOTE_TO_EXAMINERS
from workings.engine.steps import Figure
from workings.errors import Place
from workings.formats.latex import prose
from workings.formats.templates import Templates, filled
from workings.page.figure_files import figure_file
from workings.page.parts import Datum
from workings.prose.blocks import Inlines, Maths, Paragraph
from workings.prose.characters import text_latex

_MARKER = re.compile(r"^%% question ?(.*)$", re.MULTILINE)
# In characters: what surely fits in one of the two columns of a Given block, and how much more surely does not.
_HALF_LINE, _SURELY_LONG = 36, 14


@dataclass(frozen=True)
class Document:
    """`name` is the path of its PDF, without the suffix. `figures` are the files that its source includes."""

    name: str
    source: str
    figures: Mapping[str, Figure] = field(default_factory=dict)
    places: Mapping[str, Place] = field(default_factory=dict)

    def question_at(self, line: int) -> str | None:
        """The id of the question whose LaTeX holds this line of the source."""
        before = "\n".join(self.source.split("\n")[:line])
        return next(reversed(_MARKER.findall(before)), None) or None


def _printed(value: Any) -> Markup:
    """Whatever a template prints is made safe for TeX here, so no template can forget to."""
    if isinstance(value, Markup):
        return value
    if isinstance(value, Maths):
        return Markup(value.latex)
    return _escaped(value if isinstance(value, tuple) else "" if value is None else str(value))


@lru_cache(maxsize=8192)
def _escaped(words: Inlines | str) -> Markup:
    return Markup(text_latex(words) if isinstance(words, str) else prose.inline_latex(words))


def _bookmark(text: str) -> Markup:
    """A PDF's outline holds plain Unicode, so only TeX's own signs need care."""
    return Markup(re.sub(r"[\\{}$&#^_%~]", lambda sign: text_latex(sign[0]), " ".join(text.split())))


@lru_cache(maxsize=8192)
def _excess(datum: Datum) -> float:
    return max(prose.length(datum.meaning)[0] + prose.length(datum.value)[0] - _HALF_LINE, 0)


def _long_first(data: tuple[Datum, ...]) -> list[Datum]:
    """TeX sets short data two to a line. Those that may need a whole line come first, so as to leave no holes."""
    return sorted(data, key=lambda datum: -min(_excess(datum), _SURELY_LONG))


class Latex:
    def __init__(self, templates: Templates) -> None:
        self.figures: dict[str, Figure] = {}
        self.environment = templates.environment(
            "latex", delimiters=("<%", "%>", "<<", ">>", "<#", "#>"), finalize=_printed
        )
        self.environment.tests["long"] = lambda datum: _excess(datum) > 0
        self.environment.tests["sentences"] = lambda block: isinstance(block, Paragraph) and not block.is_heading
        filters: dict[str, Callable[..., object]] = {
            "long_first": _long_first,
            "block": lambda *arguments: Markup(prose.block_latex(*arguments)),
            "marks": lambda marks: Markup(prose.marks_latex(marks)),
            "beside": lambda marks: Markup(prose.beside(marks)),
            "file": self._file,
            "least_width": lambda block: f"{prose.least_width(block):.1f}em",
            "bookmark": _bookmark,
            "comment": lambda text: Markup(" ".join(text.split())),
            "anchor": lambda text: Markup(re.sub(r"[^A-Za-z0-9.]", lambda sign: f"-{ord(sign[0]):x}", text)),
        }
        self.environment.filters |= filters
        self.environment.globals["note_to_examiners"] = NOTE_TO_EXAMINERS

    def _file(self, figure: Figure) -> Markup:
        name = figure_file(figure, "pdf")
        self.figures[name] = figure
        return Markup(f"figures/{name}")

    def filled(self, template: str, **values: Any) -> str:
        return filled(self.environment, template, values)

    def document(self, name: str, template: str, places: Mapping[str, Place], **values: Any) -> Document:
        from pylatex import Document as Assembly
        from pylatex import NoEscape

        self.figures = {}
        assembly = Assembly(
            documentclass="article",
            document_options=["11pt", "a4paper"],
            page_numbers=False,
            textcomp=False,
            indent=None,
        )
        for part in ("preamble", "layout"):
            assembly.preamble.append(NoEscape(self.filled(f"{part}.tex.j2", **values)))
        # Without PyLaTeX's own page numbers, it sets an empty page style.
        assembly.change_document_style("fancy")
        assembly.append(NoEscape(self.filled(template, **values)))
        return Document(name, assembly.dumps() + "\n", self.figures, places)
