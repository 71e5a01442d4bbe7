"""Find where a course's own paper templates cannot show what a paper asks for."""

from __future__ import annotations

import re

from workings.errors import SpecError, listed
from workings.formats.templates import USUAL, Templates
from workings.spec.paper import Paper


def paper_template(name: str, paper: Paper, templates: Templates, warnings: list[SpecError]) -> str:
    """The usual template stands in for one that knows only `sections`, which would leave out a body's questions."""
    own = templates.own_source("latex", f"{name}.tex.j2")
    if paper.body and own is not None and re.search(r"\.sections\b", own) and not re.search(r"\.rows\b", own):
        message = (
            f"the course's own `{name}.tex.j2` lays out `sections`, and cannot show a `body`, so the usual one "
            "sets this paper. To keep your design, make your changes again in a copy of the usual one."
        )
        warnings.append(SpecError(message, paper.where.at("body")))
        return f"{USUAL}/{name}"
    return name


def unshown(paper: Paper, templates: Templates, layout: str) -> list[SpecError]:
    """A warning for each own template that never mentions something that the paper states."""
    headings = any(paper.columns.values())
    wanted: dict[str, dict[str, object]] = {
        "heading.tex.j2": {"fields": paper.fields and "fields", "boxes": paper.boxes and "boxes"},
        f"{layout}.tex.j2": {
            "outcomes": paper.outcomes and "outcomes",
            "numbering": paper.numbering and "rows",
            "columns": headings and "column_headings",
        },
    }
    found = []
    for name, needs in wanted.items():
        own = templates.own_source("latex", name)
        if own is not None and (keys := [key for key, word in needs.items() if word and f".{word}" not in own]):
            message = (
                f"the course's own `{name}` does not print this paper's {listed(keys)} as written. "
                "Copy those lines from the usual template, or take yours out of `templates`."
            )
            found.append(SpecError(message, paper.where.at(keys[0])))
    return found
