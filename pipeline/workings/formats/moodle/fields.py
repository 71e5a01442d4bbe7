"""HTML for Moodle, which has no style sheet of ours, and which looks through text for gaps and maths."""

from __future__ import annotations

import re

from markupsafe import Markup, escape

from workings.course.marks import marks_in_words
from workings.formats.gallery import Gallery
from workings.formats.html.prose import Html
from workings.formats.portable_maths import portable
from workings.formats.templates import Templates
from workings.prose.blocks import Maths

# These begin maths, a gap, an answer box or a file's address.
_ACTIVE = re.compile(r"[\\$@]|\{(?=#|\d*:\w+:)|_(?=_)|\[(?=\[|/?tex)")
# Moodle's MathJax filter prints any tag that stands between two braces, so a field's only braces are TeX's and gaps'.
_BRACES = str.maketrans({"{": "&#123;", "}": "&#125;"})
_BRACES_IN_MATHS = {r"\{": r"\lbrace ", r"\}": r"\rbrace "}
_LIKE_A_GAP = re.compile(r"\{(?=\d*:\w+:)")


class MoodleHtml(Html):
    def __init__(self, templates: Templates, gallery: Gallery) -> None:
        super().__init__(templates, gallery)
        # An attribute can hold no tag, so there the signs are left out.
        self.environment.filters["inert"] = lambda text: Markup(str(escape(_ACTIVE.sub(" ", text))).translate(_BRACES))

    def words(self, text: str) -> Markup:
        """A tag parts a sign from what follows. An entity would not, for MathJax or once the question is edited."""
        return Markup(_ACTIVE.sub(r'<span class="nolink">\g<0></span>', str(escape(text))).translate(_BRACES))

    def maths(self, maths: Maths, *, display: bool = False) -> Markup:
        return Markup(r"\({}{}\)").format(r"\displaystyle " if display else "", _inert(maths))

    def displayed(self, maths: Maths) -> Markup:
        return Markup(r"<p>\[{}\]</p>").format(_inert(maths))

    def beside(self, marks: float) -> Markup:
        return Markup('<strong style="float: right">[{}]</strong>').format(marks_in_words(marks)) if marks else Markup()

    def cell(self, tag: str, content: Markup, alignment: str, is_marked: bool) -> Markup:
        style = f"text-align: {alignment}; padding: 0.2em 0.6em; border: 1px solid #bbb"
        return Markup('<{0} style="{1}">{2}</{0}>').format(
            tag, style + ("; background: #eee" if is_marked else ""), content
        )


def _inert(maths: Maths) -> str:
    latex = re.sub(r"\\.", lambda command: _BRACES_IN_MATHS.get(command[0], command[0]), portable(maths.latex))
    return _LIKE_A_GAP.sub("{ ", latex).replace("@@", "@ @")
