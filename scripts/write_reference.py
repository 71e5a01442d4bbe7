"""Write docs/procedures.md from the procedures' declarations: python scripts/write_reference.py"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from workings.authoring import describing
from workings.library.declaration import Input, Procedure
from workings.library.finder import built_in_names, procedure

PAGE = Path(__file__).parent.parent / "docs" / "procedures.md"
OPENING = """# Procedures

<!-- Written by scripts/write_reference.py from the procedures' declarations. Edit those, not this page. -->

A problem names its procedure with `use`, and its inputs under `given`: see [the spec format](specs.md).
`workings new NAME` prints a commented spec to start from.

- An input takes any unit of the kind shown. A default that affects the answer is printed as an assumption.
- An input with no default is needed only by the problems that use it, unless it is marked as required.
- A problem finds only those results that its givens allow. Those in bold are boxed, unless `find` says otherwise.
"""


def table(headings: list[str], rows: Iterable[list[str]]) -> list[str]:
    lines = [headings, ["---"] * len(headings), *rows]
    return ["| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines] + [""]


def input_rows(inputs: Iterable[Input], within: str = "") -> Iterator[list[str]]:
    for one in inputs:
        unit, default = (text and f"`{text}`" for text in (describing.unit(one), describing.default(one)))
        name = f"`{one.name}`{within}"
        yield [name, describing.meaning(one), unit, "required" if one.required else default, describing.allowed(one)]
        yield from input_rows(describing.fields_of(one), f" in `{one.name}`")


def section(chosen: Procedure) -> list[str]:
    boxed = () if callable(chosen.main) else chosen.main
    results = ([f"**`{name}`**" if name in boxed else f"`{name}`", words] for name, words in chosen.results.items())
    givens = (f"  {name}: {describing.typed(raw)}" for name, raw in describing.example_givens(chosen).items())
    return [
        *(f"## {chosen.name}", "", f"**{chosen.title}.** {chosen.method} It follows {chosen.source}.", ""),
        *("```yaml", f"use: {chosen.name}", "given:", *givens, "```", ""),
        *table(["Input", "Meaning", "Unit", "Default", "Values"], input_rows(chosen.offered.values())),
        *table(["Result", "Meaning"], results),
    ]


def reference() -> str:
    procedures = [procedure(name) for name in built_in_names()]
    index = table(["Procedure", "For"], ([f"[`{p.name}`](#{p.name.replace('.', '')})", p.title] for p in procedures))
    return "\n".join([OPENING, *index, *(line for chosen in procedures for line in section(chosen))])


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8", newline="\n")
